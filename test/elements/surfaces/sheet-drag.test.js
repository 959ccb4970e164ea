import { expect } from '@open-wc/testing';
import { emulateMedia, engine, layoutCount, mouseDown, mouseMove, mouseUp } from '../../harness/browser.js';
import { drag, touch } from '../../harness/finger.js';
import { animations, painted, part, record, rect, settle } from '../../harness/page.js';
import { assign, centre, change, expectBox, modalCount, until } from '../../harness/user.js';
import { scaffold } from '../../real-pages/long-pages.js';
import { openPage, PHONE, resizeWindow, TABLET } from '../../real-pages/whole-window.js';
import { cleanUpDrags, leftOvers, openSheet, ROWS, topOfPanel } from './sheet-pages.js';

const types = (events) => events.map(({ type }) => type);

describe('dragging a modal sheet', () => {
  cleanUpDrags();

  for (const [side, dir, by] of [
    ['bottom', 'ltr', { y: 90 }],
    ['end', 'ltr', { x: 195 }],
    ['start', 'rtl', { x: 195 }],
    ['end', 'rtl', { x: -195 }],
  ]) {
    it(`to its edge dismisses it (${side}, ${dir})`, async () => {
      const { sheet, panel } = await openSheet(`open side="${side}"`, undefined, { dir });
      const events = record(sheet, 'cancel', 'open-change', 'closed');
      const { x, y, width, height } = rect(panel);
      const finger = await touch({ x: x + (by.x < 0 ? 250 : 100), y: y + 100 });
      await finger.moveBy(by);
      expectBox(panel, { x: x + (by.x ?? 0), y: y + (by.y ?? 0), width, height });
      const share = by.x ? 195 / width : 90 / height;
      expect(Number(getComputedStyle(part(sheet, 'scrim')).opacity)).to.be.closeTo(1 - share, 0.01);
      await finger.lift();
      await settle();
      expect([types(events), modalCount(), leftOvers(sheet)]).to.eql([['cancel', 'open-change', 'closed'], 0, []]);
    });
  }

  it('a short way leaves it, and a flick as short dismisses it from where it is', async () => {
    const { sheet, panel } = await openSheet('open side="bottom"', undefined, {
      scaffold: 'transition-duration="99s"',
    });
    const before = rect(panel);
    await drag(topOfPanel(panel), { y: 48 });
    await settle();
    expect([sheet.open, rect(panel), leftOvers(sheet)]).to.eql([true, before, []]);

    const finger = await touch(topOfPanel(panel));
    await finger.moveBy({ y: 30 }, { steps: 1 });
    await finger.moveBy({ y: 18 }, { speed: 0.15 });
    await finger.flick();
    const motions = animations();
    const yAt = (time) => {
      for (const motion of motions) motion.currentTime = time;
      return rect(panel).y;
    };
    expect(sheet.open).to.equal(false);
    expect(yAt(0)).to.be.closeTo(before.y + 48, 1);
    expect((yAt(20) - yAt(0)) / 20, 'its speed').to.be.closeTo(0.15, 0.03);
  });

  it('springs back if `cancel` is cancelled', async () => {
    const { sheet, panel } = await openSheet('open side="bottom"');
    const before = rect(panel);
    sheet.addEventListener('cancel', (event) => event.preventDefault());
    await drag(topOfPanel(panel), { y: 150 });
    await settle();
    expect([sheet.open, rect(panel), leftOvers(sheet)]).to.eql([true, before, []]);
  });

  it('catches it in mid-motion, and `opened` waits for its rest', async () => {
    const { sheet, panel } = await openSheet('side="bottom"', ROWS, { scaffold: 'transition-duration="1000s"' });
    const events = record(sheet, 'opened');
    sheet.show();
    await painted();
    for (const motion of animations()) motion.currentTime = 200_000;
    const finger = await touch(topOfPanel(panel));
    await painted();
    const { y } = rect(panel);
    await finger.moveBy({ y: -30 });
    expectBox(panel, { y: y - 30 });
    expect(events).to.have.length(0);
    await finger.flick();
    await settle();
    expect([events.length, leftOvers(sheet)]).to.eql([1, []]);
    expectBox(panel, { y: 56 });
  });

  for (const [name, interrupt] of Object.entries({
    'a second finger': (finger) => finger.addSecond({ x: 300, y: 600 }),
    'a change of side': (finger, sheet) => assign(sheet, { side: 'end' }),
    'a change of mode': (finger, sheet) => assign(sheet, { mode: 'standard' }),
    'a resize': () => resizeWindow(TABLET),
    'a move in the page': (finger, sheet) => change(() => sheet.parentNode.append(sheet)),
    'closing and opening': async (finger, sheet) => {
      await assign(sheet, { open: false });
      await assign(sheet, { open: true });
    },
  })) {
    it(`ends cleanly on ${name}`, async () => {
      const { sheet, panel } = await openSheet('open side="bottom"');
      const finger = await touch(topOfPanel(panel));
      await finger.moveBy({ y: 90 });
      await interrupt(finger, sheet);
      await finger.moveBy({ y: 10 }, { steps: 1 });
      await finger.lift();
      await settle();
      expect([sheet.open, leftOvers(sheet)]).to.eql([true, []]);
    });
  }

  it('ends cleanly when the system takes the touch', async () => {
    const { sheet, panel } = await openSheet('open side="bottom"');
    const finger = await touch(topOfPanel(panel));
    await finger.moveBy({ y: 90 });
    await finger.cancel();
    await settle();
    expect([sheet.open, leftOvers(sheet)]).to.eql([true, []]);
  });

  for (const [name, side, content] of [
    ['a carousel', 'end', '<div id="own" style="overflow:auto"><p style="width:900px">Photos</p></div>'],
    ['a slider', 'end', '<input id="own" type="range">'],
    ['a map', 'bottom', '<div id="own" style="height:300px;touch-action:none"></div>'],
    ['content that takes the press', 'bottom', '<p id="own" onpointerdown="event.preventDefault()">Pad</p>'],
    ['a field that has focus', 'end', '<input id="own" value="Text">'],
    ['selected text', 'end', '<p id="own" data-selected>Text</p>'],
  ]) {
    it(`leaves ${name} its own gesture`, async () => {
      const { $, panel } = await openSheet(`open side="${side}"`, content);
      $('input')?.focus();
      if ($('[data-selected]')) getSelection().selectAllChildren($('#own'));
      const before = rect(panel);
      const finger = await touch(centre($('#own')));
      await finger.moveBy(side === 'end' ? { x: 60 } : { y: 60 });
      expect(rect(panel)).to.eql(before);
    });
  }

  it('waits until its content has scrolled to its top', async () => {
    const { sheet, content } = await openSheet('open side="bottom"', ROWS);
    await change(() => (content.scrollTop = 600));
    await drag({ x: 200, y: 300 }, { y: 150 });
    if (engine === 'chromium') await until(() => content.scrollTop < 600);
    expect(sheet.open).to.equal(true);
    await change(() => (content.scrollTop = 0));
    await drag({ x: 200, y: 300 }, { y: 150 });
    expect(sheet.open).to.equal(false);
  });

  it('does not follow the link that it began on', async () => {
    const { $ } = await openSheet('open side="bottom"', '<a id="link" href="#followed">A link</a>');
    const clicks = record($('#link'), 'click');
    await drag(centre($('#link')), { y: 12 });
    await settle();
    expect([clicks.length, location.hash]).to.eql([0, '']);
  });

  it('is not for a mouse, nor for a standard sheet', async () => {
    const { sheet, panel } = await openSheet('open side="bottom"');
    const { x, y } = topOfPanel(panel);
    await mouseMove(x, y);
    await mouseDown();
    await mouseMove(x, y + 150);
    await mouseUp();
    await assign(sheet, { mode: 'standard' });
    getSelection().removeAllRanges();
    await drag(topOfPanel(panel), { y: 150 });
    expect(sheet.open).to.equal(true);
  });

  it('moves only the inner of two', async () => {
    const { $, sheet } = await openSheet(
      'open side="bottom"',
      '<side-sheet id="inner" side="bottom">Text</side-sheet>',
    );
    await assign($('#inner'), { open: true });
    await drag({ x: 200, y: 400 }, { y: 150 });
    await settle();
    expect([sheet.open, $('#inner').open]).to.eql([true, false]);
  });

  it('that is a pane fires `pane-back`', async () => {
    const $ = await openPage(
      scaffold(`<supporting-pane-layout id="layout" fallback="sheet" active-pane="supporting">
        <p slot="main">Main</p><p slot="supporting" style="height:200px">Notes</p>
      </supporting-pane-layout>`),
    );
    const events = record($('#layout'), 'pane-back');
    await drag(topOfPanel(part($('#layout'), 'sheet')), { y: 90 });
    await settle();
    expect([events.length, $('#layout').activePane, modalCount()]).to.eql([1, 'main', 0]);
  });

  describe('with real touches', () => {
    beforeEach(function () {
      if (engine !== 'chromium') this.skip();
    });

    it('lays nothing out', async () => {
      const { panel } = await openSheet('open side="bottom" detents="0.5, 1"', ROWS);
      const finger = await touch(topOfPanel(panel));
      await finger.moveBy({ y: -40 });
      const before = await layoutCount();
      await finger.moveBy({ y: -200 }, { steps: 10 });
      expect(await layoutCount()).to.equal(before);
    });

    it('sideways does not leave the page', async () => {
      history.pushState(null, '');
      const steps = record(window, 'popstate');
      await openSheet('open side="bottom"', ROWS);
      const finger = await touch({ x: 10, y: 300 });
      await finger.moveBy({ x: PHONE - 20 }, { steps: 12 });
      await finger.flick();
      await drag({ x: 200, y: 300 }, { y: -60 });
      await settle();
      expect(steps).to.have.length(0);
    });

    it('follows the finger under reduced motion, and settles at once', async () => {
      await emulateMedia({ reducedMotion: 'reduce' });
      const { sheet, panel } = await openSheet('open side="bottom"');
      const { y } = rect(panel);
      const finger = await touch(topOfPanel(panel));
      await finger.moveBy({ y: 45 });
      expectBox(panel, { y: y + 45 });
      await finger.lift();
      expect([animations(), rect(panel).y, leftOvers(sheet)]).to.eql([[], y, []]);
      await emulateMedia({});
    });
  });
});

describe('`opened` and `closed`', () => {
  cleanUpDrags();

  it('come when the motion has ended, and not for one that was turned round', async () => {
    const { sheet } = await openSheet('', 'Text', { scaffold: 'transition-duration="1000s"' });
    const events = record(sheet, 'opened', 'closed');
    for (const open of [true, false, true]) {
      sheet.open = open;
      await painted();
      for (const motion of animations()) motion.currentTime = 100_000;
    }
    expect(types(events)).to.eql([]);
    await settle();
    await assign(sheet, { mode: 'standard' });
    await assign(sheet, { open: false });
    expect(types(events)).to.eql(['opened', 'closed']);
  });

  it('come with no motion too, but not for a sheet that starts open', async () => {
    const { sheet } = await openSheet('open', 'Text', { scaffold: 'transition-duration="0"' });
    const events = record(sheet, 'open-change', 'opened', 'closed');
    for (const open of [false, true]) await assign(sheet, { open });
    expect(types(events)).to.eql(['open-change', 'closed', 'open-change', 'opened']);
  });
});

describe('dragging the modal drawer', () => {
  cleanUpDrags();

  for (const [dir, edge, inward] of [
    ['ltr', 10, 1],
    ['rtl', PHONE - 10, -1],
  ]) {
    it(`pulls it out with swipe-open, and puts it back without a choice (${dir})`, async () => {
      const $ = await openPage(scaffold('Text', 'navigation="modal" swipe-open'), { dir });
      const finger = await touch({ x: edge, y: 300 });
      await finger.moveBy({ x: 210 * inward });
      expectBox(part($('#app'), 'drawer'), dir === 'ltr' ? { right: 210 } : { x: PHONE - 210 });
      await finger.lift();
      await settle();
      expect([$('#app').drawerOpen, leftOvers($('#app'))]).to.eql([true, []]);

      const choices = record($('#app'), 'click');
      await drag({ x: edge + 250 * inward, y: centre($('#sent')).y }, { x: -210 * inward });
      await settle();
      expect([$('#app').drawerOpen, choices.length, modalCount()]).to.eql([false, 0, 0]);
    });
  }

  it('leaves it closed after a short or cancelled pull, one from elsewhere, or without swipe-open', async () => {
    const css = 'html { overscroll-behavior: none }';
    const $ = await openPage(scaffold('Text', 'navigation="modal" swipe-open'), { css });
    const isOpenAfter = async (gesture) => {
      await gesture;
      await settle();
      return $('#app').drawerOpen;
    };
    expect(await isOpenAfter(drag({ x: 10, y: 300 }, { x: 150 })), 'short').to.equal(false);
    const finger = await touch({ x: 10, y: 300 });
    await finger.moveBy({ x: 300 });
    expect(await isOpenAfter(finger.cancel()), 'cancelled').to.equal(false);
    expect(await isOpenAfter(drag({ x: 70, y: 300 }, { x: 300 })), 'from elsewhere').to.equal(false);
    await assign($('#app'), { swipeOpen: false });
    expect(await isOpenAfter(drag({ x: 10, y: 300 }, { x: 300 })), 'without').to.equal(false);
  });
});
