// One selector that ends in no name, such as `.bar > :not(.label)`, can make Chromium match every rule against every row,
// even when it is in another shadow tree or matches nothing.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, STYLESHEET, tabs } from '../harness/built-pages.js';
import { destinations, FAB, navigation, rows, SAMPLE_PAGE } from '../harness/sample-page.js';

const ROWS = 1000;

const widenTo = (width) => (page) => page.$eval('body', ({ style }, px) => void (style.width = `${px}px`), width);
const prepend = (id, html) => (page) =>
  page.$eval(`#${id}`, (element, markup) => element.insertAdjacentHTML('afterbegin', markup), html);
const set = (id, properties) => (page) =>
  page.$eval(`#${id}`, (element, values) => void Object.assign(element, values), properties);

const MAIL = SAMPLE_PAGE.replace(rows(40), rows(ROWS));
const inScaffold = (body) => `<adaptive-scaffold id="app">${navigation()}${body}</adaptive-scaffold>`;
const FEED = inScaffold(`<feed-layout id="list">${rows(ROWS)}</feed-layout>`);
const TWO_PANES = inScaffold(`
  <two-pane-layout id="panes" single-start="home" first-start="home" second-start="note">
    <div id="list" slot="home">${rows(ROWS)}</div><p slot="note">Note</p><p slot="edit">Edit</p>
  </two-pane-layout>`);

/** The width to start at, what happens, and the page if it is not the mail app. The rows show throughout. */
const CHANGES = {
  'a bar becomes a rail': [400, widenTo(700)],
  'a rail becomes an extended rail': [700, widenTo(1000)],
  'a bar becomes a drawer': [400, widenTo(1300)],
  'a drawer becomes a bar': [1300, widenTo(400)],
  'the navigation becomes modal': [700, set('app', { navigation: 'modal' })],
  'the drawer collapses': [1300, set('app', { collapsed: true })],
  'the detail comes to the front': [1300, set('panes', { activePane: 'detail' })],
  'the split moves': [1300, set('panes', { split: 0.5 })],
  'a side sheet opens beside them': [1300, set('filters', { open: true })],
  'a row is added': [1300, prepend('list', '<div>Row</div>')],
  'a row is removed': [1300, (page) => page.$eval('#list > div', (row) => row.remove())],
  'the detail gets new content': [1300, prepend('detail', '<p>Dear all</p>')],
  'a destination is added': [1300, prepend('navigation', '<nav-destination>Work</nav-destination>')],
  'a FAB is added': [1300, prepend('app', FAB)],
  'a destination is chosen': [1300, (page) => page.click('#sent')],
  'focus moves': [1300, (page) => page.keyboard.press('Tab')],
  'a feed gets an item': [1300, prepend('list', '<div>Card</div>'), FEED],
  'a feed gets more columns': [400, widenTo(1300), FEED],
  'one of two panes gets a row': [1300, prepend('list', '<div>Row</div>'), TWO_PANES],
  'the other of two panes changes': [
    1300,
    (page) => page.$eval('#panes', (panes) => panes.navigateTo('edit', { pane: 'second' })),
    TWO_PANES,
  ],
  'they scroll under the top app bar': [
    400,
    (page) => page.$eval('#list', ({ scroller }) => scroller.scrollTo(0, 200)),
  ],
};

/** How many elements each restyling matched rules against. Those that only inherit a custom property do not count. */
async function restylingsOf(page, change) {
  await page.tracing.start({ categories: ['-*', 'devtools.timeline'] });
  await change(page);
  await rest(page);
  const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop()));
  const frame = page.mainFrame()._id;
  const restylings = traceEvents.filter(
    ({ name, args }) => name === 'UpdateLayoutTree' && args.beginData.frame === frame,
  );
  return restylings.map(({ args }) => args.elementCount ?? 0);
}

describe('restyling', () => {
  const open = tabs();

  async function restylingsBy(width, change, markup = MAIL) {
    const { page, origin } = await open({ '/index.html': documentOf(markup, STYLESHEET) }, { width });
    await page.goto(`${origin}/index.html`);
    // A late script is the harder case: Chromium remembers which elements the first-paint rules looked at.
    await rest(page);
    await page.evaluate(() => import('/dist/adaptive-scaffold.min.js').then(() => {}));
    await rest(page);
    return restylingsOf(page, change);
  }

  const restyledBy = async (...scene) => Math.max(0, ...(await restylingsBy(...scene)));

  it('counts the rows that it reaches', async () => {
    assert.ok((await restyledBy(1300, (page) => page.addStyleTag({ content: 'div { color: red }' }))) >= ROWS);
  });

  for (const [name, scene] of Object.entries(CHANGES)) {
    it(`leaves the user's rows alone when ${name}`, async () => {
      const count = await restyledBy(...scene);
      assert.ok(count < ROWS, `${count} elements were restyled`);
    });
  }

  it('reaches rows that read custom properties once when the FAB starts to float', async () => {
    const themed = '<div style="color: var(--ink, black)">Row</div>'.repeat(ROWS);
    const counts = await restylingsBy(700, widenTo(400), inScaffold(`${FAB}<div slot="body">${themed}</div>`));
    assert.equal(counts.filter((count) => count >= ROWS).length, 1, String(counts));
  });

  it('reaches the navigation once in each crossing, when the page scrolls', async () => {
    const many = navigation(destinations(12).repeat(10));
    const markup = `<adaptive-scaffold scrolling="page" navigation="rail, compact=bar">${many}</adaptive-scaffold>`;
    const thereAndBack = async (page) => {
      await widenTo(700)(page);
      await rest(page);
      await widenTo(400)(page);
    };
    const counts = await restylingsBy(400, thereAndBack, markup);
    assert.equal(counts.filter((count) => count >= 120).length, 2, String(counts));
  });

  it('is as small for a choice in a bar with More as in a bar of two', async () => {
    const bar = navigation(destinations(12), 'value="inbox" overflow="more"');
    const choose = (page) => page.$eval('#navigation', (element) => void (element.value = 'sent'));
    const restyledWith = (markup) => restyledBy(400, choose, `<adaptive-scaffold>${markup}</adaptive-scaffold>`);
    assert.equal(await restyledWith(bar), await restyledWith(navigation(destinations(2))));
  });
});
