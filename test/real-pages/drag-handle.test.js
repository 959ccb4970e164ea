import { expect } from '@open-wc/testing';
import { mouseDown, mouseMove, mouseUp } from '../harness/browser.js';
import { part, record, rect, settle, unmount } from '../harness/page.js';
import { listDetail, supportingPane, twoPane } from '../harness/pane-pages.js';
import { assign, centre, clickOn, expectBox, focusName, pressAndSettle } from '../harness/user.js';

/** Each layout, and the two panes that its handle lies between. */
const LAYOUTS = {
  'list-detail': [listDetail, '#list', '#detail'],
  'supporting-pane': [supportingPane, '#main', '#supporting'],
  'two-pane': [twoPane, '#home', '#welcome'],
};

afterEach(unmount);

for (const [name, [mountLayout, firstId, secondId]] of Object.entries(LAYOUTS)) {
  async function resizable({ attributes = '', dir = 'ltr' } = {}) {
    const page = await mountLayout({ width: 1590, dir, attributes: `resizable ${attributes}` });
    const handle = part(page.layout, 'drag-handle');
    const first = page.$(firstId);

    async function dragFirstPaneTo(width) {
      const { x, y } = centre(handle);
      const distance = Math.round(width - rect(first).width);
      await mouseMove(x, y);
      await mouseDown();
      await mouseMove(dir === 'rtl' ? x - distance : x + distance, y);
      await mouseUp();
      await settle();
      expectBox(first, { width }, 'after the drag');
    }
    return { ...page, handle, first, second: page.$(secondId), dragFirstPaneTo };
  }

  describe(`the drag handle of a ${name} layout`, () => {
    it('does not take a press that the browser cancels for a tap', async () => {
      const { layout, handle, first } = await resizable({ attributes: 'split-anchors="0.3, 0.7" split="0.3"' });
      const { width } = rect(first);
      const presses = record(layout, 'pointerdown');
      const { x, y } = centre(handle);
      await mouseMove(x, y);
      await mouseDown();
      dispatchEvent(new PointerEvent('pointercancel', { pointerId: presses[0].pointerId }));
      await mouseUp();
      await settle();
      expectBox(first, { width });
    });

    for (const dir of ['ltr', 'rtl']) {
      it(`keeps a dragged pane 280 px wide in a narrower window, and gives its width back (${dir})`, async () => {
        const { layout, first, resize, dragFirstPaneTo } = await resizable({ dir });
        await dragFirstPaneTo(290);
        const changes = record(layout, 'split-change');
        await resize(850);
        expectBox(first, { width: 280 });
        await resize(1590);
        expectBox(first, { width: 290 });
        expect(changes.length).to.equal(0);
      });
    }

    it('keeps the second pane 280 px wide too', async () => {
      const { second, resize, dragFirstPaneTo } = await resizable();
      await dragFirstPaneTo(1590 - 24 - 290);
      await resize(850);
      expectBox(second, { width: 280 });
    });

    it('keeps a pane 280 px wide that the keyboard made narrow', async () => {
      const { handle, first, resize } = await resizable({ attributes: 'split="0.25"' });
      handle.focus();
      await pressAndSettle('ArrowLeft');
      await resize(850);
      expectBox(first, { width: 280 });
    });

    it('honours a split that the page sets, also after a drag', async () => {
      const { layout, first, resize, dragFirstPaneTo } = await resizable({ attributes: 'split="0.2"' });
      await resize(1024);
      expectBox(first, { width: 200 });
      await dragFirstPaneTo(400);
      await assign(layout, { split: 0.15 });
      expectBox(first, { width: 150 });
    });

    it('has focus after a drag, so that an arrow key goes on from there', async () => {
      const { first, dragFirstPaneTo } = await resizable();
      await dragFirstPaneTo(600);
      expect(focusName()).to.equal('drag-handle');
      await pressAndSettle('ArrowRight');
      expect(rect(first).width).to.be.above(601);
    });

    it('takes focus from a field on a tap', async () => {
      const { handle, second } = await resizable();
      second.querySelector('input').focus();
      await clickOn(handle);
      expect(focusName()).to.equal('drag-handle');
    });
  });
}
