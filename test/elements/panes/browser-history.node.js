import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, tabs } from '../../harness/built-pages.js';

describe('panes with browser-history, across page loads', () => {
  const newTab = tabs();

  async function arrive(attributes = '') {
    const layout = `<list-detail-layout id="mail" browser-history ${attributes}><p slot="list">List</p><p slot="detail">Detail</p></list-detail-layout>`;
    const { page, origin } = await newTab({
      '/before.html': 'Before',
      '/after.html': 'After',
      '/mail.html': documentOf(layout),
    });
    for (const path of ['/before.html', '/mail.html']) await page.goto(origin + path);
    const act = async (...script) => {
      await page.$eval('#mail', ...script);
      await rest(page);
    };
    const shows = (pane, key) =>
      page.waitForFunction(
        (pane, key) =>
          document.querySelector(`[slot=${pane}]`)?.checkVisibility() &&
          document.querySelector('#mail').currentKey === key,
        {},
        pane,
        key,
      );
    const go = (steps) => page.evaluate((steps) => history.go(steps), steps);
    const backLeaves = async () => {
      // Not by a script, since the page could be gone before it has answered.
      await page.goBack();
      assert.equal(page.url(), `${origin}/before.html`);
    };
    return {
      page,
      origin,
      act,
      shows,
      go,
      backLeaves,
      open: (key) => act((mail, key) => mail.navigateTo('detail', key), key),
    };
  }

  it('reopen the message after a reload, and Back and Forward still walk them', async () => {
    const { page, open, shows, go, backLeaves } = await arrive();
    await open('m1');
    await page.reload();
    await shows('detail', 'm1');
    for (const [steps, ...view] of [
      [-1, 'list'],
      [1, 'detail', 'm1'],
      [-1, 'list'],
    ]) {
      await go(steps);
      await shows(...view);
    }
    await backLeaves();
  });

  it('tell the page which message to show after a reload', async () => {
    const { page, open } = await arrive();
    await open('m1');
    await page.evaluateOnNewDocument(() =>
      addEventListener('pane-change', ({ detail }) => (window.heard = detail.key), true),
    );
    await page.reload();
    await rest(page);
    assert.equal(await page.evaluate(() => window.heard), 'm1');
  });

  it('let Back leave after a reload and the back button', async () => {
    const { page, open, act, shows, backLeaves } = await arrive();
    await open('m1');
    await page.reload();
    await Promise.all([page.waitForNavigation(), act((mail) => mail.back())]);
    await shows('list');
    await backLeaves();
  });

  it('let Back leave a deep link at once, also after a reload', async () => {
    const { page, shows, backLeaves } = await arrive('active-pane="detail"');
    await page.reload();
    await shows('detail');
    await backLeaves();
  });

  it('reopen the message on coming back from another page', async () => {
    const { page, origin, open, shows } = await arrive();
    await open(7);
    await page.goto(`${origin}/after.html`);
    await page.goBack();
    await shows('detail', 7);
  });

  it('keep working after more messages than the browser has entries for', async () => {
    const { open, act, shows, go } = await arrive();
    await act((mail) => Array.from({ length: 60 }, (_, key) => mail.navigateTo('detail', key)));
    await go(-5);
    await shows('detail', 54);
    await act((mail) => mail.back());
    await shows('list');
    await open('again');
    await go(-1);
    await shows('list');
  });
});
