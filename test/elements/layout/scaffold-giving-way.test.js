import { expect } from '@open-wc/testing';
import { engine, layoutCount } from '../../harness/browser.js';
import { animations, painted, rect, settle } from '../../harness/page.js';
import { destinations, navigation } from '../../harness/sample-page.js';
import { hasState, SLOW } from '../../harness/shell.js';
import { assign, canPress, change, clickOn, expectBox, pressAndSettle, until } from '../../harness/user.js';
import { lines, listDetail, PLACES, scaffold, SCROLLING } from '../../real-pages/long-pages.js';
import { cleanUpPages, DESKTOP, expectAt, HEIGHT, openPage } from '../../real-pages/whole-window.js';
import { resizeWindow, TABLET, topOf } from '../../real-pages/whole-window.js';

const appBar = (attributes, slot = 'top-navigation', id = 'top') =>
  `<top-app-bar id="${id}" slot="${slot}" headline="Mail" ${attributes}><button id="${id}-action" slot="trailing">Find</button></top-app-bar>`;
const HIDING = { top: appBar('hide-on-scroll'), primary: navigation(destinations(), 'value="inbox" hide-on-scroll') };
const ALL = { ...HIDING, top: appBar('size="large" hide-on-scroll') };

function scrollerOf($) {
  if ($('#app').scrolling === 'page') return document.scrollingElement;
  const pane = $('[slot=home]')?.assignedSlot.parentElement;
  return pane ?? ($('pane-container') ?? $('#app')).scroller;
}

/** Scrolls, and checks that the content has moved by just that much, in the first frame and at rest. */
async function scroll($, distance, scroller = scrollerOf($)) {
  const [top, offset] = [topOf($('#row0')), scroller.scrollTop];
  scroller.scrollTop += distance;
  await painted();
  expectAt($('#row0'), top - distance, 'in the first frame');
  await settle();
  expectAt($('#row0'), top - distance, 'at rest');
  expect(scroller.scrollTop).to.be.closeTo(offset + distance, 1);
}

const shown = ($) => ['#top-action', '#sent'].map((selector) => canPress($(selector)));
const isContentAt = ($, y) => document.elementFromPoint(100, y).id.startsWith('row');

describe('bars that give way', () => {
  cleanUpPages();

  for (const scrolling of SCROLLING) {
    const open = (body, parts, options) => openPage(scaffold(body, `scrolling="${scrolling}" ${SLOW}`, parts), options);

    describe(`with scrolling="${scrolling}"`, () => {
      for (const [place, wrap] of Object.entries(PLACES)) {
        it(`leave their room to the content of ${place}, and return on a scroll up`, async () => {
          const $ = await open(wrap(lines()), HIDING);
          await scroll($, 400);
          expect(shown($)).to.eql([false, false]);
          expect([isContentAt($, 30), isContentAt($, HEIGHT - 30)]).to.eql([true, true]);
          expectBox($('#fab'), { bottom: HEIGHT - 16 });
          await scroll($, -20);
          expect(shown($)).to.eql([true, true]);
          expectBox($('#fab'), { bottom: HEIGHT - 96 });
        });
      }

      for (const [size, height] of Object.entries({ medium: 112, large: 152 })) {
        it(`a ${size} app bar shrinks, and grows again only at the top`, async () => {
          const $ = await open(lines(), { top: appBar(`size="${size}"`) }, { css: '* { margin: 0; padding: 0 }' });
          expectBox($('#top'), { y: 0, height });
          await scroll($, 400);
          expectBox($('#top'), { y: 0, height: 64 });
          expect([isContentAt($, 80), hasState($('#top'), 'shrunk')]).to.eql([true, true]);
          await scroll($, -200);
          expectBox($('#top'), { y: 0, height: 64 });
          await scroll($, -200);
          expectBox($('#top'), { y: 0, height });
        });
      }

      it('a tall bar that has left returns small', async () => {
        const $ = await open(lines(), ALL, { dir: 'rtl', css: ':root { font-size: 200% }' });
        const { height } = rect($('#top'));
        await scroll($, 100);
        await scroll($, 400);
        expect([hasState($('#top'), 'away'), isContentAt($, 30)]).to.eql([true, true]);
        await scroll($, -50);
        expectBox($('#top'), { y: 0, height: 64 });
        await scroll($, -450);
        expectBox($('#top'), { y: 0, height });
      });

      for (const id of ['top-action', 'sent']) {
        it(`return when #${id} takes focus, and stay for the keyboard`, async () => {
          const $ = await open(lines(), HIDING);
          await scroll($, 1000);
          const top = topOf($('#row30'));
          await change(() => $(`#${id}`).focus());
          expect(canPress($(`#${id}`))).to.equal(true);
          expectAt($('#row30'), top);
          await pressAndSettle('Shift+Tab', 'Tab');
          await scroll($, 200);
          expect([document.activeElement.id, canPress($(`#${id}`))]).to.eql([id, true]);
        });
      }

      it('leave nothing behind when they are turned round on their way out', async () => {
        const $ = await open(lines(), HIDING);
        scrollerOf($).scrollTop = 400;
        await painted();
        for (const animation of animations()) animation.currentTime = 100;
        await change(() => (scrollerOf($).scrollTop = 380));
        expect([...shown($), getComputedStyle($('#top')).translate]).to.eql([true, true, 'none']);
      });

      it('stay for a flyout that is open', async () => {
        const group = `<nav-group id="group" label="Old"><nav-destination id="junk">Junk</nav-destination></nav-group>`;
        const $ = await open(lines(), { primary: navigation(destinations() + group, 'hide-on-scroll') });
        await clickOn($('#group'));
        await scroll($, 400);
        expect([$('#group'), $('#junk')].map((item) => canPress(item))).to.eql([true, true]);
      });

      it('leave although a click has left focus in them', async () => {
        const $ = await open(lines(), HIDING);
        await clickOn($('#sent'));
        await scroll($, 400);
        expect(shown($)).to.eql([false, false]);
      });

      it('do not flicker over content that is only a little taller than its room', async () => {
        const $ = await open('<div id="row0"></div>', { ...ALL, fab: '' });
        const scroller = scrollerOf($);
        const room = rect($('#row0')).height;
        for (const extra of [10, 100, 170]) {
          await change(() => ($('#row0').style.height = `${room + extra}px`));
          const range = scroller.scrollHeight - scroller.clientHeight;
          scroller.scrollTop = range;
          const seen = new Set();
          for (let frames = 0; frames < 5; frames++) {
            await painted();
            seen.add([scroller.scrollTop, $('#top').offsetHeight, hasState($('#top'), 'away')].join());
          }
          const rangeNow = scroller.scrollHeight - scroller.clientHeight;
          expect([seen.size, range, scroller.scrollTop, rangeNow]).to.eql([1, extra, extra, extra]);
          await change(() => (scroller.scrollTop = 0));
          expectBox($('#top'), { y: 0, height: 152 });
        }
      });

      it('let a smooth scroll run to its end', async () => {
        const $ = await open(lines(), ALL);
        const scroller = scrollerOf($);
        scroller.scrollTo({ top: 1500, behavior: 'smooth' });
        await until(() => Math.round(scroller.scrollTop) === 1500);
        expect(shown($)).to.eql([false, false]);
      });

      it('do not cover what a scroll up brings into view', async () => {
        const $ = await open(lines(), HIDING);
        await scroll($, 2000);
        await change(() => $('#row10').scrollIntoView());
        expect(topOf($('#row10'))).to.be.within(63, 80);
      });

      it('return when a short pane replaces the one that scrolled', async () => {
        const $ = await open(listDetail(lines(), 'Short'), HIDING);
        await scroll($, 400);
        await assign($('#layout'), { activePane: 'detail' });
        await until(() => shown($).every(Boolean));
        expectBox($('#top'), { y: 0 });
      });

      it('return when the attribute goes, and the navigation when it becomes a rail', async () => {
        const $ = await open(lines(), HIDING);
        await scroll($, 400);
        const top = topOf($('#row10'));
        await assign($('#top'), { hideOnScroll: false });
        expect(shown($)).to.eql([true, false]);
        expectAt($('#row10'), top);
        await resizeWindow(TABLET);
        await scroll($, 400);
        expect(shown($)).to.eql([true, true]);
      });

      it('a rail moves up into the room of the app bar', async () => {
        const $ = await open(lines(), HIDING, { width: TABLET });
        const top = topOf($('#sent'));
        await scroll($, 400);
        expectAt($('#sent'), top - 64);
      });

      it('stay for a small scroller in the content', async () => {
        const $ = await open(`<div id="box" style="height:150px;overflow:auto">${lines()}</div>`, ALL);
        await scroll($, 400, $('#box'));
        expect([...shown($), rect($('#top')).height]).to.eql([true, true, 152]);
      });

      it('take no more layouts for a long scroll than for a short one', async function () {
        if (engine !== 'chromium') this.skip(); // Only Chromium counts its layouts.
        const $ = await open(`<pane-container>${lines()}</pane-container>`, ALL);
        const scroller = scrollerOf($);
        async function layoutsIn(frames) {
          const before = await layoutCount();
          for (const step of [...Array(frames).fill(60), ...Array(frames).fill(-60)]) {
            scroller.scrollTop += step;
            for (const animation of animations()) animation.currentTime += 10_000;
            await painted();
          }
          await settle();
          return (await layoutCount()) - before;
        }
        const short = await layoutsIn(5);
        expect(short).to.be.above(0);
        expect(await layoutsIn(25)).to.be.at.most(short);
      });
    });
  }

  describe('in a pane’s header', () => {
    const panes = (attributes) =>
      listDetail(
        appBar(attributes, 'header', 'list-bar') + lines(),
        appBar(attributes, 'header', 'other') + lines('x'),
      );

    it('an app bar gives way to its own pane only', async () => {
      const $ = await openPage(scaffold(panes('size="medium" hide-on-scroll'), SLOW), { width: DESKTOP });
      await scroll($, 60);
      expectBox($('#list-bar'), { height: 64 });
      await scroll($, 300);
      expectBox($('#list').scroller, { y: topOf($('#list')) });
      expect([canPress($('#list-bar-action')), rect($('#other')).height]).to.eql([false, 112]);
      await scroll($, -360);
      expectBox($('#list-bar'), { y: topOf($('#list')), height: 112 });
    });

    it('together with the scaffold’s bars', async () => {
      const $ = await openPage(scaffold(panes('size="large"'), SLOW, HIDING));
      await scroll($, 400);
      expectBox($('#list-bar'), { y: 4, height: 64 });
      await scroll($, -400);
      expectBox($('#list-bar'), { y: 68, height: 152 });
    });

    it('a sticky heading follows the bar up', async () => {
      const heading = '<h2 id="heading" style="position:sticky;top:0;margin:0">Today</h2>';
      const $ = await openPage(
        scaffold(`<pane-container>${appBar('hide-on-scroll', 'header', 'bar')}${heading}${lines()}</pane-container>`),
      );
      await scroll($, 400);
      expectAt($('#heading'), topOf($('pane-container')));
    });
  });

  it('an app bar that sticks on a plain page shrinks and leaves', async () => {
    const bar = appBar('size="large" hide-on-scroll style="position:sticky;top:0"');
    const $ = await openPage(bar + lines());
    await scroll($, 100, document.scrollingElement);
    expectBox($('#top'), { y: 0, height: 64 });
    await scroll($, 300, document.scrollingElement);
    expect(isContentAt($, 30)).to.equal(true);
    await scroll($, -400, document.scrollingElement);
    expectBox($('#top'), { y: 0, height: 152 });
  });

  it('set no empty box moving', async () => {
    const $ = await openPage(scaffold(`<pane-container>${lines()}</pane-container>`, SLOW, ALL));
    scrollerOf($).scrollTop = 400;
    await painted();
    const areas = animations().map(({ effect }) => rect(effect.target).width * rect(effect.target).height);
    expect(areas).not.to.be.empty;
    expect(areas).not.to.include(0);
  });

  it('a scroller of the page’s own slides into the room, and keeps its offset', async () => {
    const $ = await openPage(scaffold(`<div id="own" style="overflow:auto">${lines()}</div>`, SLOW, HIDING));
    const top = topOf($('#row0'));
    $('#own').scrollTop = 400;
    await painted();
    expectAt($('#row0'), top - 400, 'in the first frame');
    await settle();
    expect([...shown($), $('#own').scrollTop, topOf($('#own'))]).to.eql([false, false, 400, 4]);
  });
});
