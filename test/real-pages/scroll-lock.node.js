// The runner's own browser hides its scrollbars, and has no wheel.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, tabs } from '../harness/built-pages.js';
import { lines } from './long-pages.js';

describe('the scroll lock, where scrollbars take room', () => {
  const newTab = tabs({ ignoreDefaultArgs: ['--hide-scrollbars'] });

  for (const css of [
    'html { scrollbar-gutter: stable }',
    'html { scrollbar-gutter: stable both-edges }',
    'html, body { height: 100% } html { overflow: hidden } body { overflow: auto }',
    'html, body { height: 100%; overflow-x: hidden } body { scrollbar-gutter: stable both-edges }',
  ]) {
    it(`holds the page still under "${css}"`, async () => {
      const markup = `<style>${css}</style>${lines()}<side-sheet mode="modal" side="bottom">Text</side-sheet>`;
      const { page, origin } = await newTab({ '/index.html': documentOf(markup) });
      const look = () => page.$eval('#row45', (row) => row.getBoundingClientRect().toJSON());
      await page.goto(origin);
      await page.$eval('#row45', (row) => row.scrollIntoView());
      const before = await look();

      await page.$eval('side-sheet', (sheet) => sheet.show());
      await rest(page);
      await page.mouse.move(200, 200);
      await page.mouse.wheel({ deltaY: 300 });
      await page.keyboard.press('PageDown');
      await rest(page);
      assert.deepEqual(await look(), before, 'while open');
      await page.$eval('side-sheet', (sheet) => sheet.close());
      await rest(page);
      assert.deepEqual(await look(), before, 'afterwards');
    });
  }
});
