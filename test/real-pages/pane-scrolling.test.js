import { expect } from '@open-wc/testing';
import { rect, settle } from '../harness/page.js';
import { ancestry, assign, change, clickOn, focusName, pressAndSettle } from '../harness/user.js';
import { lines, listDetail, PANES, PLACES, scaffold, SCROLLING } from './long-pages.js';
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
  waitFor,
} from './whole-window.js';

const supporting = (content, { pane = PANES['plain panes'], attributes = '' } = {}) =>
  `<supporting-pane-layout id="layout" fallback="sheet" ${attributes}>${pane('main', '<button id="opener">Notes</button>')}${pane('supporting', content)}</supporting-pane-layout>`;

describe('what scrolls in a shell', () => {
  cleanUpPages();

  describe('owns its absolutely positioned content', () => {
    const CONTENT = `<button id="first">First</button>${lines('row', 60)}
      <label id="label" style="display:block"><input id="box" type="checkbox" style="position:absolute;opacity:0">Agree</label>${lines('end', 5)}`;

    for (const [place, body] of Object.entries({
      ...Object.fromEntries(Object.entries(PLACES).map(([name, wrap]) => [name, wrap(CONTENT)])),
      'the secondary body': `Text<div slot="secondary-body">${CONTENT}</div>`,
      'a modal sheet': `<side-sheet open>${CONTENT}</side-sheet>`,
      'a standard sheet': `<side-sheet open mode="standard" width="200" slot="secondary-navigation">${CONTENT}</side-sheet>`,
      'a pane shown as a sheet': supporting(CONTENT, { attributes: 'active-pane="supporting"' }),
    })) {
      it(`Tab to a hidden checkbox scrolls ${place}, and nothing else`, async () => {
        const $ = await openPage(scaffold(body));
        $('#first').focus();
        await pressAndSettle('Tab');
        expect(focusName()).to.equal('box');
        expectInView($('#label'));
        expect([topOf($('#top')), document.documentElement.scrollHeight]).to.eql([0, innerHeight]);
      });
    }

    for (const [name, markup] of Object.entries({
      'a pane container': `<pane-container height="400">${CONTENT}</pane-container>`,
      'an adaptive layout': `<div style="height:400px"><adaptive-layout><div>${CONTENT}</div></adaptive-layout></div>`,
    })) {
      it(`in ${name} with no scaffold`, async () => {
        const $ = await openPage(markup);
        $('#first').focus();
        await pressAndSettle('Tab');
        expectInView($('#label'));
        expect(scrollY).to.equal(0);
      });
    }
  });

  for (const [kind, pane] of Object.entries(PANES)) {
    describe(`with ${kind}`, () => {
      it('a supporting pane keeps its position into a sheet and out again', async () => {
        const $ = await openPage(scaffold(supporting(lines(), { pane })), { width: DESKTOP });
        await change(() => $('#layout').navigateTo('supporting'));
        await change(() => $('#row119').scrollIntoView());
        for (const width of [TABLET, PHONE]) {
          await resizeWindow(width);
          expectInView($('#row120'), `at ${width} px`);
        }
        await change(() => $('#row59').scrollIntoView());
        await resizeWindow(DESKTOP);
        expectInView($('#row60'), 'in its column again');
      });

      it('a supporting pane keeps its position while its sheet is closed', async () => {
        const $ = await openPage(scaffold(supporting(lines(), { pane })), { width: DESKTOP });
        await change(() => $('#row119').scrollIntoView());
        await resizeWindow(PHONE);
        for (const time of ['first', 'second']) {
          await change(() => $('#layout').navigateTo('supporting'));
          expectInView($('#row120'), `the ${time} time`);
          await change(() => $('#layout').back());
        }
      });

      it('a supporting pane that has become a sheet starts a new key at the top', async () => {
        const $ = await openPage(scaffold(supporting(lines(), { pane })), { width: DESKTOP });
        await change(() => $('#row119').scrollIntoView());
        await resizeWindow(PHONE);
        await change(() => $('#layout').navigateTo('supporting', 'other notes'));
        expectInView($('#row0'));
      });

      it('the extra pane of a list-detail keeps its position into a sheet', async () => {
        const $ = await openPage(
          scaffold(
            `<list-detail-layout id="layout" panes="3" fallback="sheet">${pane('list', 'List')}${pane('detail', 'Detail')}${pane('extra', lines())}</list-detail-layout>`,
            'navigation="rail"',
          ),
          { width: DESKTOP },
        );
        await change(() => $('#layout').navigateTo('extra'));
        await change(() => $('#row119').scrollIntoView());
        await assign($('#layout'), { panes: 2 });
        expectInView($('#row120'));
      });

      for (const [scrolling, width] of [
        ['panes', PHONE],
        ['page', PHONE],
        ['panes', DESKTOP],
      ]) {
        describe(`with scrolling="${scrolling}" at ${width} px`, () => {
          async function readFirstItem() {
            const markup = scaffold(listDetail(lines('item'), lines(), { pane }), `scrolling="${scrolling}"`);
            const $ = await openPage(markup, { width });
            await change(() => $('#layout').navigateTo('detail', 0));
            return { $, start: topOf($('#row0')), reading: await readTo($('#row35')) };
          }

          it('a new key starts at the top', async () => {
            const { $, start } = await readFirstItem();
            await change(() => $('#layout').back());
            await change(() => $('#layout').navigateTo('detail', 1));
            expectAt($('#row0'), start);
          });

          it('a new key is at the top when pane-change fires, so a listener can scroll', async () => {
            const { $, start } = await readFirstItem();
            const seen = [];
            $('#layout').addEventListener('pane-change', () => {
              seen.push(topOf($('#row0')));
              $('#row90').scrollIntoView({ block: 'center' });
            });
            await change(() => $('#layout').navigateTo('detail', 1));
            expect(seen).to.eql([start]);
            expectInView($('#row90'));
          });

          it('the same key keeps its position', async () => {
            const { $, reading } = await readFirstItem();
            await change(() => $('#layout').back());
            await change(() => $('#layout').navigateTo('detail', 0));
            expectAt($('#row35'), reading);
          });
        });
      }

      it('a new key leaves the list beside it where it is', async () => {
        const $ = await openPage(scaffold(listDetail(lines('item'), lines(), { pane })), { width: DESKTOP });
        const before = await readTo($('#item70'));
        for (const key of [70, 71]) await change(() => $('#layout').navigateTo('detail', key));
        expectAt($('#item70'), before);
      });

      it('a new key starts at the top in a sheet', async () => {
        const $ = await openPage(scaffold(supporting(lines(), { pane })));
        await change(() => $('#layout').navigateTo('supporting', 'a'));
        await readTo($('#row35'));
        await change(() => $('#layout').navigateTo('supporting', 'b'));
        expectInView($('#row0'));
      });
    });
  }

  describe('answers keys in a sheet that has just opened', () => {
    const sheet = (attributes = '') =>
      `<button id="opener">Filters</button><side-sheet id="sheet" headline="Filters" ${attributes}>${lines()}</side-sheet>`;
    const show = ($) => $('#sheet').show();
    const navigate = ($) => $('#layout').navigateTo('supporting');

    for (const [name, key, body, open] of [
      ['a side sheet', 'PageDown', sheet(), show],
      ['a side sheet', 'Space', sheet(), show],
      ['a side sheet', 'ArrowDown', sheet(), show],
      ['a bottom sheet', 'PageDown', sheet('side="bottom"'), show],
      ['a plain pane', 'PageDown', supporting(lines()), navigate],
      ['a pane container', 'PageDown', supporting(lines(), { pane: PANES['pane containers'] }), navigate],
    ]) {
      it(`${key} in ${name}`, async () => {
        const $ = await openPage(scaffold(body));
        $('#opener').onclick = () => open($);
        await clickOn($('#opener'));
        const start = topOf($('#row0'));
        await pressAndSettle(key);
        await waitFor(() => topOf($('#row0')) < start);
        expect(rect($('#row0')).height, 'the sheet is still open').to.equal(50);
        expect(topOf($('#row0'))).to.be.below(start);
      });
    }
  });

  describe('ends clear of the FAB', () => {
    const CONTENT = `${lines('row', 40)}<div style="text-align:end"><button id="last" style="height:40px">Delete</button></div>`;

    async function scrollToEnd(element) {
      for (const box of ancestry(element)) box.scrollTop = box.scrollHeight;
      await settle();
    }

    for (const scrolling of SCROLLING) {
      for (const [place, wrap, dir] of [
        ...Object.entries(PLACES).map((entry) => [...entry, 'ltr']),
        ['a pane container', PLACES['a pane container'], 'rtl'],
      ]) {
        it(`in ${place}, with scrolling="${scrolling}", ${dir}`, async () => {
          const $ = await openPage(scaffold(wrap(CONTENT), `scrolling="${scrolling}"`), { dir });
          await scrollToEnd($('#last'));
          expect(rect($('#last')).bottom).to.be.at.most(rect($('#fab')).y);
          expectInView($('#last'));
        });
      }

      it(`when the FAB is large and comes late, with scrolling="${scrolling}"`, async () => {
        const $ = await openPage(scaffold(PLACES['the body'](CONTENT), `scrolling="${scrolling}"`, { fab: '' }));
        const fab = '<button id="fab" slot="fab" style="display:block;width:96px;height:96px">+</button>';
        await change(() => $('#app').insertAdjacentHTML('beforeend', fab));
        await scrollToEnd($('#last'));
        expect(rect($('#last')).bottom).to.be.at.most(rect($('#fab')).y);
      });

      for (const [name, parts, width] of [
        ['there is no FAB', { fab: '' }, PHONE],
        ['the FAB is in the rail', {}, TABLET],
      ]) {
        it(`and leaves no such room when ${name}, with scrolling="${scrolling}"`, async () => {
          const markup = scaffold(PLACES['a pane container'](CONTENT), `scrolling="${scrolling}"`, parts);
          const $ = await openPage(markup, { width });
          await scrollToEnd($('#last'));
          const floor = width === PHONE ? rect($('#navigation')).y : innerHeight;
          expect(floor - rect($('#last')).bottom).to.be.within(0, 24);
        });
      }
    }
  });
});
