import assert from 'node:assert/strict';

const PATIENCE = 15_000;

/**
 * Opens a tab that closes with the test.
 *
 * @returns `{ page, complaints, until }`. `complaints` collects warnings and errors. `until(read, expected)` runs `read`
 * in the page until it gives what is expected, and otherwise fails with the difference.
 */
export async function openTab(browser, test) {
  const page = await browser.newPage();
  test.after(() => page.close());

  const complaints = [];
  page.on(
    'console',
    (message) => ['warn', 'error', 'assert'].includes(message.type()) && complaints.push(message.text()),
  );
  page.on('pageerror', (error) => complaints.push(String(error)));

  async function until(read, expected) {
    const same = `JSON.stringify((${read})()) === ${JSON.stringify(JSON.stringify(expected))}`;
    await page
      .waitForFunction(same, { timeout: PATIENCE })
      .catch(async () => assert.deepEqual(await page.evaluate(read), expected));
  }

  return { page, complaints, until };
}
