// What is leaving takes no presses, so only a picture tells whether it is on top.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, tabs } from '../harness/built-pages.js';
import { destinations, navigation } from '../harness/sample-page.js';
import { PANES, scaffold } from './long-pages.js';

const SLOW = 'transition-duration="1000s"';
const SWATCH = '<div id="swatch" slot="" style="width:200px;height:100px;background:red"></div>';
const COVER = '<div style="position:fixed;inset:0;z-index:1000;background:blue"></div>';
const pane = PANES['plain panes'];

const MODALS = {
  'a side sheet': [
    scaffold(`<side-sheet id="sheet">${SWATCH}</side-sheet>`, SLOW),
    (open) => (document.querySelector('#sheet').open = open),
  ],
  'the drawer': [
    scaffold('Text', SLOW, { primary: navigation(SWATCH + destinations(7)) }),
    (open) => (document.querySelector('#app').drawerOpen = open),
  ],
  'a pane shown as a sheet': [
    scaffold(
      `<supporting-pane-layout id="layout" fallback="sheet">${pane('main', 'Text')}${pane('supporting', SWATCH)}</supporting-pane-layout>`,
      SLOW,
    ),
    (open) => (document.querySelector('#layout').activePane = open ? 'supporting' : 'main'),
  ],
};

describe('whatever is modal', () => {
  const newTab = tabs();

  for (const [name, [markup, setOpen]] of Object.entries(MODALS)) {
    it(`is above the page until it has left: ${name}`, async () => {
      const { page, origin } = await newTab({ '/index.html': documentOf(markup + COVER) });
      await page.goto(origin);
      await rest(page);
      await page.evaluate(setOpen, true);
      await rest(page);
      const { x, y } = await (await page.$('#swatch')).boundingBox();
      const look = () =>
        page.screenshot({
          clip: { x: x + 100, y: y + 50, width: 2, height: 2 },
          captureBeyondViewport: false,
          encoding: 'base64',
        });
      const open = await look();

      await page.evaluate(setOpen, false);
      await page.evaluate(async () => {
        for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
      });
      assert.ok((await look()) === open, 'It shows as it starts to leave.');
      await rest(page);
      assert.ok((await look()) !== open, 'It is gone in the end.');
    });
  }
});
