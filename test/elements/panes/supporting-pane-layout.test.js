import { expect } from '@open-wc/testing';
import { click } from '../../harness/browser.js';
import { isVisible, part, record, rect, settle, unmount } from '../../harness/page.js';
import { measured, pane, rows, supportingPane } from '../../harness/pane-pages.js';
import {
  assign,
  change,
  clickOn,
  expectBox,
  focusName,
  hasFocusWithin,
  modalCount,
  pressAndSettle,
} from '../../harness/user.js';

describe('a supporting-pane layout', () => {
  afterEach(unmount);

  it('puts a supporting pane of 360 px after the main one, and extra after that', async () => {
    const { layout, $, resize } = await supportingPane({ more: pane('extra') });
    expect(layout.activePane).to.equal('main');
    expectBox($('#main'), { x: 0, right: 616 });
    expectBox($('#supporting'), { x: 640, right: 1000 });
    await resize(1700);
    expect(layout.visiblePanes).to.eql(['main', 'supporting', 'extra']);
    expectBox($('#supporting'), { x: 956, width: 360 });
  });

  it('gives the main pane all the room while the supporting one is empty', async () => {
    const { $, resize } = await measured(`<supporting-pane-layout>${pane('main')}</supporting-pane-layout>`);
    expectBox($('#main'), { width: 1000, height: 700 });
    await resize(400);
    expectBox($('#main'), { width: 400, height: 700 });
  });

  it('reflows the supporting pane under the main one on a phone', async () => {
    const { layout, $ } = await supportingPane({ width: 400 });
    expectBox($('#supporting'), { x: 0, width: 400, y: rect($('#main')).bottom + 24, bottom: 700 });
    await change(() => layout.navigateTo('supporting'));
    expect([layout.visiblePanes, layout.canGoBack]).to.eql([['main', 'supporting'], false]);
  });

  it('leaves the main pane at least half the height above a long reflowed pane', async () => {
    const { $ } = await measured(
      `<supporting-pane-layout>${pane('main')}${pane('supporting', rows(40))}</supporting-pane-layout>`,
      { width: 400 },
    );
    expect(rect($('#main')).height).to.be.at.least(326);
    expectBox($('#supporting'), { bottom: 700 });
  });

  it('shows one pane at a time with fallback="hide"', async () => {
    const { layout, shown } = await supportingPane({ width: 400, attributes: 'fallback="hide"' });
    expect(shown()).to.eql(['main']);
    await assign(layout, { activePane: 'supporting' });
    expect([shown(), layout.canGoBack]).to.eql([['supporting'], true]);
  });

  it('takes its fallback by size class', async () => {
    const { shown, resize } = await supportingPane({ width: 400, attributes: 'fallback="compact=hide"' });
    expect(shown()).to.eql(['main']);
    await resize(700);
    expect(shown()).to.eql(['main', 'supporting']);
  });

  it('names its own panes when it refuses another', async () => {
    const { layout } = await supportingPane();
    expect(() => layout.navigateTo('list')).to.throw(RangeError, /"list".*main, supporting, extra/);
  });

  describe('with fallback="sheet"', () => {
    async function opened() {
      const page = await supportingPane({ width: 400, attributes: 'fallback="sheet"' });
      expect(page.shown()).to.eql(['main']);
      page.$('#main-field').focus();
      await change(() => page.layout.navigateTo('supporting'));
      return page;
    }

    it('shows the pane in a modal sheet over the main one, with focus in it', async () => {
      const { layout, shown } = await opened();
      expect([shown(), layout.visiblePanes, modalCount()]).to.eql([['main', 'supporting'], ['main', 'supporting'], 1]);
      expect(hasFocusWithin(layout) && focusName() !== 'main-field').to.be.true;
    });

    for (const [way, dismiss] of [
      ['Escape', () => pressAndSettle('Escape')],
      ['the scrim', () => click(20, 20).then(settle)],
      ['the close button', (layout) => clickOn(part(layout, 'close-button'))],
    ]) {
      it(`goes back on ${way}, and returns focus`, async () => {
        const { layout, shown } = await opened();
        const events = record(layout, 'pane-back');
        await dismiss(layout);
        expect([shown(), layout.activePane, events.length, modalCount(), focusName()]).to.eql([
          ['main'],
          'main',
          1,
          0,
          'main-field',
        ]);
      });
    }

    it('stays open when a router cancels pane-back', async () => {
      const { layout, $ } = await opened();
      layout.addEventListener('pane-back', (event) => event.preventDefault());
      await pressAndSettle('Escape');
      expect([isVisible($('#supporting')), modalCount()]).to.eql([true, 1]);
    });

    it('becomes a column when there is room, and a sheet again, with focus and typing kept', async () => {
      const { $, resize } = await opened();
      Object.assign($('#supporting-field'), { value: 'Draft' }).focus();
      await resize(1000);
      expectBox($('#supporting'), { x: 640, width: 360 });
      expect([modalCount(), focusName()]).to.eql([0, 'supporting-field']);
      await resize(400);
      expect([modalCount(), focusName(), $('#supporting-field').value]).to.eql([1, 'supporting-field', 'Draft']);
    });

    it('keeps the scroll position of the pane between column and sheet', async () => {
      const content = `<div slot="supporting">${rows(60)}</div>`;
      const { $, resize } = await measured(
        `<supporting-pane-layout fallback="sheet" active-pane="supporting">${pane('main')}${content}</supporting-pane-layout>`,
      );
      $('#row30').scrollIntoView();
      await resize(700);
      await resize(1000);
      expectBox($('#row30'), { y: 0 });
    });
  });
});
