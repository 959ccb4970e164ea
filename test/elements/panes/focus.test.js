import { expect } from '@open-wc/testing';
import { type } from '../../harness/browser.js';
import { isVisible, part, rect, unmount } from '../../harness/page.js';
import { listDetail, measured, pane, rows } from '../../harness/pane-pages.js';
import {
  assign,
  change,
  clickOn,
  expectBox,
  focusName,
  hasFocusInPane,
  pressAndSettle,
  tabStops,
  until,
} from '../../harness/user.js';

async function open({ $ }, row) {
  $(row).focus();
  await pressAndSettle('Enter');
}

describe('focus among panes', () => {
  afterEach(unmount);

  it('is not taken on loading, even by a deep link', async () => {
    await listDetail({ width: 400, attributes: 'active-pane="detail"' });
    expect(focusName()).to.equal('nothing');
  });

  it('goes into a pane that replaces another, and back to the row that opened it', async () => {
    const page = await listDetail({ width: 400 });
    await open(page, '#row30');
    expect(hasFocusInPane(page.$('#detail')), focusName()).to.be.true;
    await clickOn(part(page.$('#detail-bar'), 'back-button'));
    expect(focusName()).to.equal('row30');
  });

  it('does the same when a router drives active-pane', async () => {
    const { layout, $ } = await listDetail({ width: 400 });
    $('#row3').focus();
    await assign(layout, { activePane: 'detail' });
    expect(hasFocusInPane($('#detail'))).to.be.true;
    await assign(layout, { activePane: 'list' });
    expect(focusName()).to.equal('row3');
  });

  it('lets the keys scroll a message as soon as it has opened', async () => {
    const page = await listDetail({ width: 400 });
    page.$('#detail').insertAdjacentHTML('beforeend', '<p id="text" style="height:3000px">Text</p>');
    await open(page, '#row1');
    await pressAndSettle('PageDown');
    await until(() => rect(page.$('#text')).y < 0);
  });

  it('stays on the row when the detail opens beside it', async () => {
    const page = await listDetail();
    await open(page, '#row3');
    expect(focusName()).to.equal('row3');
  });

  it('returns to the row of the message last read, of several read side by side', async () => {
    const page = await listDetail();
    for (const row of ['#row1', '#row5']) await open(page, row);
    await page.resize(400);
    await change(() => page.layout.back());
    expect(focusName()).to.equal('row5');
  });

  it('returns to the list when the row is gone', async () => {
    const page = await listDetail({ width: 400 });
    await open(page, '#row3');
    page.$('#row3').remove();
    await change(() => page.layout.back());
    expect(hasFocusInPane(page.$('#list')), focusName()).to.be.true;
  });

  it('goes into plain content, and leaves no tabindex on it afterwards', async () => {
    const { layout, $ } = await measured(
      `<list-detail-layout><div slot="list">${rows(3)}</div><article slot="detail">Hello</article></list-detail-layout>`,
      { width: 400 },
    );
    $('#row1').focus();
    await change(() => layout.navigateTo('detail'));
    expect(['article', 'pane']).to.include(focusName());
    await change(() => layout.back());
    expect([focusName(), $('article').hasAttribute('tabindex')]).to.eql(['row1', false]);
  });

  it('stays where the page put it on navigating', async () => {
    const { layout, $ } = await listDetail({ width: 400 });
    layout.addEventListener('pane-change', () => $('#detail-field').focus());
    await open({ $ }, '#row1');
    expect(focusName()).to.equal('detail-field');
  });

  it('returns to a row that was clicked, not only to one chosen by keyboard', async () => {
    const page = await listDetail({ width: 400 });
    await clickOn(page.$('#row4'));
    await clickOn(part(page.$('#detail-bar'), 'back-button'));
    expect(focusName()).to.equal('row4');
  });

  it('is not taken from someone typing outside the layout', async () => {
    const { layout, box } = await listDetail({ width: 400 });
    box.insertAdjacentHTML('beforeend', '<input id="search">');
    box.lastElementChild.focus();
    await change(() => layout.navigateTo('detail'));
    expect(focusName()).to.equal('search');
  });

  it('moves to the pane that stays when a resize hides its own, and comes back', async () => {
    const page = await listDetail();
    await open(page, '#row3');
    await page.resize(400);
    expect(hasFocusInPane(page.$('#detail')), focusName()).to.be.true;
    await page.resize(1000);
    expect(focusName()).to.equal('row3');
  });

  it('cannot reach a hidden pane', async () => {
    const { $, box } = await listDetail({ width: 400, attributes: 'active-pane="detail"' });
    box.insertAdjacentHTML('afterbegin', '<button id="before">Before</button>');
    $('#before').focus();
    $('#row0').focus();
    expect([focusName(), ...(await tabStops(2))]).to.eql(['before', 'back-button', 'detail-field']);
  });

  it('finds a hidden pane as it was left, scrolled and typed in', async () => {
    const page = await listDetail({ width: 400 });
    page.$('#row20').scrollIntoView();
    const { y } = rect(page.$('#row20'));
    await open(page, '#row22');
    page.$('#detail-field').focus();
    await type('Dear');
    await change(() => page.layout.back());
    expectBox(page.$('#row20'), { y });
    await open(page, '#row22');
    expect([isVisible(page.$('#detail-field')), page.$('#detail-field').value]).to.eql([true, 'Dear']);
  });

  it('finds plain content scrolled as it was left, across widths too', async () => {
    const { layout, $, resize } = await measured(
      `<list-detail-layout><div slot="list">${rows(60)}</div>${pane('detail')}</list-detail-layout>`,
      { width: 400 },
    );
    $('#row30').scrollIntoView();
    await change(() => layout.navigateTo('detail'));
    await resize(1000);
    expectBox($('#row30'), { y: 0 });
    await resize(400);
    await change(() => layout.back());
    expectBox($('#row30'), { y: 0 });
  });
});
