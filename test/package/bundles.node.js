import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launch } from '../runner/launch.js';
import { serve } from '../runner/serve.js';
import { assertSampleWorks, samplePage } from './sample-page.js';
import { openTab } from './tab.js';

const stylesheet = (base) => `<link rel="stylesheet" href="${base}/adaptive-scaffold.css">`;
const moduleScript = (base) => `<script type="module" src="${base}/adaptive-scaffold.min.js"></script>`;
const classicScript = (base) => `<script src="${base}/adaptive-scaffold.iife.js"></script>`;

describe('the bundles', () => {
  let browser, cdn, site;
  before(async () => {
    [browser, cdn, site] = await Promise.all([
      launch(),
      serve({ root: 'dist', headers: { 'access-control-allow-origin': '*' } }),
      serve(),
    ]);
  });
  after(() => Promise.all([browser?.close(), cdn?.close(), site?.close()]));

  for (const [name, scripts] of Object.entries({
    module: [moduleScript],
    classic: [classicScript],
    both: [classicScript, moduleScript],
  })) {
    it(`run the sample page from another origin: ${name}`, async (test) => {
      site.files[`/${name}.html`] = samplePage([stylesheet, ...scripts].map((tag) => tag(cdn.origin)).join(''));
      await assertSampleWorks(await openTab(browser, test), `${site.origin}/${name}.html`);
    });
  }

  it('start with the hint to compile them early, which counts only before any code', () => {
    for (const kind of ['min', 'iife']) {
      assert.match(readFileSync(`dist/adaptive-scaffold.${kind}.js`, 'utf8'), /^\/\/# allFunctionsCalledOnLoad\n/);
    }
  });

  it('run the sample page from disk, with the exports in a global', async (test) => {
    const folder = mkdtempSync(join(tmpdir(), 'sample-'));
    test.after(() => rmSync(folder, { recursive: true }));
    const file = join(folder, 'index.html');
    writeFileSync(file, samplePage(classicScript(pathToFileURL('dist').href)));

    const tab = await openTab(browser, test);
    await assertSampleWorks(tab, pathToFileURL(file).href);
    assert.equal(
      await tab.page.evaluate('AdaptiveScaffold.screenFor({ width: 700, height: 800 }).sizeClass'),
      'medium',
    );
  });
});
