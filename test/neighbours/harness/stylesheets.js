/** The tests that every CSS framework has to pass. */
import assert from 'node:assert/strict';
import { destinations, ICON } from '../../harness/sample-page.js';
import { pageOf, shell } from './shell.js';
import { WIDTHS } from './visits.js';

const ITEMS = `${destinations(2).replace('value="inbox"', '$& badge="3"')}
  <hr><h2>Labels</h2>
  <nav-destination>${ICON}<a href="/" aria-current="page">Work</a></nav-destination>
  <nav-group label="Places" open>${ICON}<nav-destination href="/travel">${ICON}Travel</nav-destination></nav-group>`;

/** The page's font and its own button are a framework's to style, so both pages fix them. */
const OWN_STYLES = `<style>
  html body { font: 16px/1.5 sans-serif; color: black }
  #opener, #fab { all: unset; width: 56px; height: 48px }
</style>`;

/** Runs in the page. The box and the paint of everything in the shell that shows. */
function look() {
  const PAINT = ['backgroundColor', 'borderTopWidth', 'borderRadius', 'opacity'];
  const TYPE = ['color', 'fontSize', 'fontWeight', 'lineHeight', 'textDecorationLine'];
  const inside = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? inside(each.shadowRoot) : [])]);

  return inside(document.body)
    .filter((element) => element.checkVisibility())
    .map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const style = getComputedStyle(element);
      const paint = [...PAINT, ...(element.matches('hr') ? ['borderTopColor'] : TYPE)].map((name) => style[name]);
      return `${element.localName} ${element.id || element.part}: ${[x, y, width, height].map(Math.round)} ${paint}`;
    });
}

/** Declares that the shell looks the same with `stylesheet`, a tag, as without. */
export function looksTheSame(visit, stylesheet) {
  const body = shell({ items: ITEMS });
  const files = { '/index.html': pageOf(body, OWN_STYLES), '/styled.html': pageOf(body, stylesheet + OWN_STYLES) };

  visit('leaves the shell as it looks without it, in each mode', { files }, async ({ page, site, resize }) => {
    async function looks() {
      const found = [];
      for (const width of Object.values(WIDTHS)) {
        for (const open of [false, true]) {
          await page.$eval('#sheet', (sheet, value) => (sheet.open = value), open);
          await resize(width);
          found.push(...(await page.evaluate(look)).map((line) => `${width} px, sheet ${open}: ${line}`));
        }
      }
      return found;
    }
    const boxSizing = () => page.$eval('body', (element) => getComputedStyle(element).boxSizing);

    const plain = await looks();
    assert.equal(await boxSizing(), 'content-box');
    await page.goto(`${site.origin}/styled.html`);
    assert.equal(await boxSizing(), 'border-box', 'The stylesheet did not load.');
    const styled = await looks();
    const onlyIn = (these, those) => these.filter((line) => !those.includes(line));
    assert.deepEqual(onlyIn(styled, plain), onlyIn(plain, styled));
  });
}

const PLACES = [
  { name: 'a pane on a phone', region: 'pane', width: WIDTHS.bar },
  { name: 'a pane beside a drawer', region: 'pane', width: WIDTHS.drawer },
  { name: 'a pane of a page that scrolls', region: 'pane', width: WIDTHS.bar, scrolling: 'page' },
  { name: 'a standard sheet', region: 'sheet', width: WIDTHS.drawer },
  { name: 'a modal sheet', region: 'sheet', width: WIDTHS.bar },
];

/** Declares that a modal works. Its `markup` has the buttons `#show` and `#hide`, and the field `#name`. */
export function modalWorks(visit, head, markup) {
  for (const { name, region, width, scrolling = 'panes' } of PLACES) {
    const body = shell({ [region]: markup }).replace('collapsible', `scrolling="${scrolling}"`);
    const files = { '/index.html': pageOf(body, head) };

    visit(`shows a modal from ${name}`, { files, width }, async ({ page, until, click, reaches }) => {
      if (region === 'sheet') await click('#opener');
      await click('#show');
      await click('#name');
      await page.keyboard.type('Ines');
      await until(() => document.querySelector('#name').value, 'Ines');
      for (const covered of ['#top', '#inbox', '#fab', '#show']) {
        assert.equal(await reaches(covered), false, `${covered} is above the modal.`);
      }

      await click('#hide');
      await until(() => document.querySelector('#name').checkVisibility(), false);
      if (region === 'sheet') await click('#sheet >>> [part~=close-button]');
      await click('#sent');
      await until(() => document.querySelector('#navigation').value, 'sent');
    });
  }
}
