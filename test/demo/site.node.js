import assert from 'node:assert/strict';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { createServer } from 'vite';
import { freePort } from '../runner/free-port.js';
import { CONFIG, PAGES } from './site.js';
import { useSite } from './visitor.js';

const visit = useSite();

const MODES = { 400: 'bar', 700: 'rail', 1000: 'extended-rail', 1300: 'drawer' };

const undefinedTags = ({ page }) =>
  page.$$eval(':not(:defined)', (elements) => elements.map((element) => element.localName));
const unnamedIcons = ({ page }) =>
  page.$$eval('md-icon:not(:has(svg))', (icons) => icons.map((icon) => icon.textContent));

describe('the built site, under a sub-path', () => {
  for (const [name, path] of Object.entries(PAGES)) {
    it(`shows ${name} from 320 px up, with nothing missing and nothing sticking out`, async (t) => {
      const visitor = await visit(t, path);
      assert.deepEqual([...(await undefinedTags(visitor)), ...(await unnamedIcons(visitor))], []);
      for (const width of [320, 700, 1000, 1700]) {
        await visitor.resize(width);
        assert.ok((await visitor.read('html', 'scrollWidth')) <= width, `The page scrolls sideways at ${width} px.`);
      }
    });
  }

  it('shows every demo and its source in the playground', async (t) => {
    const visitor = await visit(t, '#no-such-demo');
    for (const name of Object.keys(PAGES).slice(1)) {
      await visitor.page.click(`nav-destination[value=${name}]`);
      const iframe = await visitor.page.waitForSelector(`iframe.dressed[src^=${name}]`);
      await (await iframe.contentFrame()).waitForSelector('adaptive-scaffold:defined');
      await visitor.page.click('[commandfor=source]');
      await visitor.page.waitForSelector(`pre[aria-label^=${name}]`);
      assert.match(await visitor.read('code', 'textContent'), /^<!doctype html>[^]*<adaptive-scaffold/);
      await visitor.press('Escape');
    }
  });

  it("follows the pointer that drags the playground's frame", async (t) => {
    const visitor = await visit(t, '');
    const { mouse } = visitor.page;
    const before = await visitor.read('iframe', 'clientWidth');
    const { x, y } = await (await visitor.page.$('resizable-frame >>> #width')).clickablePoint();
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x - 200, y);
    await mouse.up();
    await visitor.settle();
    assert.equal(await visitor.read('iframe', 'clientWidth'), before - 400);
  });
});

describe('the admin console', () => {
  it('has thirty destinations', async (t) => {
    const visitor = await visit(t, PAGES.admin);
    assert.equal((await visitor.page.$$('nav-destination')).length, 30);
  });

  it('leaves its layout to the kit', async () => {
    const folder = new URL('../../demo/admin/', import.meta.url);
    const forbidden = {
      css: /@media|@container|:state\(|::part\(|position: (fixed|absolute)|adaptive-|nav-|top-app-bar|pane-container/,
      ts: /ResizeObserver|observeScreen|ScreenController|innerWidth|sizeClass|navigationMode|'(resize|scroll)'/,
    };
    for (const file of await readdir(folder)) {
      const pattern = forbidden[file.split('.').at(-1)];
      if (pattern) assert.doesNotMatch(await readFile(new URL(file, folder), 'utf8'), pattern, file);
    }
  });
});

describe('on a phone', () => {
  const PHONE = { width: 400, hasTouch: true };

  it('mail: Back closes the filters and then the conversation, and a swipe closes it too', async (t) => {
    const visitor = await visit(t, PAGES.mail, PHONE);
    const { page } = visitor;
    const isListShown = () => document.querySelector('list-detail-layout').visiblePanes.includes('list');
    await page.tap('.row');
    await page.tap('#show-filters');
    await visitor.until(() => document.querySelector('side-sheet').open);
    await page.evaluate(() => history.back());
    await visitor.until(() => !document.querySelector('side-sheet').open);
    assert.equal(await page.evaluate(isListShown), false);
    await page.evaluate(() => history.back());
    await visitor.until(isListShown);

    await page.tap('.row');
    await visitor.until(() => document.querySelector('#thread')?.checkVisibility());
    await visitor.drag([20, 400], [380, 400]);
    await visitor.until(isListShown);
  });

  it('admin: both bars give way to the table, and come back', async (t) => {
    const visitor = await visit(t, `${PAGES.admin}#orders`, PHONE);
    await visitor.drag([200, 650], [200, 200]);
    await visitor.until(() => document.querySelector('pane-container').offsetHeight > 760);
    await visitor.drag([200, 200], [200, 400]);
    await visitor.until(() => document.querySelector('pane-container').offsetHeight < 680);
  });

  it('map: a finger pans the map and raises the sheet, one at a time', async (t) => {
    const visitor = await visit(t, PAGES.map, PHONE);
    const start = await visitor.read('#map', 'scrollTop');
    await visitor.drag([200, 700], [200, 40]);
    await visitor.until(() => document.querySelector('side-sheet').detent === 1);
    assert.equal(await visitor.read('#map', 'scrollTop'), start);

    await visitor.page.tap('.places button');
    await visitor.until(() => document.querySelector('side-sheet').detent === 0.25);
    await visitor.drag([40, 500], [40, 300]);
    assert.ok((await visitor.read('#map', 'scrollTop')) > start);
    assert.equal(await visitor.read('side-sheet', 'detent'), 0.25);
  });
});

describe('the development server', () => {
  it('serves the demos from the source', async (t) => {
    const cacheDir = await mkdtemp(join(tmpdir(), 'demo-cache-'));
    const port = await freePort();
    const server = await createServer({
      configFile: CONFIG,
      cacheDir,
      logLevel: 'error',
      server: { host: '127.0.0.1', port, watch: null },
    });
    await server.listen();
    try {
      for (const path of [PAGES.mail, PAGES.plain]) {
        const visitor = await visit(t, path, { base: server.resolvedUrls.local[0] });
        // Lit's development build announces itself.
        visitor.problems = visitor.problems.filter((problem) => !problem.includes('lit.dev/msg/dev-mode'));
        assert.equal(await visitor.read('adaptive-scaffold', 'navigationMode'), 'drawer');
        assert.equal(await visitor.read('body', 'clientWidth'), 1300);
        await visitor.page.goto('about:blank');
      }
    } finally {
      await server.close();
      await rm(cacheDir, { recursive: true });
    }
  });
});

describe('plain.html, opened from disk', () => {
  it('has the navigation that suits each width', async (t) => {
    const visitor = await visit(t, 'demo/plain.html', { base: new URL('../..', import.meta.url).href });
    assert.equal((await visitor.page.$$('script')).length, 1);
    for (const [width, mode] of Object.entries(MODES)) {
      await visitor.resize(Number(width));
      assert.equal(await visitor.read('adaptive-scaffold', 'navigationMode'), mode);
    }
    await visitor.page.click('[value=ideas]');
    await visitor.settle();
    assert.deepEqual(await visitor.texts('h2'), ['Ideas']);
  });
});
