import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, tabs } from '../../harness/built-pages.js';

const MAIL = documentOf(`<adaptive-scaffold collapsible persist="mail">
  <adaptive-navigation slot="primary-navigation"><nav-destination>Inbox</nav-destination></adaptive-navigation>
  <list-detail-layout resizable persist="mail"><p slot="list">List</p><p slot="detail">Detail</p></list-detail-layout>
</adaptive-scaffold>`);

const choicesIn = (tab) =>
  tab.evaluate(() => [
    document.querySelector('adaptive-scaffold').collapsed,
    document.querySelector('list-detail-layout').split ?? null,
  ]);

async function choose(tab, selector, properties) {
  await tab.bringToFront();
  await tab.$eval(selector, (element, chosen) => void Object.assign(element, chosen), properties);
  await rest(tab);
}

describe('persist in two tabs', () => {
  const newTab = tabs();

  it("leaves each tab as it is, and loses neither tab's choice", async () => {
    const one = await newTab({ '/index.html': MAIL }, { width: 1300 });
    await one.page.goto(one.origin);
    await rest(one.page);
    const other = await newTab({}, { width: 1300 });
    await other.page.goto(one.origin);
    await rest(other.page);

    await choose(one.page, 'adaptive-scaffold', { collapsed: true });
    await other.page.waitForFunction(() => localStorage.length === 1, { polling: 20 });
    await choose(other.page, 'list-detail-layout', { split: 0.6 });
    await one.page.waitForFunction(() => localStorage['adaptive-scaffold:mail'].includes('split'), { polling: 20 });
    assert.deepEqual(await choicesIn(one.page), [true, null]);
    assert.deepEqual(await choicesIn(other.page), [false, 0.6]);

    await other.page.reload();
    assert.deepEqual(await choicesIn(other.page), [true, 0.6]);
    assert.deepEqual([...one.problems, ...other.problems], []);
  });
});
