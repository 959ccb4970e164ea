import { expect } from '@open-wc/testing';
import { engine, resetEmulation, setFold, setViewport } from '../../harness/browser.js';
import { isVisible, mount, part, rect, settle, unmount } from '../../harness/page.js';
import { listDetail, pane, supportingPane, twoPane } from '../../harness/pane-pages.js';
import { assign, expectBox } from '../../harness/user.js';

const SIZE = { width: 800, height: 700 };
const book = (offset = 380, maskLength = 40) => setFold({ orientation: 'vertical', offset, maskLength, ...SIZE });
const tabletop = () => setFold({ orientation: 'horizontal', offset: 300, maskLength: 40, ...SIZE });

describe('panes on a foldable', () => {
  beforeEach(function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates a fold.
  });
  afterEach(unmount);
  afterEach(resetEmulation);

  for (const [name, page, first, second] of [
    ['list-detail', listDetail, '#list', '#detail'],
    ['supporting-pane', supportingPane, '#main', '#supporting'],
    ['two-pane', twoPane, '#home', '#welcome'],
  ]) {
    it(`lie on either side of a book's hinge in a ${name} layout, whatever the split`, async () => {
      await book();
      const { $, layout } = await page({ ...SIZE, attributes: 'resizable split="0.2"' });
      expectBox($(first), { x: 0, right: 380 });
      expectBox($(second), { x: 420, right: 800 });
      expect(isVisible(part(layout, 'drag-handle'))).to.be.false;
    });

    it(`lie above and below a tabletop's hinge in a ${name} layout`, async () => {
      await tabletop();
      const { $ } = await page(SIZE);
      expectBox($(first), { y: 0, bottom: 300, width: 800 });
      expectBox($(second), { y: 340, bottom: 700, width: 800 });
    });
  }

  it('start on the right of the hinge in RTL', async () => {
    await book(300);
    const { $ } = await listDetail({ ...SIZE, dir: 'rtl' });
    expectBox($('#list'), { x: 340, right: 800 });
    expectBox($('#detail'), { x: 0, right: 300 });
  });

  it('keep their gap around a fold of no thickness', async () => {
    await book(400, 0);
    const { $ } = await listDetail(SIZE);
    expectBox($('#list'), { right: 388 });
    expectBox($('#detail'), { x: 412 });
  });

  it('clear the hinge inside a scaffold, beside its rail', async () => {
    await book();
    const navigation =
      '<adaptive-navigation slot="primary-navigation"><nav-destination>Inbox</nav-destination></adaptive-navigation>';
    const { $ } = await mount(
      `<adaptive-scaffold>${navigation}<list-detail-layout>${pane('list')}${pane('detail')}</list-detail-layout></adaptive-scaffold>`,
      SIZE,
    );
    expectBox($('#list'), { x: 80, right: 380 });
    expectBox($('#detail'), { x: 420 });
  });

  it('clear the hinge in a layout with padding', async () => {
    await book();
    const { $ } = await listDetail({ ...SIZE, attributes: 'style="padding:16px"' });
    expectBox($('#list'), { x: 16, right: 380 });
    expectBox($('#detail'), { x: 420 });
  });

  it('follow the device as it folds, turns and opens flat', async () => {
    await setViewport(SIZE);
    const { $, shown } = await listDetail(SIZE);
    for (const [pose, expected] of [
      [book, { x: 420, y: 0 }],
      [() => book(300), { x: 340 }],
      [tabletop, { x: 0, y: 340 }],
    ]) {
      await pose();
      await settle();
      expectBox($('#detail'), expected);
    }
    await setViewport(SIZE);
    await settle();
    expect(shown()).to.eql(['list']);
  });

  it('ignore a hinge that does not cross the layout', async () => {
    await book();
    const { shown } = await listDetail({ width: 360 });
    expect(shown()).to.eql(['list']);
  });

  it('keep a reflowed pane off the hinge', async () => {
    await book();
    const { $, layout } = await listDetail({ ...SIZE, attributes: 'fallback="reflow"', more: pane('extra') });
    await assign(layout, { activePane: 'detail' });
    expect(rect($('#extra')).x).to.equal(420);
  });
});
