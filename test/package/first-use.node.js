import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { documentOf, rest, STYLESHEET, tabs } from '../harness/built-pages.js';
import { mailApp } from '../harness/mail-app.js';

const { outputFiles } = await build({
  stdin: { contents: `import 'adaptive-scaffold';`, resolveDir: process.cwd() },
  bundle: true,
  splitting: true,
  format: 'esm',
  outdir: 'app',
  entryNames: 'main',
  chunkNames: '[name]-[hash]',
  write: false,
});
const chunks = Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));

/** The bundler names a file after the module that is imported late, and calls shared code a chunk. */
const isLate = (path) => path in chunks && !/^\/(main|chunk)\b/.test(path);
const eager = Object.fromEntries(Object.entries(chunks).filter(([path]) => !isLate(path)));

const pageOf = (markup) => documentOf(markup, `${STYLESHEET}<script type="module" src="/main.js"></script>`);

describe('a bundled page', () => {
  const open = tabs();

  it('fetches only what it uses, and the ripple once a pointer comes', async () => {
    const markup = mailApp()
      .replace(' resizable', '')
      .replace(/<button slot="fab".*/, '');
    const { page, origin, problems } = await open({ ...chunks, '/index.html': pageOf(markup) }, { width: 1300 });
    const fetched = [];
    page.on('request', (request) => fetched.push(new URL(request.url()).pathname));
    await page.goto(`${origin}/index.html`);
    await rest(page);
    assert.deepEqual(fetched.filter(isLate), []);

    await page.hover('#sent');
    await page.waitForFunction(() => customElements.get('adaptive-ripple'));
    assert.match(fetched.filter(isLate).join(), /^\/ripple-\w+\.js$/);
    assert.deepEqual(problems, []);
  });

  it('answers the first key in a navigation with no more code, and scrolls nothing', async () => {
    const { page, origin } = await open({ ...eager, '/index.html': pageOf(mailApp()) });
    await page.goto(`${origin}/index.html`);
    await rest(page);
    const firstRowTop = () => page.$eval('#row0', (row) => row.getBoundingClientRect().top);
    const before = await firstRowTop();

    await page.$eval('#inbox', (destination) => destination.focus());
    await page.keyboard.press('ArrowDown');
    assert.equal(await page.evaluate(() => document.activeElement.id), 'starred');
    await rest(page);
    assert.equal(await firstRowTop(), before);
  });

  it('goes on working when nothing more can be fetched', async () => {
    const markup = mailApp({ attributes: 'restore-scroll swipe-open browser-history', destinations: 8 })
      .replace('id="navigation"', '$& overflow="more" hide-on-scroll')
      .replace('id="bar"', '$& size="large" hide-on-scroll')
      .replace('id="panes"', '$& swipe-back');
    const { page, origin, problems } = await open({ ...eager, '/index.html': pageOf(markup) });
    await page.goto(`${origin}/index.html`);
    await page.waitForNetworkIdle({ idleTime: 0 });
    await rest(page);

    await page.$eval('#app', (app) => app.toggleNavigation());
    await rest(page);
    await page.click('#spam');
    await rest(page);
    assert.equal(await page.$eval('#navigation', ({ value }) => value), 'spam');

    await page.click('#opener');
    await rest(page);
    await page.type('#from', 'Ada');
    await page.keyboard.press('Escape');
    await rest(page);
    assert.deepEqual(await page.$eval('#sheet', (sheet) => [sheet.open, sheet.querySelector('input').value]), [
      false,
      'Ada',
    ]);

    const warnings = problems.filter((problem) => !problem.includes('404'));
    assert.ok(warnings.length > 0);
    for (const warning of warnings) assert.match(warning, /could not be loaded/);
  });
});
