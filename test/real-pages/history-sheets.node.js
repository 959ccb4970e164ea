// Each test needs a tab to itself: it reloads, leaves the document, or swipes where the browser would go back.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, tabs } from '../harness/built-pages.js';
import { listDetail, scaffold } from './long-pages.js';

const SHEET = `<side-sheet id="sheet" side="bottom" browser-history>
  <a id="link" href="/next.html" onclick="sheet.close()">Next</a>
</side-sheet>`;
const APP = documentOf(scaffold(listDetail('List', 'Detail', { attributes: 'browser-history' }) + SHEET));

describe('a sheet with browser-history, in a tab', () => {
  const newTab = tabs();

  async function arrive() {
    const { page, origin, problems } = await newTab({ '/index.html': APP, '/one.html': 'One', '/next.html': 'Next' });
    const atDepth = (depth) =>
      page.waitForFunction(
        (wanted) => window.sheet && (history.state?.['adaptive-scaffold/sheets']?.depth ?? 0) === wanted,
        {},
        depth,
      );
    const go = async (steps, path) => {
      await page.evaluate((delta) => void setTimeout(() => history.go(delta)), steps);
      await page.waitForFunction((wanted) => location.pathname === wanted, {}, path);
    };
    const shown = () => page.evaluate(() => [window.sheet.open, window.layout.activePane]);
    const open = async () => {
      await page.$eval('#sheet', (sheet) => sheet.show());
      await atDepth(1);
      await rest(page);
    };

    await page.goto(`${origin}/one.html`);
    await page.goto(origin);
    await rest(page);
    return { page, problems, atDepth, go, shown, open };
  }

  it('is closed after a reload, over the same pane, and leaves no step', async () => {
    const { page, problems, atDepth, go, shown, open } = await arrive();
    await page.$eval('#layout', (layout) => layout.navigateTo('detail'));
    await open();
    await page.reload();
    await atDepth(0);
    assert.deepEqual(await shown(), [false, 'detail']);
    await go(-2, '/one.html');
    assert.deepEqual(problems, []);
  });

  it('lets a link leave the document, and is passed over by Back and Forward', async () => {
    const { page, atDepth, go, shown, open } = await arrive();
    await open();
    await Promise.all([page.waitForNavigation(), page.click('#link')]);
    await go(-1, '/');
    await atDepth(0);
    assert.deepEqual(await shown(), [false, 'list']);
    await go(1, '/next.html');
  });

  it('stays through a sideways swipe, which would take Chromium back', async () => {
    const { page, shown, open } = await arrive();
    await page.setViewport({ width: 400, height: 700, hasTouch: true });
    await open();
    const finger = await page.touchscreen.touchStart(10, 660);
    for (let x = 40; x < 400; x += 30) await finger.move(x, 660);
    await finger.end();
    await page.$eval('#sheet', (sheet) => (sheet.side = 'end'));
    await rest(page);
    assert.deepEqual(await shown(), [true, 'list']);
  });
});
