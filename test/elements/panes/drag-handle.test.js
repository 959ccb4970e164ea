import { expect } from '@open-wc/testing';
import { engine, mouseDown, mouseMove, mouseUp, touchDrag } from '../../harness/browser.js';
import { isVisible, part, record, rect, settle, unmount } from '../../harness/page.js';
import { listDetail, measured, pane, supportingPane, twoPane } from '../../harness/pane-pages.js';
import {
  assign,
  canPress,
  centre,
  change,
  clickOn,
  expectBox,
  focusName,
  hasFocusInPane,
  pressAndSettle,
  tabStops,
} from '../../harness/user.js';

/** The two panes share 1,000 px, so a share reads as a width. */
async function resizable(attributes = '', options = {}, page = listDetail) {
  const mounted = await page({ width: 1024, attributes: `resizable ${attributes}`, ...options });
  return { ...mounted, handle: part(mounted.layout, 'drag-handle'), changes: record(mounted.layout, 'split-change') };
}

async function drag(handle, dx, dy = 0, whileHeld = () => {}) {
  const { x, y } = centre(handle);
  await mouseMove(x, y);
  await mouseDown();
  try {
    await mouseMove(x + Math.round(dx / 2), y + Math.round(dy / 2));
    await mouseMove(x + dx, y + dy);
    await settle();
    await whileHeld();
  } finally {
    await mouseUp();
  }
  await settle();
}

async function splitsAfter({ layout, handle }, ...keys) {
  const splits = [];
  handle.focus();
  for (const key of keys) {
    await pressAndSettle(key);
    splits.push(layout.split);
  }
  return splits;
}

describe('the drag handle', () => {
  afterEach(unmount);

  it('lies in the 24 px lane between two panes, only while resizable', async () => {
    const { layout, handle, resize } = await resizable();
    expectBox(handle, { x: 360, width: 24 });
    await resize(400);
    expect(isVisible(part(layout, 'drag-handle'))).to.be.false;
    await resize(1000);
    await assign(layout, { resizable: false });
    expect(isVisible(part(layout, 'drag-handle'))).to.be.false;
  });

  it('can be pressed across 48 px', async () => {
    const { handle } = await resizable();
    const { x, y } = centre(handle);
    expect([-23, 23].map((dx) => canPress(handle, { x: x + dx, y }))).to.eql([true, true]);
  });

  it("leaves the panes' scrollbars and edges to be pressed, away from its grip", async () => {
    const { $ } = await resizable();
    expect([canPress($('#list'), { x: 357, y: 100 }), canPress($('#detail'), { x: 387, y: 100 })]).to.eql([true, true]);
  });

  it('opens a pane that was dragged shut when the user navigates to it', async () => {
    const { layout, $ } = await resizable('split="1" split-anchors="0, 0.5, 1"');
    await change(() => layout.navigateTo('detail', 1));
    expect(isVisible($('#detail')), 'the active pane is visible').to.be.true;
  });

  it('is a named window splitter between the panes in the tab order', async () => {
    const { handle, $ } = await resizable('resize-label="Breite"');
    const aria = ['role', 'aria-label', 'aria-orientation', 'aria-valuemin', 'aria-valuenow', 'aria-valuemax'].map(
      (name) => handle.getAttribute(name),
    );
    expect(aria).to.eql(['separator', 'Breite', 'vertical', '10', '36', '90']);
    expectBox(handle.getRootNode().getElementById(handle.getAttribute('aria-controls')), rect($('#list')));
    $('#row39').focus();
    expect(await tabStops(2)).to.eql(['drag-handle', 'detail-field']);
  });

  it('tells its true position after a resize within a size class', async () => {
    const { handle, resize, $ } = await resizable('', { width: 864 });
    await resize(1174);
    $('#detail-field').focus();
    await pressAndSettle('Shift+Tab');
    expect(handle.getAttribute('aria-valuenow')).to.equal('31');
  });

  it('follows the mouse, and tells of the split once, on release', async () => {
    const { handle, changes, $ } = await resizable();
    await drag(handle, 140, 0, () => {
      expectBox($('#list'), { width: 500 });
      expect(changes).to.have.length(0);
    });
    expect(changes.map(({ detail }) => detail)).to.eql([{ split: 0.5 }]);
    await mouseMove(800, 350);
    expectBox($('#list'), { width: 500 });
    expect(String(getSelection())).to.equal('');
  });

  it('follows a finger', async function () {
    if (engine === 'webkit') this.skip(); // Its driver sends no touches.
    const { handle, $ } = await resizable();
    const from = centre(handle);
    await touchDrag(from, { x: from.x + 240, y: from.y + 30 });
    expectBox($('#list'), { width: 600 });
  });

  it('follows the mouse and the arrows in RTL', async () => {
    const page = await resizable('', { dir: 'rtl' });
    await drag(page.handle, -140);
    expectBox(page.$('#list'), { width: 500, right: 1024 });
    expect(await splitsAfter(page, 'ArrowLeft', 'ArrowRight')).to.eql([0.55, 0.5]);
  });

  it('keeps following over an iframe', async () => {
    const { layout, $ } = await measured(
      `<list-detail-layout resizable>${pane('list')}<iframe slot="detail" style="width:100%;height:100%"></iframe></list-detail-layout>`,
      { width: 1024 },
    );
    await drag(part(layout, 'drag-handle'), 340);
    expectBox($('#list'), { width: 700 });
  });

  it('stays under the mouse in a scaled ancestor', async () => {
    const { handle, box } = await resizable();
    await assign(box.style, { scale: '0.5', transformOrigin: '0 0' });
    const { x } = centre(handle);
    await drag(handle, 100);
    expect(centre(handle).x).to.be.closeTo(x + 100, 2);
  });

  it('lets go when it disappears in mid-drag', async () => {
    const { layout, handle, resize } = await resizable();
    await drag(handle, 140, 0, () => resize(400));
    await resize(1024);
    const { x, y } = centre(part(layout, 'drag-handle'));
    await mouseMove(x + 8, y);
    await settle();
    expect(layout.split).to.equal(0.5);
  });

  it('cannot drag a pane away', async () => {
    const { layout, handle } = await resizable();
    await drag(handle, -370);
    expect(layout.split).to.equal(0.1);
  });

  it('snaps to the nearest anchor on release', async () => {
    const { handle, changes, $ } = await resizable('split-anchors="25%, 1/2, 0.75"');
    await drag(handle, 300, 0, () => expectBox($('#list'), { width: 660 }));
    expectBox($('#list'), { width: 750 });
    expect(changes.map(({ detail }) => detail.split)).to.eql([0.75]);
  });

  it('steps to the next anchor on a tap, and round again', async () => {
    const { layout, handle } = await resizable('split="0.5" split-anchors="0.25, 0.5, 0.75"');
    await clickOn(handle);
    expect(layout.split).to.equal(0.75);
    await clickOn(handle);
    expect(layout.split).to.equal(0.25);
  });

  it('takes a tap that slips by a pixel for a tap', async () => {
    const { layout, handle } = await resizable('split="0.5" split-anchors="0.25, 0.5, 0.75"');
    await drag(handle, 0, 1);
    expect(layout.split).to.equal(0.75);
  });

  it('moves by arrows, Home and End, and Enter collapses and restores', async () => {
    const page = await resizable('split="0.5"');
    const splits = await splitsAfter(
      page,
      'ArrowRight',
      'ArrowLeft',
      'Enter',
      'Enter',
      'End',
      'ArrowRight',
      'Home',
      'ArrowDown',
    );
    expect(splits).to.eql([0.55, 0.5, 0.1, 0.5, 0.9, 0.9, 0.1, 0.1]);
    expect([page.changes.length, page.handle.getAttribute('aria-valuenow')]).to.eql([6, '10']);
  });

  it('moves from anchor to anchor by arrows', async () => {
    const page = await resizable('split-anchors="0.25, 0.5, 0.75"');
    expect(await splitsAfter(page, 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Home')).to.eql([0.5, 0.75, 0.75, 0.25]);
  });

  it('shuts a pane at an anchor of 0, out of reach, and opens it again', async () => {
    const page = await resizable('split-anchors="0, 0.5, 1"');
    await splitsAfter(page, 'Home');
    page.$('#row0').focus();
    expect([focusName(), canPress(page.handle)]).to.eql(['drag-handle', true]);
    expect(await splitsAfter(page, 'ArrowRight')).to.eql([0.5]);
    expect(isVisible(page.$('#row0'))).to.be.true;
  });

  it('moves up and down between stacked panes', async () => {
    const page = await resizable('pane-mode="vertical"', { height: 524 }, twoPane);
    expect(page.handle.getAttribute('aria-orientation')).to.equal('horizontal');
    await drag(page.handle, 0, 50);
    expectBox(page.$('#home'), { height: 300 });
    expect(await splitsAfter(page, 'ArrowUp', 'ArrowDown')).to.eql([0.55, 0.6]);
  });

  it('starts from where the main pane ends in a supporting-pane layout', async () => {
    const page = await resizable('', {}, supportingPane);
    expect(await splitsAfter(page, 'ArrowLeft')).to.eql([0.59]);
  });

  it('leaves a third column alone', async () => {
    const { handle, $ } = await resizable('', { width: 1700, more: pane('extra') });
    await drag(handle, 100);
    expectBox($('#list'), { width: 460 });
    expectBox($('#extra'), { x: 1340, width: 360 });
  });

  it('keeps the split across one column, and fires nothing for a split set from code', async () => {
    const { layout, changes, resize, $ } = await resizable();
    await assign(layout, { split: 0.6 });
    await resize(400);
    expectBox($('#list'), { width: 400 });
    await resize(1024);
    expectBox($('#list'), { width: 600 });
    expect(changes).to.have.length(0);
  });

  it('hands focus to the pane that stays when it disappears', async () => {
    const { handle, resize, $ } = await resizable();
    handle.focus();
    await resize(400);
    expect(hasFocusInPane($('#list')), focusName()).to.be.true;
  });
});
