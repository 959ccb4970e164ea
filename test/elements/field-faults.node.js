import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { documentOf, rest, SCRIPT, STYLESHEET, tabs } from '../harness/built-pages.js';
import { mailApp, messages, navigation, TAGS, workbench } from '../harness/mail-app.js';

const BUNDLE = '/dist/adaptive-scaffold.min.js';
const shell = (body, attributes = '') => `<adaptive-scaffold ${attributes}>${navigation()}${body}</adaptive-scaffold>`;
const ROWS = messages(300);

/** The places that a long body can be in. */
const BODIES = {
  'the body': shell(`<div>${ROWS}</div>`),
  'a page that scrolls': shell(`<div>${ROWS}</div>`, 'scrolling="page"'),
  'a pane container': shell(`<pane-container>${ROWS}</pane-container>`),
  'a list beside its detail': mailApp({ rows: 300 }),
  'a plain pane': shell(
    `<supporting-pane-layout><div slot="main">${ROWS}</div><p slot="supporting">Notes</p></supporting-pane-layout>`,
  ),
  'a two-pane layout': shell(
    `<two-pane-layout><div slot="home">${ROWS}</div><p slot="album">Album</p></two-pane-layout>`,
  ),
  'an adaptive layout': `<div style="height:100vh"><adaptive-layout><div slot="body">${ROWS}</div></adaptive-layout></div>`,
};

const inView = (page, selector) =>
  page.$eval(selector, (row) => {
    const { x, y, height } = row.getBoundingClientRect();
    return row.contains(document.elementFromPoint(x + 4, y + height / 2));
  });

describe('faults that other kits have had, in whole pages', () => {
  // Scrollbars that take room are what start a feedback loop.
  const newTab = tabs({ ignoreDefaultArgs: ['--hide-scrollbars'] });

  async function open(html, { files, ...options } = {}) {
    const tab = await newTab({ '/index.html': html, ...files }, { width: 1000, ...options });
    await tab.page.goto(tab.origin);
    await rest(tab.page);
    return tab;
  }

  for (const [place, markup] of Object.entries(BODIES)) {
    it(`prints all 300 rows of ${place}, without the navigation`, async () => {
      const { page } = await open(documentOf(markup));
      const sheets = Buffer.from(await page.pdf())
        .toString('latin1')
        .match(/\/Type \/Page\b/g).length;
      assert.ok(sheets >= 9, `${sheets} sheets of paper`);
      await page.emulateMediaType('print');
      await rest(page);
      assert.equal(await page.evaluate(() => !!document.querySelector('#inbox')?.checkVisibility()), false);
      await page.$eval('#row299', (row) => scrollTo(0, row.getBoundingClientRect().y));
      assert.ok(await inView(page, '#row299'));
    });

    for (const [how, head] of [
      ['with', STYLESHEET + SCRIPT],
      ['without', SCRIPT],
    ]) {
      it(`shows #row200 of ${place} after a late script, ${how} the stylesheet`, async () => {
        let release;
        const held = new Promise((resolve) => (release = resolve));
        const bundle = await readFile(new URL(`../..${BUNDLE}`, import.meta.url));
        const { page, origin } = await newTab(
          { '/index.html': documentOf(markup, head), [BUNDLE]: () => held.then(() => bundle) },
          { width: 1000 },
        );
        const loaded = page.goto(`${origin}/#row200`);
        await page.waitForFunction(
          () => document.querySelector('#row299') && performance.getEntriesByType('paint').length,
        );
        release();
        await loaded;
        await rest(page);
        assert.ok(await inView(page, '#row200'));
      });
    }
  }

  it('is where the reader left it after printing', async () => {
    const { page } = await open(documentOf(mailApp({ rows: 300 })), { width: 1300 });
    await page.$eval('#row200', (row) => row.scrollIntoView());
    await page.pdf();
    await rest(page);
    assert.ok(await inView(page, '#row200'));
  });

  it('works when the bundle is loaded twice', async () => {
    const again = `<script src="/dist/adaptive-scaffold.iife.js"></script><script type="module" src="${BUNDLE}?again"></script>`;
    const { page, problems } = await open(documentOf(mailApp() + workbench(), STYLESHEET + SCRIPT + again));
    assert.equal(await page.$eval('#app', (app) => app.navigationMode), 'extended-rail');
    assert.deepEqual(problems, []);
  });

  it('takes no tag from Material Web, whichever loads first', async () => {
    const contents = "import '@material/web/all.js';";
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      format: 'esm',
      write: false,
    });
    const material = '<script type="module" src="/material.js"></script>';
    for (const head of [SCRIPT + material, material + SCRIPT]) {
      const { page, problems } = await open(documentOf(`${mailApp()}<md-filled-button>Send</md-filled-button>`, head), {
        files: { '/material.js': outputFiles[0].text },
      });
      assert.deepEqual(
        await page.evaluate(() => [...document.querySelectorAll(':not(:defined)')].map((each) => each.localName)),
        [],
      );
      assert.deepEqual(problems, []);
    }
  });

  it('defines its own tags and no others', async () => {
    const { page, origin } = await newTab({ '/index.html': documentOf('') });
    await page.evaluateOnNewDocument(() => {
      const define = customElements.define.bind(customElements);
      customElements.define = (tag, ...rest) => ((window.tags ??= []).push(tag), define(tag, ...rest));
    });
    await page.goto(origin);
    assert.deepEqual((await page.evaluate(() => window.tags)).sort(), TAGS);
  });

  it('breaks no rule of a strict content security policy', async () => {
    const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
    const extras =
      '<pane-container id="narrow" width="300">A</pane-container><slot-layout><template slot="medium.."><p>Stamped</p></template></slot-layout>';
    const { page, problems } = await open(documentOf(mailApp({ destinations: 7 }) + workbench() + extras), { headers });
    assert.equal(await page.$eval('#narrow', (pane) => pane.offsetWidth), 300);
    await page.setViewport({ width: 400, height: 700 });
    await rest(page);
    await page.evaluate(() => {
      document.querySelector('#panes').navigateTo('detail');
      document.querySelector('#sheet').show();
      document.querySelector('#app').toggleNavigation();
    });
    await rest(page);
    assert.deepEqual(problems, []);
  });

  for (const [name, width, markup] of [
    [
      'a page that needs a scrollbar only from medium',
      605,
      shell('<slot-layout><p>Short</p><p slot="medium.." class="tall">Tall</p></slot-layout>', 'scrolling="page"'),
    ],
    [
      'a slot layout that measures itself',
      605,
      '<slot-layout measure="self"><p>Short</p><p slot="medium.." class="tall">Tall</p></slot-layout>',
    ],
    [
      'a provider in a pane that scrolls',
      605,
      '<div class="scrolls"><adaptive-provider measure="self"><slot-layout><p>Short</p><p slot="medium.." class="tall">Tall</p></slot-layout></adaptive-provider></div>',
    ],
    [
      'panes whose second column needs a scrollbar',
      590,
      '<list-detail-layout panes="2"><p slot="list">Short</p><p slot="detail" class="tall">Tall</p></list-detail-layout>',
    ],
    [
      'a feed whose cards grow with their width',
      775,
      '<feed-layout><div data-span="2" class="square"></div><div class="square"></div></feed-layout>',
    ],
  ]) {
    it(`settles on one answer in ${name}`, async () => {
      const style =
        '<style>body{margin:0}.tall{height:2000px}.square{aspect-ratio:1}.scrolls{height:500px;overflow:auto}</style>';
      const { page, problems } = await open(documentOf(markup, STYLESHEET + style + SCRIPT), { width });
      await rest(page);
      const looks = await page.evaluate(async () => {
        const seen = new Set();
        // After the frame, as well as before it, since a loop can flip twice in one.
        const look = () => seen.add([...document.body.querySelectorAll('*')].map((each) => each.offsetWidth).join());
        for (let frames = 0; frames < 12; frames++) {
          await new Promise(requestAnimationFrame);
          look();
          await scheduler.yield();
          look();
        }
        return seen.size;
      });
      assert.deepEqual([looks, problems], [1, []]);
    });
  }
});
