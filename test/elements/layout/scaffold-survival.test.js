import { expect } from '@open-wc/testing';
import { type } from '../../harness/browser.js';
import { deepAll, settle, unmount } from '../../harness/page.js';
import { FAB, rows } from '../../harness/sample-page.js';
import { expectRect, focusName, shell } from '../../harness/shell.js';

afterEach(unmount);

const TOUR = [400, 700, 1000, 1300, 1700, 400, 1300];

describe('across every change of size class', () => {
  for (const slot of ['body', 'secondary-body', 'top-navigation']) {
    it(`typed text, the caret and focus survive in ${slot}`, async () => {
      const { $, resize } = await shell({ extra: `<input id="field" slot="${slot}">` });
      $('input').focus();
      await type('Dear Ada');
      $('input').setSelectionRange(2, 4);
      let blurs = 0;
      $('input').onblur = () => blurs++;
      for (const width of TOUR) await resize(width);
      expect([focusName(), $('input').value, $('input').selectionStart, blurs]).to.eql(['field', 'Dear Ada', 2, 0]);
    });
  }

  it('the scroll position survives', async () => {
    const { scaffold, resize } = await shell({ body: rows(100) });
    scaffold.scroller.scrollTop = 800;
    for (const width of TOUR) {
      await resize(width);
      expect(scaffold.scroller.scrollTop, `at ${width}`).to.equal(800);
    }
  });

  it('an iframe is not reloaded, in the body or in a navigation that turns modal', async () => {
    const { $$, resize } = await shell({
      body: '<iframe></iframe>',
      primary: '<div slot="primary-navigation"><iframe></iframe></div>',
    });
    for (const frame of $$('iframe')) frame.contentWindow.mark = 'kept';
    for (const width of TOUR) await resize(width);
    expect($$('iframe').map((frame) => frame.contentWindow.mark)).to.eql(['kept', 'kept']);
  });

  it('no node of the page is moved, added or removed', async () => {
    const { box, resize } = await shell({ extra: FAB, attributes: 'navigation="medium=modal"' });
    let changes = 0;
    new MutationObserver(() => changes++).observe(box, { childList: true, subtree: true });
    for (const width of TOUR) await resize(width);
    expect(changes).to.equal(0);
  });

  it('a fixed toast is placed against the viewport', async () => {
    const toast = (slot) => `<div slot="${slot}"><p style="position:fixed;right:0;bottom:0;margin:0">Sent</p></div>`;
    const { $$, resize } = await shell({ body: toast('body'), extra: toast('secondary-body') + toast('fab') });
    for (const width of [400, 1300]) {
      await resize(width);
      for (const each of $$('p')) expectRect(each, { right: innerWidth, bottom: innerHeight });
    }
  });

  it('a scaffold that is moved while its drawer is open leaves the page usable', async () => {
    const { scaffold, box } = await shell({ attributes: 'navigation="modal" drawer-open' });
    box.append(scaffold);
    await settle();
    expect(deepAll(box, 'dialog:modal').length).to.equal(+scaffold.drawerOpen);
  });
});
