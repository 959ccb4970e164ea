import { expect } from '@open-wc/testing';
import { part, rect, settle } from '../harness/page.js';
import { destinations, navigation } from '../harness/sample-page.js';
import { ancestry, assign, canPress, change, clickOn, focusName, pressAndSettle } from '../harness/user.js';
import { lines, listDetail, PANES, PLACES, scaffold } from './long-pages.js';
import {
  cleanUpPages,
  DESKTOP,
  expectAt,
  expectInView,
  openPage,
  PHONE,
  readTo,
  resizeWindow,
  TABLET,
  topOf,
} from './whole-window.js';

const page = (body, parts) => scaffold(body, 'scrolling="page"', parts);
const HEADING = '<h2 id="heading" style="position:sticky;top:64px;margin:0">Today</h2>';
const buttons = (slot) => ['one', 'two'].map((id) => `<button id="${id}" slot="${slot}">${id}</button>`).join('');

describe('scrolling="page"', () => {
  cleanUpPages();

  describe('using what sticks never moves the page', () => {
    const top = `<top-app-bar id="top" slot="top-navigation" headline="Mail">${buttons('trailing')}</top-app-bar>`;
    const sheet = `<side-sheet open slot="secondary-navigation">${buttons('')}</side-sheet>`;
    const bottom = `<div slot="bottom-navigation">${buttons('')}</div>`;

    for (const [name, markup, options, from, key, to] of [
      ['the app bar', page(lines(), { top }), {}, 'one', 'Tab', 'two'],
      ['the app bar, backwards', page(lines(), { top }), {}, 'two', 'Shift+Tab', 'one'],
      ['the app bar, right to left', page(lines(), { top }), { dir: 'rtl' }, 'one', 'Tab', 'two'],
      ['the app bar, in a shadow root', page(lines(), { top }), { shadow: true }, 'one', 'Tab', 'two'],
      ['the bar', page(lines()), {}, 'inbox', 'Tab', 'sent'],
      ['the bar, by arrow keys', page(lines()), {}, 'inbox', 'ArrowRight', 'sent'],
      ["the page's own bottom bar", page(lines() + bottom), {}, 'one', 'Tab', 'two'],
      ['the rail', page(lines()), { width: TABLET }, 'inbox', 'ArrowDown', 'sent'],
      ['a standard sheet', page(lines() + sheet), { width: DESKTOP }, 'one', 'Tab', 'two'],
    ]) {
      it(`keys in ${name}`, async () => {
        const $ = await openPage(markup, options);
        $(`#${from}`).focus({ preventScroll: true });
        const before = await readTo($('#row45'));
        await pressAndSettle(key);
        expect($(`#${to}`).matches(':focus-within'), `${to} has focus`).to.equal(true);
        expectAt($('#row45'), before);
      });
    }

    for (const id of ['one', 'sent', 'fab']) {
      it(`focus() on #${id}`, async () => {
        const $ = await openPage(page(lines(), { top }));
        const before = await readTo($('#row45'));
        await change(() => $(`#${id}`).focus());
        expectAt($('#row45'), before);
      });
    }

    it('but a router that scrolls, and then focuses the app bar, has its way', async () => {
      const $ = await openPage(page(lines(), { top }));
      await readTo($('#row45'));
      await change(() => {
        scrollTo(0, 500);
        $('#one').focus({ preventScroll: true });
      });
      expect(scrollY).to.equal(500);
    });

    it('typing in a field in the app bar', async () => {
      const search = '<top-app-bar slot="top-navigation"><input id="search" slot="trailing"></top-app-bar>';
      const $ = await openPage(page(lines(), { top: search }));
      const before = await readTo($('#row45'));
      await clickOn($('#search'));
      await pressAndSettle('a', 'b');
      expect($('#search').value).to.equal('ab');
      expectAt($('#row45'), before);
    });

    it('opening the drawer from the menu button, and closing it', async () => {
      const $ = await openPage(page(lines(), { primary: navigation(destinations(7)) }));
      const before = await readTo($('#row45'));
      await clickOn(part($('#top'), 'menu-button'));
      expect($('#app').drawerOpen).to.equal(true);
      await pressAndSettle('Escape');
      expect(focusName()).to.equal('menu-button');
      expectAt($('#row45'), before);
    });
  });

  describe('the bars hide nothing that is brought into view', () => {
    for (const [place, wrap] of Object.entries(PLACES)) {
      it(`scrollIntoView() in ${place} stops at the bars`, async () => {
        const $ = await openPage(page(wrap(lines())));
        await change(() => $('#row80').scrollIntoView());
        expect(rect($('#row80')).y - rect($('#top')).bottom, 'under the app bar').to.be.within(-1, 16);
        await change(() => $('#row120').scrollIntoView({ block: 'end' }));
        expect(rect($('#navigation')).y - rect($('#row120')).bottom, 'over the bar').to.be.at.least(-1);
      });
    }

    for (const [bar, key, from, to, top] of [
      ['app bar', 'Shift+Tab', 'two', 'one', 10],
      ['bar', 'Tab', 'one', 'two', 590],
    ]) {
      it(`${key} to a button behind the ${bar} brings it out`, async () => {
        const spaced = buttons('').replace('</button>', `$&${lines('gap', 3)}`);
        const $ = await openPage(page(`<div>${lines('row', 40)}${spaced}${lines('end', 40)}</div>`));
        $(`#${from}`).focus();
        await change(() => scrollBy(0, topOf($(`#${to}`)) - top));
        await pressAndSettle(key);
        expect(focusName()).to.equal(to);
        expectInView($(`#${to}`));
      });
    }
  });

  describe('content wider than the window scrolls sideways', () => {
    const TABLE = '<table style="width:1500px"><tr><td style="width:1400px">First<td id="last">Last</table>';
    const scrollsForUser = (box) =>
      box === document.documentElement
        ? !['hidden', 'clip'].includes(getComputedStyle(box).overflowX)
        : ['auto', 'scroll'].includes(getComputedStyle(box).overflowX);

    for (const [place, wrap, dir] of [
      ...Object.entries(PLACES).map((entry) => [...entry, 'ltr']),
      ['the body', PLACES['the body'], 'rtl'],
    ]) {
      it(`in ${place}, ${dir}`, async () => {
        const $ = await openPage(page(wrap(TABLE + lines())), { dir });
        for (const box of ancestry($('#last')).filter(scrollsForUser)) box.scrollLeft = dir === 'rtl' ? -2000 : 2000;
        await settle();
        expectInView($('#last'));
        expect($('#app').navigationMode).to.equal('bar');
      });

      it(`while a heading sticks, in ${place}, ${dir}`, async () => {
        const $ = await openPage(page(wrap(HEADING + TABLE + lines())), { dir });
        await readTo($('#row45'));
        expectAt($('#heading'), 64);
        await change(() => scrollTo(dir === 'rtl' ? -2000 : 2000, 0));
        expectInView($('#last'));

        await change(() => $('table').remove());
        expect(document.documentElement.scrollWidth).to.equal(document.documentElement.clientWidth);
      });
    }
  });

  describe('a sticky heading sticks', () => {
    for (const width of [PHONE, DESKTOP]) {
      for (const [place, wrap] of Object.entries(PLACES)) {
        it(`in ${place} at ${width} px`, async () => {
          const $ = await openPage(page(wrap(HEADING + lines())), { width });
          await readTo($('#row45'));
          expect(scrollY, 'the document has scrolled').to.be.above(1500);
          expectAt($('#heading'), 64);
        });
      }
    }
  });

  describe('each pane has a position of its own', () => {
    const LAYOUTS = Object.entries(PANES).flatMap(([kind, pane]) => {
      const layout = (tag, first, second, attributes = '') =>
        `<${tag} id="layout" ${attributes}>${pane(first, lines('item'))}${pane(second, lines())}</${tag}>`;
      return [
        [`list-detail with ${kind}`, layout('list-detail-layout', 'list', 'detail'), 'detail'],
        [
          `a supporting pane with ${kind}`,
          layout('supporting-pane-layout', 'main', 'supporting', 'fallback="hide"'),
          'supporting',
        ],
        [`two panes with ${kind}`, layout('two-pane-layout', 'home', 'album'), 'album'],
      ];
    });

    for (const [name, markup, second] of LAYOUTS) {
      it(`in ${name}`, async () => {
        const $ = await openPage(page(markup));
        const start = topOf($('#item0'));
        const before = await readTo($('#item70'));
        await change(() => $('#layout').navigateTo(second));
        expectAt($('#row0'), start, 'in the new pane');
        await readTo($('#row20'));
        await change(() => $('#layout').back());
        expectAt($('#item70'), before, 'after going back');
      });
    }

    for (const [name, options, detail, attributes] of [
      ['when the detail is too short to scroll', {}, lines('row', 2), ''],
      ['in a shadow root', { shadow: true }, lines(), ''],
      ['with no motion', {}, lines(), 'transition-duration="0"'],
    ]) {
      it(`${name}, as active-pane changes`, async () => {
        const markup = scaffold(listDetail(lines('item'), detail), `scrolling="page" ${attributes}`);
        const $ = await openPage(markup, options);
        const before = await readTo($('#item70'));
        await assign($('#layout'), { activePane: 'detail' });
        expectInView($('#row0'));
        await assign($('#layout'), { activePane: 'list' });
        expectAt($('#item70'), before);
      });
    }

    it('when the user clicks an item, and then the back button', async () => {
      const list = `${lines('item', 70)}<button id="choice">Open</button>${lines('more', 70)}`;
      const $ = await openPage(page(listDetail(list, `<top-app-bar id="bar" slot="header"></top-app-bar>${lines()}`)));
      $('#choice').onclick = () => $('#layout').navigateTo('detail', 70);
      const before = await readTo($('#choice'));
      await clickOn($('#choice'));
      expectInView($('#row0'));
      await clickOn(part($('#bar'), 'back-button'));
      expect(focusName()).to.equal('choice');
      expectAt($('#choice'), before);
    });

    it('a pane that opens as a sheet leaves the page where it is', async () => {
      const pane = PANES['plain panes'];
      const $ = await openPage(
        page(
          `<supporting-pane-layout id="layout" fallback="sheet">${pane('main', lines('item'))}${pane('supporting', lines())}</supporting-pane-layout>`,
        ),
      );
      const before = await readTo($('#item70'));
      await change(() => $('#layout').navigateTo('supporting'));
      expectInView($('#row0'));
      await readTo($('#row100'));
      expectInView($('#row100'));
      expectAt($('#item70'), before, 'behind the sheet');
      await change(() => $('#layout').back());
      expectAt($('#item70'), before, 'afterwards');
    });

    it('the detail stays where it is when its list joins it and leaves', async () => {
      const $ = await openPage(page(listDetail(lines('item'), lines())));
      await readTo($('#item100'));
      await change(() => $('#layout').navigateTo('detail', 100));
      await readTo($('#row40'));
      for (const width of [DESKTOP, PHONE]) {
        await resizeWindow(width);
        expect(canPress($('#row40')), `at ${width} px`).to.equal(true);
      }
    });
  });
});
