import { expect } from '@open-wc/testing';
import { engine, mouseDown, mouseMove, mouseUp } from '../../harness/browser.js';
import { drag, touch } from '../../harness/finger.js';
import { isVisible, part, record, rect, settle, warningsOf } from '../../harness/page.js';
import { assign, canPress, centre, change, clickOn, expectBox, pressAndSettle, until } from '../../harness/user.js';
import { expectInView, HEIGHT } from '../../real-pages/whole-window.js';
import { ACTIONS, cleanUpDrags, leftOvers, openSheet, ROWS, topOfPanel } from './sheet-pages.js';

const DETENTS = 'open side="bottom" detents="0.25, 0.5, 1"';
const BAR = 80;

describe('a bottom sheet with detents', () => {
  cleanUpDrags();

  for (const [mode, floor] of [
    ['modal', HEIGHT],
    ['standard', HEIGHT - BAR],
  ]) {
    it(`steps through them by its handle, with everything in reach at each (${mode})`, async () => {
      const { $, sheet, panel } = await openSheet(`${DETENTS} mode="${mode}"`, ROWS + ACTIONS);
      const events = record(sheet, 'detent-change');
      const body = rect($('#body'));
      for (const detent of [0.25, 0.5, 1]) {
        expect([sheet.detent, leftOvers(sheet), rect($('#body'))]).to.eql([detent, [], body]);
        expectBox(panel, { y: Math.max(0, floor - detent * HEIGHT), bottom: floor });
        for (const element of [$('#row29'), $('#done'), part(sheet, 'handle')]) {
          element.scrollIntoView({ block: 'nearest' });
          expectInView(element, `at ${detent}`);
        }
        await clickOn(part(sheet, 'handle'));
      }
      expect(events.map(({ detail }) => detail)).to.eql([{ detent: 0.5 }, { detent: 1 }, { detent: 0.25 }]);
    });

    it(`follows a finger between them, with its actions at the edge (${mode})`, async () => {
      const { $, sheet, panel } = await openSheet(`${DETENTS} detent="0.5" mode="${mode}"`, ROWS + ACTIONS);
      const [{ y }, done] = [rect(panel), rect($('#done'))];
      const finger = await touch(centre($('#row1')));
      await finger.moveBy({ y: -90 });
      expectBox(panel, { y: y - 90 });
      expectBox($('#done'), done);
      await finger.lift();
      await settle();
      expect([sheet.detent, part(sheet, 'content').scrollTop, leftOvers(sheet)]).to.eql([1, 0, []]);

      for (const detent of [0.5, 0.25]) {
        await drag(topOfPanel(panel), { y: 45 }, { speed: 1 });
        await settle();
        expect(sheet.detent).to.equal(detent);
      }
      await drag(topOfPanel(panel), { y: 90 });
      await settle();
      expect([sheet.open, sheet.detent]).to.eql([mode === 'standard', 0.25]);
    });
  }

  it('leaves the page in reach above a standard one', async () => {
    const { $ } = await openSheet(`${DETENTS} detent="0.5" mode="standard"`, ROWS);
    expect([canPress($('#body'), { x: 200, y: 100 }), canPress($('#sent'))]).to.eql([true, true]);
  });

  it('rises before its content scrolls, in one drag', async () => {
    const { panel, content } = await openSheet('open side="bottom" detents="0.5, 0.75"', ROWS);
    await drag({ x: 200, y: 600 }, { y: -240 });
    await settle();
    expectBox(panel, { y: HEIGHT / 4 });
    expect(content.scrollTop).to.be.closeTo(80, 1);
    if (engine !== 'chromium') return;
    await drag({ x: 200, y: 600 }, { y: -240 });
    await until(() => content.scrollTop > 200);
  });

  it('keeps content that is scrolled to its end in place when a drag begins', async () => {
    const { $, panel, content } = await openSheet(`${DETENTS} detent="0.5"`, ROWS);
    await change(() => (content.scrollTop = 9999));
    const before = rect($('#row29'));
    const finger = await touch(topOfPanel(panel));
    await finger.moveBy({ y: -45 });
    expectBox($('#row29'), before);
    await finger.cancel();
    await until(() => Math.abs(rect($('#row29')).y - before.y) <= 1);
  });

  it('has a handle for a mouse to drag, and for keys', async () => {
    const { sheet } = await openSheet(`${DETENTS} handle-label="Höhe"`, ROWS);
    const handle = part(sheet, 'handle');
    const { x, y } = centre(handle);
    await mouseMove(x, y);
    await mouseDown();
    for (const rise of [20, 160]) await mouseMove(x, y - rise);
    await mouseUp();
    await settle();
    expect([sheet.detent, handle.ariaLabel]).to.eql([0.5, 'Höhe']);

    handle.focus();
    const seen = [];
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowDown', 'Home', 'Enter', 'End']) {
      await pressAndSettle(key);
      seen.push(sheet.detent);
    }
    expect([seen, handle.ariaExpanded]).to.eql([[1, 1, 0.5, 0.25, 0.5, 1], 'true']);
  });

  for (const mode of ['modal', 'standard']) {
    it(`keeps a focused field above an on-screen keyboard (${mode})`, async () => {
      const { $, panel } = await openSheet(`${DETENTS} detent="1" mode="${mode}"`, `${ROWS}<input id="field">`);
      await change(() => $('#field').focus());
      const before = rect(panel);
      const resizeViewport = () => change(() => visualViewport.dispatchEvent(new Event('resize')));
      Object.defineProperty(visualViewport, 'height', { value: 340, configurable: true });
      await resizeViewport();
      delete visualViewport.height;
      expectBox(panel, { y: 0, bottom: 340 });
      expectInView($('#field'));
      await resizeViewport();
      expectBox(panel, before);
    });
  }

  it('reads them as people type them, and takes the nearest for `detent`', async () => {
    const { sheet, panel } = await openSheet('open side="bottom" detents="50%; 0; 1/4; 0,75"');
    expect([sheet.detents, sheet.detent]).to.eql([[0.5, 0.25, 0.75], 0.5]);
    await assign(sheet, { detent: '70%' });
    expect(sheet.detent).to.equal(0.75);
    expectBox(panel, { height: 0.75 * HEIGHT });

    const warnings = await warningsOf(() => assign(sheet, { detents: 'half' }));
    expect([warnings.length, isVisible(part(sheet, 'handle'))]).to.eql([1, false]);
  });

  it('has none at a side', async () => {
    const { sheet, panel } = await openSheet(DETENTS);
    await assign(sheet, { side: 'end' });
    expectBox(panel, { height: HEIGHT });
    expect(isVisible(part(sheet, 'handle'))).to.equal(false);
  });
});
