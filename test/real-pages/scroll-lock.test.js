import { expect } from '@open-wc/testing';
import { rect } from '../harness/page.js';
import { destinations, navigation } from '../harness/sample-page.js';
import { assign, change, pressAndSettle } from '../harness/user.js';
import { lines, PANES, scaffold } from './long-pages.js';
import { cleanUpPages, openPage, readTo, waitFor } from './whole-window.js';

const pane = PANES['plain panes'];
const APP = scaffold(
  `<supporting-pane-layout id="layout" fallback="sheet">${pane('main', lines())}${pane('supporting', 'Notes')}</supporting-pane-layout>
  <side-sheet id="sheet" slot="secondary-navigation">Text</side-sheet>
  <side-sheet id="second" slot="secondary-navigation">Text</side-sheet>`,
  'scrolling="page"',
  { primary: navigation(destinations(7)) },
);

const MODALS = {
  'a sheet': ($, open) => assign($('#sheet'), { open }),
  'the drawer': ($, open) => assign($('#app'), { drawerOpen: open }),
  'a pane shown as a sheet': ($, open) => assign($('#layout'), { activePane: open ? 'supporting' : 'main' }),
};

const FULL_HEIGHT = 'html, body { height: 100% } body { overflow-x: hidden }';
const STYLESHEETS = [
  FULL_HEIGHT,
  'body { overflow-x: hidden }',
  'body { height: 100vh; overflow-y: auto }',
  'html { overflow-y: scroll }',
  'html, body { height: 100%; overflow-x: hidden }',
  'html { scroll-behavior: smooth }',
];

const look = ($) => ['#row45', '#top', '#fab'].map((selector) => rect($(selector)));
const rootStyles = () =>
  [document.documentElement, document.body].map((box) => {
    const { overflow, scrollbarGutter, position, padding, scrollPadding } = getComputedStyle(box);
    return [overflow, scrollbarGutter, position, padding, scrollPadding, box.style.cssText];
  });

describe('the scroll lock', () => {
  cleanUpPages();

  for (const [name, css] of [
    ...STYLESHEETS.map((each) => ['a sheet', each]),
    ['the drawer', FULL_HEIGHT],
    ['a pane shown as a sheet', FULL_HEIGHT],
  ]) {
    it(`of ${name} moves nothing under ${css}`, async () => {
      const $ = await openPage(APP, { css });
      await readTo($('#row45'));
      const before = look($);
      await MODALS[name]($, true);
      expect(look($), 'while open').to.eql(before);
      await MODALS[name]($, false);
      expect(look($), 'afterwards').to.eql(before);
    });
  }

  it('moves nothing on a page that has a sheet and no scaffold', async () => {
    const $ = await openPage(
      `<header id="top" style="position:sticky;top:0">Mail</header>${lines()}<side-sheet id="sheet">Text</side-sheet>`,
      { css: FULL_HEIGHT },
    );
    await readTo($('#row45'));
    const before = [rect($('#row45')), rect($('#top'))];
    for (const open of [true, false]) {
      await assign($('#sheet'), { open });
      expect([rect($('#row45')), rect($('#top'))]).to.eql(before);
    }
  });

  it('holds until the last of two sheets has closed, and leaves no trace', async () => {
    const $ = await openPage(APP, { css: FULL_HEIGHT });
    await readTo($('#row45'));
    const [before, styles] = [look($), rootStyles()];
    await assign($('#sheet'), { open: true });
    await assign($('#second'), { open: true });
    await assign($('#sheet'), { open: false });
    await pressAndSettle('PageDown');
    expect(look($), 'with one open').to.eql(before);
    await assign($('#second'), { open: false });
    expect([look($), rootStyles()]).to.eql([before, styles]);
  });

  it('ends when an open sheet is removed', async () => {
    const $ = await openPage(APP, { css: FULL_HEIGHT });
    await readTo($('#row45'));
    const [before, styles] = [look($), rootStyles()];
    await assign($('#sheet'), { open: true });
    await change(() => $('#sheet').remove());
    expect([look($), rootStyles()]).to.eql([before, styles]);
    await pressAndSettle('ArrowDown');
    await waitFor(() => rect($('#row45')).y < before[0].y);
    expect(rect($('#row45')).y).to.be.below(before[0].y);
  });
});
