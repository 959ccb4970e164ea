import { expect } from '@open-wc/testing';
import { isVisible, mount, painted, part, rect, unmount } from '../../harness/page.js';
import { listDetail, measured, pane } from '../../harness/pane-pages.js';
import { assign, change, expectBox, modalCount } from '../../harness/user.js';

describe('the columns of a list-detail layout', () => {
  afterEach(unmount);

  it('are 1, 1, 2, 2 and 3 by size class, in the very frame of the change', async () => {
    const { layout, size, shown } = await listDetail({ more: pane('extra') });
    for (const [width, count] of [
      [400, 1],
      [839, 1],
      [840, 2],
      [1599, 2],
      [1600, 3],
      [700, 1],
    ]) {
      size(width);
      await painted();
      const expected = ['list', 'detail', 'extra'].slice(0, count);
      expect([shown(), layout.visiblePanes], `at ${width}`).to.eql([expected, expected]);
    }
  });

  it('give side panes 360 px and the detail the rest, 24 px apart', async () => {
    const { $, resize } = await listDetail({ more: pane('extra') });
    expectBox($('#list'), { x: 0, y: 0, width: 360, height: 700 });
    expectBox($('#detail'), { x: 384, right: 1000, height: 700 });
    await resize(1700);
    expectBox($('#detail'), { x: 384, right: 1316 });
    expectBox($('#extra'), { x: 1340, width: 360 });
    await resize(400);
    expectBox($('#list'), { x: 0, width: 400, height: 700 });
  });

  it('start at the right in RTL', async () => {
    const { $ } = await listDetail({ dir: 'rtl' });
    expectBox($('#list'), { x: 640, right: 1000 });
    expectBox($('#detail'), { x: 0, right: 616 });
  });

  it('follow the gap that the page sets', async () => {
    const { $ } = await listDetail({ attributes: 'style="--adaptive-gap:8px"' });
    expectBox($('#detail'), { x: 368 });
  });

  it('are never more than fit at 280 px each', async () => {
    const { $, shown, resize } = await listDetail({ attributes: 'panes="3"', more: pane('extra') });
    for (const [width, count] of [
      [200, 1],
      [583, 1],
      [584, 2],
      [887, 2],
      [888, 3],
    ]) {
      await resize(width);
      expect(shown(), `at ${width}`).to.have.length(count);
      for (const name of shown()) expect(rect($(`#${name}`)).width).to.be.at.least(Math.min(width, 279.5));
    }
  });

  it('fit the layout itself when it is narrower than the screen', async () => {
    const { shown } = await listDetail({ width: 1700, attributes: 'style="width:500px"' });
    expect(shown()).to.eql(['list']);
  });

  it('follow an adaptive "panes", and the default where that is silent', async () => {
    const { layout, shown, resize } = await listDetail({ width: 700, attributes: 'panes="medium=2, large=1"' });
    expect(shown()).to.have.length(2);
    await resize(1000);
    expect(shown()).to.have.length(2);
    await resize(1300);
    expect(shown()).to.have.length(1);
    await assign(layout, { panes: { large: 2 } });
    expect(shown()).to.have.length(2);
  });

  it('follow the viewport with no provider above', async () => {
    const { element } = await mount(`<list-detail-layout>${pane('list')}${pane('detail')}</list-detail-layout>`, {
      width: 700,
    });
    expect(element.visiblePanes).to.eql(['list', 'detail']);
  });

  it('go to the panes visited most recently', async () => {
    const { layout, shown, $ } = await listDetail({ more: pane('extra') });
    await change(() => ['detail', 'extra'].forEach((name) => layout.navigateTo(name)));
    expect(shown()).to.eql(['detail', 'extra']);
    expectBox($('#extra'), { x: 640, width: 360 });
    await change(() => layout.navigateTo('list'));
    expect(shown()).to.eql(['list', 'extra']);
    expectBox($('#extra'), { right: 1000 });
  });

  it('leave none to an empty extra', async () => {
    const { layout, $ } = await listDetail({ width: 1700 });
    expectBox($('#detail'), { right: 1700 });
    await change(() => layout.insertAdjacentHTML('beforeend', pane('extra')));
    expect(layout.visiblePanes).to.eql(['list', 'detail', 'extra']);
    await assign($('#extra'), { hidden: true });
    expectBox($('#detail'), { right: 1700 });
  });

  it('show the placeholder in place of an empty detail, and never on a phone', async () => {
    const { layout, $, shown, resize } = await measured(
      `<list-detail-layout>${pane('list')}${pane('placeholder')}</list-detail-layout>`,
    );
    expectBox($('#placeholder'), { x: 384, right: 1000, height: 700 });
    await change(() => layout.insertAdjacentHTML('beforeend', pane('detail')));
    expect(shown()).to.eql(['list', 'detail']);
    await assign($('#detail'), { hidden: true });
    expect(shown()).to.eql(['list', 'placeholder']);
    await resize(400);
    expect(shown()).to.eql(['list']);
  });

  it('take their panes through the slots of a wrapping component', async () => {
    const { layout: host, $ } = await measured(
      '<div style="height:100%"><p slot="rows" id="list">Rows</p><p slot="message" id="detail">Hello</p></div>',
    );
    const markup =
      '<list-detail-layout><slot name="rows" slot="list"></slot><slot name="message" slot="detail"></slot></list-detail-layout>';
    await assign(host.attachShadow({ mode: 'open' }), { innerHTML: markup });
    expectBox($('#list'), { x: 0, width: 360 });
    expectBox($('#detail'), { x: 384, right: 1000 });
  });

  it('scroll plain content themselves, each on its own', async () => {
    const { layout } = await measured(
      '<list-detail-layout><div slot="list" style="height:3000px"></div><p slot="detail">Hello</p></list-detail-layout>',
    );
    expectBox(layout, { height: 700 });
    expect(part(layout, 'pane').scrollHeight).to.equal(3000);
  });

  it('are as tall as their content in a parent of no set height', async () => {
    const { $ } = await measured(
      '<div><list-detail-layout><div slot="list" style="height:200px"></div><div slot="detail" style="height:300px"></div></list-detail-layout></div>',
    );
    expectBox($('list-detail-layout'), { height: 300 });
  });

  it('put extra under the detail with fallback="reflow"', async () => {
    const { $ } = await listDetail({ attributes: 'fallback="reflow"', more: pane('extra') });
    expectBox($('#extra'), { x: 384, right: 1000, y: rect($('#detail')).bottom + 24, bottom: 700 });
    expectBox($('#list'), { height: 700 });
  });

  it('keep list and detail under extra with fallback="sheet"', async () => {
    const { layout, $, shown } = await listDetail({ attributes: 'fallback="sheet"', more: pane('extra') });
    expect(isVisible($('#extra'))).to.be.false;
    await change(() => layout.navigateTo('extra'));
    expect([shown(), modalCount()]).to.eql([['list', 'detail', 'extra'], 1]);
  });

  it('stay as they were while the layout is hidden', async () => {
    const { layout } = await listDetail();
    await assign(layout, { hidden: true });
    expect(layout.visiblePanes).to.eql(['list', 'detail']);
  });
});
