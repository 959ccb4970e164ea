import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, tabs } from '../harness/built-pages.js';

const APP = `<adaptive-scaffold>
  <adaptive-navigation slot="primary-navigation">
    <nav-destination id="inbox" href="#inbox">Inbox</nav-destination>
    <nav-destination id="sent" href="#sent">Sent</nav-destination>
  </adaptive-navigation>
  <list-detail-layout browser-history><p slot="list">List</p><p slot="detail">Detail</p></list-detail-layout>
</adaptive-scaffold>`;

describe('a page with a global of its own named navigation', () => {
  const newTab = tabs();

  for (const script of [
    `const navigation = document.querySelector('adaptive-navigation')`,
    `const navigation = ['Inbox', 'Sent']`,
    `let navigation`,
    `var navigation = { currentEntry: 'Inbox' }`,
    `function navigation() {}`,
  ]) {
    it(`follows the address and goes back, after ${script}`, async () => {
      const { page, origin, problems } = await newTab({
        '/index.html': documentOf(`${APP}<script>${script}</script>`),
      });
      await page.goto(`${origin}/#inbox`);
      await rest(page);
      assert.deepEqual(problems, []);

      await page.evaluate(() => (location.hash = 'sent'));
      await rest(page);
      assert.equal(await page.$eval('#sent', ({ selected }) => selected), true);

      await page.$eval('list-detail-layout', (panes) => panes.navigateTo('detail'));
      await rest(page);
      await page.$eval('list-detail-layout', (panes) => panes.back());
      await page.waitForFunction(() => history.state['adaptive-scaffold:list-detail-layout'].stack.length === 1);
      assert.deepEqual(problems, []);
    });
  }
});
