import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, SCRIPT, STYLESHEET, tabs } from '../harness/built-pages.js';
import { lines, PLACES, scaffold, SCROLLING } from './long-pages.js';

const topOf = (page, selector) => page.$eval(selector, (row) => Math.round(row.getBoundingClientRect().y));

describe('a page that has just loaded', () => {
  const newTab = tabs({ ignoreDefaultArgs: ['--hide-scrollbars'] });

  async function open(html, fragment = '') {
    const { page, origin } = await newTab({ '/index.html': html }, { width: 360, height: 640 });
    await page.goto(`${origin}/${fragment}`);
    await rest(page);
    return page;
  }

  for (const [place, how, head] of [
    ...['the body', 'a pane container in a layout'].map((each) => [each, 'the module', STYLESHEET + SCRIPT]),
    ['the body', 'the module and no stylesheet', `<style>body{margin:0}</style>${SCRIPT}`],
    ['the body', 'the classic script', `${STYLESHEET}<script src="/dist/adaptive-scaffold.iife.js"></script>`],
  ]) {
    it(`shows its fragment in ${place} just below the app bar, with ${how}`, async () => {
      const page = await open(documentOf(scaffold(PLACES[place](lines()), 'scrolling="page"'), head), '#row80');
      const top = await topOf(page, '#row80');
      assert.ok(top >= 63 && top <= 80, `The row is at ${top} px.`);
    });
  }

  for (const [key, place, scrolling] of [
    ...Object.keys(PLACES).map((each) => ['PageDown', each, 'panes']),
    ['Space', 'a pane container', 'panes'],
    ['ArrowDown', 'a pane container', 'panes'],
    ['PageDown', 'a pane container in a layout', 'page'],
  ]) {
    it(`scrolls ${place} on ${key}, with scrolling="${scrolling}"`, async () => {
      const page = await open(documentOf(scaffold(PLACES[place](lines()), `scrolling="${scrolling}"`)));
      const start = await topOf(page, '#row0');
      await page.keyboard.press(key);
      await page.waitForFunction(
        (top) => document.querySelector('#row0').getBoundingClientRect().y < top - 10,
        { timeout: 2000 },
        start,
      );
    });
  }

  for (const scrolling of SCROLLING) {
    it(`gives the first Tab to the skip link, with scrolling="${scrolling}"`, async () => {
      const page = await open(documentOf(scaffold(PLACES['a pane container'](lines()), `scrolling="${scrolling}"`)));
      await page.keyboard.press('Tab');
      assert.equal(await page.$eval('#app', (app) => app.shadowRoot.activeElement?.part.contains('skip-link')), true);
    });
  }

  it('leaves focus and Space to a field with autofocus', async () => {
    const page = await open(documentOf(scaffold(PLACES['a pane container'](`<input autofocus>${lines()}`))));
    await page.keyboard.type('a b');
    assert.equal(await page.$eval('input', (field) => field.value), 'a b');
  });

  for (const css of [
    '',
    'html, body { height: 100% } body { overflow-x: hidden }',
    'html { scrollbar-gutter: stable both-edges }',
    'html { direction: rtl; overflow-y: scroll }',
  ]) {
    it(`moves nothing for a modal sheet where scrollbars take room, under "${css}"`, async () => {
      const markup = scaffold(`<div>${lines()}</div><side-sheet>Text</side-sheet>`, 'scrolling="page"');
      const page = await open(documentOf(markup, `${STYLESHEET}<style>${css}</style>${SCRIPT}`));
      const look = () =>
        page.$$eval('#row45, #top, #sent, #fab', (all) => all.map((each) => each.getBoundingClientRect().toJSON()));
      await page.evaluate(() => scrollTo(0, 2000));
      await rest(page);
      const before = await look();
      for (const method of ['show', 'close']) {
        await page.$eval('side-sheet', (sheet, name) => sheet[name](), method);
        await rest(page);
        assert.deepEqual(await look(), before, `after ${method}()`);
      }
    });
  }
});
