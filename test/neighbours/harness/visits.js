/** Pages that load the kit beside a library, and a user to work them. */
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { rest } from '../../harness/built-pages.js';
import { openTab } from '../../package/tab.js';
import { launch } from '../../runner/launch.js';
import { serve } from '../../runner/serve.js';

export const FOLDER = fileURLToPath(new URL('..', import.meta.url));

/** A width for each default mode of the navigation. */
export const WIDTHS = { bar: 400, rail: 700, extendedRail: 1000, drawer: 1300 };

const HEIGHT = 800;
const TIME_LIMIT = 30_000;
const PATIENCE = 5000;

/** Bundles a module that imports from this folder's packages. */
export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: FOLDER },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** Runs in the page. Whether a press in the middle of an element would reach it. */
function takesPress(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
}

function userOf(page) {
  const reaches = (selector) => page.$eval(selector, takesPress);

  async function sees(selector) {
    const element = await page.waitForSelector(selector);
    await rest(page);
    await page.waitForFunction(takesPress, {}, element).catch(() => assert.fail(`${selector} is hidden or covered.`));
    return element;
  }

  return {
    reaches,
    sees,
    /** Runs `read` in the page until it gives what is expected, and otherwise fails with the difference. */
    async until(read, expected) {
      await page
        .waitForFunction(`JSON.stringify((${read})()) === ${JSON.stringify(JSON.stringify(expected))}`)
        .catch(async () => assert.deepEqual(await page.evaluate(read), expected));
    },
    async click(selector) {
      const { x, y, width, height } = await (await sees(selector)).boundingBox();
      // By position, since Puppeteer's own click would first scroll a clipped element into view.
      await page.mouse.click(x + width / 2, y + height / 2);
    },
    async resize(width) {
      await page.setViewport({ width, height: HEIGHT });
      await rest(page);
    },
  };
}

/**
 * Call inside `describe`. It returns `visit(name, { files, width, path }, act)`, which declares a test that opens a
 * page. `files` are served over `shared`, and over this folder. The test also fails on any warning or error.
 */
export function visits(shared = async () => ({})) {
  let browser, sharedFiles;
  before(async () => ([browser, sharedFiles] = await Promise.all([launch(), shared()])), { timeout: TIME_LIMIT });
  after(() => browser?.close());

  return (name, { files, width = WIDTHS.drawer, path = '/' }, act) =>
    it(name, { timeout: TIME_LIMIT }, async (test) => {
      const site = await serve({ root: FOLDER, files: { ...sharedFiles, ...files } });
      test.after(() => site.close());
      const { page, complaints } = await openTab(browser, test);
      page.setDefaultTimeout(PATIENCE);
      page.setDefaultNavigationTimeout(TIME_LIMIT);
      // A resize observer's loop error reaches only the window.
      await page.evaluateOnNewDocument(() =>
        addEventListener('error', ({ error, message }) => error ?? console.error(message)),
      );
      await page.setViewport({ width, height: HEIGHT });
      await page.goto(site.origin + path);
      await rest(page);

      await act({ page, site, ...userOf(page) });
      assert.deepEqual(complaints, []);
    });
}
