import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { root } from '../../scripts/install.js';
import { openTab } from '../package/tab.js';
import { launch } from '../runner/launch.js';
import { serve } from '../runner/serve.js';
import { anchorsOf, linksOf, PAGES, samplesOf } from './markdown.js';

const WIDTHS = [400, 1300];

/** Its `html` is an Angular template, which the example apps test. */
const NOT_PLAIN_HTML = 'docs/frameworks.md';

/** What a guide's sample takes for granted. A sample that is a whole document gets none of it. */
const HEAD = `<!doctype html><meta charset="utf-8">
  <link rel="stylesheet" href="dist/adaptive-scaffold.css">
  <script type="importmap">{ "imports": { "adaptive-scaffold": "./dist/adaptive-scaffold.min.js" } }</script>
  <script type="module">import 'adaptive-scaffold';</script>`;

/** Runs in the page, once a frame has been laid out. */
async function inspect() {
  for (let frames = 2; frames--;) await new Promise(requestAnimationFrame);
  const kit = [...document.querySelectorAll('*')].filter(({ localName }) => localName.includes('-'));
  const onScreen = ({ width, height, x, y, right, bottom }) =>
    width && height && right > 0 && bottom > 0 && x < innerWidth && y < innerHeight;
  const known = (element, name) =>
    name in element ||
    /^(slot|class|style|data-|aria-)/.test(name) ||
    element.constructor.observedAttributes?.includes(name);
  return {
    undefinedTags: kit.filter((element) => !element.matches(':defined')).map(({ localName }) => localName),
    unknownAttributes: kit.flatMap((element) => element.getAttributeNames().filter((name) => !known(element, name))),
    visible: kit.some((element) => onScreen(element.getBoundingClientRect())) && !!document.body.innerText.trim(),
  };
}

/** Runs in the page. Presses the sample's own buttons and links, so that their handlers run too. */
async function pressEverything() {
  for (const control of document.querySelectorAll('button, a, nav-destination')) {
    control.click();
    await new Promise(requestAnimationFrame);
  }
}

describe('the HTML samples', () => {
  let browser, site;
  before(async () => ([browser, site] = await Promise.all([launch(), serve()])));
  after(() => Promise.all([browser?.close(), site?.close()]));

  it('include the page to paste', () => assert.match(samplesOf('README.md')[0].code, /^<!doctype html>/));

  for (const name of PAGES.filter((each) => each !== NOT_PLAIN_HTML)) {
    for (const { line, code } of samplesOf(name)) {
      it(`${name}:${line} runs`, async (test) => {
        const { page, complaints } = await openTab(browser, test);
        for (const width of WIDTHS) {
          // An address of its own, so that no history is restored.
          const path = `/sample-${width}.html`;
          site.files[path] = code.startsWith('<!doctype') ? code : HEAD + code;
          await page.setViewport({ width, height: 800 });
          await page.goto(site.origin + path);
          const found = await page.evaluate(inspect);
          await page.evaluate(pressEverything);
          assert.deepEqual(
            { width, ...found, complaints },
            { width, undefinedTags: [], unknownAttributes: [], visible: true, complaints: [] },
          );
        }
      });
    }
  }
});

describe('the relative links', () => {
  for (const page of PAGES) {
    it(`of ${page} resolve`, () => {
      const broken = linksOf(page).filter((link) => {
        const [path, anchor] = link.split('#');
        const target = path ? join(dirname(page), path) : page;
        return (
          !existsSync(join(root, target)) || (anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor))
        );
      });
      assert.deepEqual(broken, []);
    });
  }
});
