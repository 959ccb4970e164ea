import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { isVisible, painted, part, record, settle, unmount, warningsOf } from '../../harness/page.js';
import { listDetail, measured, pane } from '../../harness/pane-pages.js';
import { assign, change, clickOn } from '../../harness/user.js';

const front = ({ activePane, currentKey }) => [activePane, currentKey];

describe('navigating a list-detail layout', () => {
  afterEach(unmount);

  it('starts at the list, with nowhere to go back to', async () => {
    const { layout } = await listDetail({ width: 400 });
    expect([...front(layout), layout.canGoBack, layout.back()]).to.eql(['list', undefined, false, false]);
  });

  it('replaces the list with the detail on a phone, and goes back', async () => {
    const { layout, $, shown } = await listDetail({ width: 400 });
    await clickOn($('#row2'));
    expect([shown(), ...front(layout), layout.canGoBack]).to.eql([['detail'], 'detail', 'row2', true]);
    expect(await change(() => layout.back())).to.be.true;
    expect([shown(), ...front(layout)]).to.eql([['list'], 'list', undefined]);
  });

  it('answers at once after navigateTo, and keeps a key of 0', async () => {
    const { layout } = await listDetail({ width: 400 });
    layout.navigateTo('detail', 0);
    expect([...front(layout), layout.visiblePanes, layout.canGoBack]).to.eql(['detail', 0, ['detail'], true]);
  });

  for (const [until, went, expected] of [
    [undefined, false, ['detail', 2]],
    ['layout', false, ['detail', 2]],
    ['pane', true, ['list', undefined]],
    ['content', true, ['detail', 1]],
    ['latest', true, ['detail', 2]],
  ]) {
    it(`${went ? 'goes' : 'does not go'} back by ${until ?? 'default'} with both panes in view`, async () => {
      const { layout } = await listDetail();
      for (const key of [1, 2, 2]) layout.navigateTo('detail', key);
      expect([layout.back(until), front(layout)]).to.eql([went, expected]);
    });
  }

  it('lets a deep link go back to the list', async () => {
    const { layout, shown } = await listDetail({ width: 400, attributes: 'active-pane="detail"' });
    expect(shown()).to.eql(['detail']);
    await change(() => layout.back());
    expect(shown()).to.eql(['list']);
  });

  it('returns to a pane in the history when active-pane names it', async () => {
    const { layout } = await listDetail({ width: 400, more: pane('extra') });
    layout.navigateTo('detail', 7);
    layout.navigateTo('extra');
    await change(() => layout.setAttribute('active-pane', 'detail'));
    expect(front(layout)).to.eql(['detail', 7]);
    await assign(layout, { activePane: 'list' });
    expect(layout.canGoBack).to.be.false;
  });

  it('hears a router set the same pane again after the user went back', async () => {
    const { layout, shown } = await listDetail({ width: 400, attributes: 'active-pane="detail"' });
    await change(() => layout.back());
    await change(() => layout.setAttribute('active-pane', 'detail'));
    expect(shown()).to.eql(['detail']);
  });

  it('shows a detail that a framework renders just after navigating to it', async () => {
    const { layout, shown } = await measured(`<list-detail-layout>${pane('list')}</list-detail-layout>`, {
      width: 400,
    });
    await change(() => layout.navigateTo('detail'));
    await change(() => layout.insertAdjacentHTML('beforeend', pane('detail')));
    expect(shown()).to.eql(['detail']);
  });

  it('keeps its key and its way back under a two-way binding of active-pane', async () => {
    const { layout, $, shown } = await listDetail({ width: 400 });
    layout.addEventListener('pane-change', ({ detail }) => (layout.activePane = detail.activePane));
    await clickOn($('#row1'));
    expect(front(layout)).to.eql(['detail', 'row1']);
    await clickOn(part($('#detail-bar'), 'back-button'));
    expect([shown(), layout.canGoBack]).to.eql([['list'], false]);
  });

  it('throws for an unknown pane or way back, names the known ones, and stays put', async () => {
    const { layout } = await listDetail({ width: 400 });
    layout.navigateTo('detail', 1);
    expect(() => layout.navigateTo('main')).to.throw(RangeError, /list-detail-layout.*"main".*list, detail, extra/);
    expect(() => layout.navigateTo()).to.throw(/list, detail, extra/);
    expect(() => layout.back('home')).to.throw(RangeError, /"home".*layout, pane, content, latest/);
    expect(front(layout)).to.eql(['detail', 1]);
  });

  it('warns of an unknown active-pane, and stays put', async () => {
    const { layout } = await listDetail({ width: 400 });
    await change(() => layout.navigateTo('detail', 1));
    const warnings = await warningsOf(() => layout.setAttribute('active-pane', 'main'));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/list-detail-layout.*"main".*list, detail, extra/);
    expect(front(layout)).to.eql(['detail', 1]);
  });

  it('keeps the start and the newest 1,000 entries', async () => {
    const { layout } = await listDetail({ width: 400 });
    for (let key = 0; key < 1200; key++) layout.navigateTo('detail', key);
    let steps = 0;
    while (layout.back('latest')) steps++;
    expect([steps, layout.activePane]).to.eql([1000, 'list']);
  });

  it('always shows the active pane, and always goes back to the list', async function () {
    this.timeout(60_000);
    const { layout, size, shown } = await listDetail({
      more: pane('extra'),
      attributes: 'fallback="hide, medium=reflow, large=sheet"',
    });
    const step = fc.oneof(
      fc.tuple(fc.constantFrom('list', 'detail', 'extra'), fc.nat(2)).map((entry) => () => layout.navigateTo(...entry)),
      fc.constantFrom('list', 'detail', 'extra').map((name) => () => (layout.activePane = name)),
      fc.constantFrom('layout', 'pane', 'content', 'latest').map((until) => () => layout.back(until)),
      fc.integer({ min: 250, max: 1750 }).map((width) => () => size(width)),
    );
    for (const [i, act] of fc.sample(step, { seed: 4, numRuns: 100 }).entries()) {
      act();
      await painted();
      expect(shown(), `step ${i}`).to.include(layout.activePane).and.include.members(layout.visiblePanes);
    }
    size(400);
    await settle();
    while (layout.back());
    await settle();
    expect(shown()).to.eql(['list']);
  });

  describe('pane-change', () => {
    it('tells once of a navigation, with the panes already in place, and does not bubble', async () => {
      const { layout, $, box } = await listDetail({ width: 400 });
      const heard = [];
      layout.addEventListener('pane-change', ({ detail }) => heard.push([detail, isVisible($('#detail'))]));
      const above = record(box, 'pane-change');
      await change(() => layout.navigateTo('detail', 'a'));
      expect(heard).to.eql([[{ activePane: 'detail', visiblePanes: ['detail'], key: 'a' }, true]]);
      expect(above).to.have.length(0);
    });

    it('tells of a new key, and of a resize only when it changes the panes', async () => {
      const { layout, resize } = await listDetail({ width: 400, attributes: 'active-pane="detail"' });
      const events = record(layout, 'pane-change');
      await change(() => layout.navigateTo('detail', 2));
      for (const width of [500, 700, 1000, 1300, 1700]) await resize(width);
      expect(events.map(({ detail }) => [detail.key, detail.visiblePanes])).to.eql([
        [2, ['detail']],
        [2, ['list', 'detail']],
      ]);
    });
  });

  describe('the back button', () => {
    const backButton = (page, name) => part(page.$(`#${name}-bar`), 'back-button');

    it('is in the top app bar of the pane in front, only while that can go back', async () => {
      const page = await listDetail({ width: 400 });
      expect(isVisible(backButton(page, 'list'))).to.be.false;
      await clickOn(page.$('#row1'));
      expect(isVisible(backButton(page, 'detail'))).to.be.true;
      await page.resize(1000);
      expect(['list', 'detail'].map((name) => isVisible(backButton(page, name)))).to.eql([false, false]);
    });

    it('fires pane-back, and then goes back', async () => {
      const page = await listDetail({ width: 400 });
      await clickOn(page.$('#row1'));
      const events = record(page.layout, 'pane-back', 'pane-change');
      await clickOn(backButton(page, 'detail'));
      expect(events.map(({ type, detail }) => [type, detail])).to.eql([
        ['pane-back', { activePane: 'detail', visiblePanes: ['detail'], key: 'row1' }],
        ['pane-change', { activePane: 'list', visiblePanes: ['list'], key: undefined }],
      ]);
    });

    it('leaves going back to a router that cancels pane-back', async () => {
      const page = await listDetail({ width: 400, attributes: 'active-pane="detail"' });
      page.layout.addEventListener('pane-back', (event) => event.preventDefault());
      await clickOn(backButton(page, 'detail'));
      expect(page.shown()).to.eql(['detail']);
    });

    it('is the only thing that fires pane-back: back() does not', async () => {
      const { layout } = await listDetail({ width: 400, attributes: 'active-pane="detail"' });
      const events = record(layout, 'pane-back');
      await change(() => layout.back());
      expect(events).to.have.length(0);
    });

    it('goes back in the inner of two nested layouts, and then in the outer', async () => {
      const inner = `<supporting-pane-layout slot="detail" fallback="hide" active-pane="supporting">${pane('main')}${pane('supporting')}</supporting-pane-layout>`;
      const page = await measured(
        `<list-detail-layout active-pane="detail">${pane('list')}${inner}</list-detail-layout>`,
        { width: 400 },
      );
      await clickOn(backButton(page, 'supporting'));
      expect(isVisible(page.$('#main'))).to.be.true;
      expect(isVisible(backButton(page, 'main')), 'a way back to the list').to.be.true;
      await clickOn(backButton(page, 'main'));
      expect(page.shown()).to.eql(['list']);
    });
  });
});
