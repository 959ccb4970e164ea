import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, STYLESHEET, tabs } from '../harness/built-pages.js';
import { destinations, FAB, ICON, navigation, TOP_BAR } from '../harness/sample-page.js';

const link = (id, attributes = '') =>
  `<nav-destination id="${id}"><a id="to-${id}" href="#${id}" ${attributes}>${id}</a></nav-destination>`;
const group = (id, items, attributes = '') =>
  `<nav-group id="${id}" label="${id}" ${attributes}>${ICON}${items}</nav-group>`;
const links = (prefix) => [1, 2, 3, 4, 5, 6].map((i) => link(prefix + i)).join('');

const NAVIGATIONS = {
  groups: navigation(
    destinations(1) +
      group('closed', links('a')) +
      group('opened', link('b') + group('inner', link('c'), 'open'), 'open') +
      group('current', link('d', 'aria-current="page"')),
    '',
  ),
  'six items, of which some are groups': navigation(destinations(4) + group('a', link('a1')) + group('b', link('b1'))),
  'a More item': navigation(destinations(5) + group('sales', links('a')), 'overflow="more"'),
  'five items and no need of More': navigation(destinations(5), 'overflow="more"'),
  'a header and a footer': navigation(
    `<div slot="footer"><b id="footer">Help</b></div>${destinations(3)}<div slot="header"><b id="header">Ada</b></div>`,
  ),
};

const shellOf = (primary) =>
  `<adaptive-scaffold id="app">${TOP_BAR}${primary}${FAB}<div id="content" slot="body">Hello</div></adaptive-scaffold>`;

/** Runs in the page: where each thing that a user sees starts, or null for what is not shown. */
function places() {
  return [...document.querySelectorAll('#content, #fab, #header, #footer, a, svg')].map((element) => {
    const text = new Range();
    text.selectNodeContents(element);
    const { x, y, width } = (element.matches('a, b') ? text : element).getBoundingClientRect();
    const isShown = width > 0 && element.checkVisibility({ visibilityProperty: true });
    return `${element.closest('[id]').id}: ${isShown ? [x, y].map(Math.round) : 'hidden'}`;
  });
}

describe('the navigation at first paint', () => {
  const newTab = tabs();

  async function expectNoShift(primary, viewports) {
    const { page, origin } = await newTab({ '/page.html': documentOf(shellOf(primary), STYLESHEET) });
    const modes = [];
    for (const viewport of viewports) {
      await page.setViewport(viewport);
      await page.goto(`${origin}/page.html`);
      const early = await page.evaluate(places);
      await page.evaluate(() => import('/dist/adaptive-scaffold.min.js').then(() => {}));
      await rest(page);
      assert.deepEqual(early, await page.evaluate(places), `At ${viewport.width} px.`);
      modes.push(await page.$eval('#app', ({ navigationMode }) => navigationMode));
    }
    return modes;
  }

  for (const [name, primary] of Object.entries(NAVIGATIONS)) {
    it(`has its final places with ${name}`, async () => {
      // A rail centres a header, which only a box around it can do.
      const widths = name.includes('header') ? [400, 1000] : [400, 700, 1300];
      await expectNoShift(
        primary,
        widths.map((width) => ({ width, height: 800 })),
      );
    });
  }

  it('is a rail on a phone on its side, and a bar on an upright one with its keyboard out', async () => {
    const phones = [
      { width: 568, height: 320 },
      { width: 844, height: 390 },
      { width: 390, height: 380 },
      { width: 1024, height: 768 },
    ].map((size) => ({ ...size, hasTouch: true }));
    assert.deepEqual(await expectNoShift(navigation(), phones), ['rail', 'rail', 'bar', 'extended-rail']);
  });

  it("shows a group's links when there is no script", async () => {
    const { page, origin } = await newTab(
      { '/page.html': documentOf(shellOf(NAVIGATIONS.groups), STYLESHEET) },
      { width: 1300 },
    );
    await page.setJavaScriptEnabled(false);
    await page.goto(`${origin}/page.html`);
    const shown = await page.$$eval('a', (all) => all.map((each) => each.checkVisibility()));
    assert.deepEqual(shown, Array(9).fill(true));
  });
});
