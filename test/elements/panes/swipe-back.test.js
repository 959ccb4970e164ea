import { expect } from '@open-wc/testing';
import {
  emulateMedia,
  engine,
  layoutCount,
  mouseDown,
  mouseMove,
  mouseUp,
  press,
  resetEmulation,
} from '../../harness/browser.js';
import { drag, liftFingers, touch } from '../../harness/finger.js';
import {
  animations,
  deepActive,
  deepAll,
  isVisible,
  mount,
  painted,
  record,
  rect,
  settle,
  unmount,
} from '../../harness/page.js';
import { listDetail, measured, pane, rows, supportingPane, twoPane } from '../../harness/pane-pages.js';
import { assign, canPress, change, expectBox, focusName, modalCount, until } from '../../harness/user.js';

const EDGE = { x: 20, y: 300 };

/** A phone that shows the detail, with motion so slow that it stands still between two looks. */
async function phone({ attributes = '', ...options } = {}) {
  const page = await listDetail({ width: 400, attributes: `swipe-back ${attributes}`, ...options });
  await assign(page.element, { transitionDuration: 1e6 });
  await change(() => page.layout.navigateTo('detail', 1));
  return { ...page, backs: record(page.layout, 'pane-back') };
}

async function swipe(from, by, options) {
  await drag(from, by, options);
  await settle();
}

async function holdAt(x, from = EDGE) {
  const finger = await touch(from);
  await finger.moveBy({ x });
  return finger;
}

function expectRest({ layout, shown }, panes) {
  expect(shown()).to.eql(panes);
  for (const box of deepAll(layout.shadowRoot, '[part=pane]')) {
    const { translate, clipPath, opacity, willChange } = getComputedStyle(box);
    expect([translate, clipPath, opacity, willChange]).to.eql(['none', 'none', '1', 'auto']);
  }
}

describe('swipe-back', () => {
  before(async () => {
    // Chromium would take a swipe that nothing claims for its own Back.
    document.documentElement.style.overscrollBehavior = 'none';
    // The code loads on first use.
    const { layout } = await phone();
    for (let tries = 0; tries < 20 && layout.canGoBack; tries++) await swipe(EDGE, { x: 250 });
    unmount();
  });
  afterEach(liftFingers);
  afterEach(unmount);
  afterEach(resetEmulation);

  for (const [dir, sign, from] of [
    ['ltr', 1, EDGE],
    ['rtl', -1, { x: 380, y: 300 }],
  ]) {
    it(`follows the finger over the pane behind, and goes back from past half way (${dir})`, async () => {
      const page = await phone({ dir });
      const finger = await holdAt(sign * 120, from);
      expectBox(page.$('#detail'), { x: sign * 120, y: 0, width: 400 });
      expectBox(page.$('#list'), { y: 0, width: 400, height: 700 });
      expect([page.shown(), canPress(page.$('#list'), from), page.backs.length]).to.eql([['list', 'detail'], false, 0]);

      await finger.moveBy({ x: sign * 90 });
      const places = [page.$('#list'), page.$('#detail')].map(rect);
      await finger.lift();
      expect([page.layout.activePane, page.backs.map(({ detail }) => detail.key)]).to.eql(['list', [1]]);
      expectBox(page.$('#list'), places[0], 'on release');
      expectBox(page.$('#detail'), places[1], 'on release');
      await settle();
      expectRest(page, ['list']);
    });

    it(`ignores a drag from the end edge, from the middle, or outward (${dir})`, async () => {
      const page = await phone({ dir });
      await swipe({ x: 400 - from.x, y: 300 }, { x: sign * -250 });
      await swipe({ x: from.x + sign * 60, y: 300 }, { x: sign * 250 });
      await swipe({ x: from.x + sign * 25, y: 300 }, { x: sign * -40 }, { speed: 2 });
      expectRest(page, ['detail']);
    });

    it(`begins in a scaffold's margin too, where it comes before the drawer (${dir})`, async () => {
      const { element, $ } = await mount(
        `<adaptive-scaffold navigation="modal" swipe-open>
          <adaptive-navigation slot="primary-navigation"><nav-destination>Inbox</nav-destination></adaptive-navigation>
          <list-detail-layout swipe-back active-pane="detail">${pane('list')}${pane('detail')}</list-detail-layout>
        </adaptive-scaffold>`,
        { width: 400, dir },
      );
      await swipe({ x: from.x - sign * 16, y: 300 }, { x: sign * 250 });
      expect([$('list-detail-layout').activePane, element.drawerOpen]).to.eql(['list', false]);
    });
  }

  it('springs back from short of half way, and tells no one', async () => {
    const page = await phone();
    await drag(EDGE, { x: 180 });
    expectBox(page.$('#detail'), { x: 180 });
    await settle();
    expectRest(page, ['detail']);
    expect(page.backs).to.have.length(0);
  });

  it('goes back on a short flick, at its speed, and stays on a flick the other way', async () => {
    const page = await phone();
    const finger = await holdAt(330);
    await finger.moveBy({ x: -90 }, { speed: 0.6 });
    await finger.flick();
    await settle();
    expectRest(page, ['detail']);

    const timings = [];
    page.layout.addEventListener('pane-change', () =>
      timings.push(...animations().map(({ effect }) => effect.getTiming())),
    );
    await swipe(EDGE, { x: 60 }, { speed: 1 });
    expectRest(page, ['list']);
    expect(timings.filter(({ duration }) => duration < 3000)).to.have.length(2);
  });

  it('springs back when pane-back is cancelled, and goes on from there if a router then goes back', async () => {
    const page = await phone();
    page.layout.addEventListener('pane-back', (event) => event.preventDefault());
    await swipe(EDGE, { x: 250 });
    expectRest(page, ['detail']);

    await drag(EDGE, { x: 250 });
    page.layout.activePane = 'list';
    await painted();
    expectBox(page.$('#detail'), { x: 250 });
    await settle();
    expectRest(page, ['list']);
  });

  it('can be caught as it springs back', async () => {
    const page = await phone();
    await drag(EDGE, { x: 150 });
    const finger = await holdAt(90, { x: 200, y: 300 });
    expectBox(page.$('#detail'), { x: 240 });
    await finger.lift();
    await settle();
    expectRest(page, ['list']);
  });

  it('takes a pane that is still arriving, and lets one that is leaving return', async () => {
    const page = await phone();
    await change(() => page.layout.back());
    page.layout.navigateTo('detail', 2);
    await painted();
    const finger = await holdAt(250);
    expectBox(page.$('#detail'), { x: 250 });
    expect(isVisible(page.$('#list'))).to.be.true;
    await finger.lift();
    await change(() => page.layout.navigateTo('detail', 3));
    expectRest(page, ['detail']);
  });

  it('shows the list where it was left, and returns focus to its row', async () => {
    const page = await listDetail({ width: 400, attributes: 'swipe-back' });
    page.$('#list').scroller.scrollTop = 800;
    page.$('#row20').focus();
    const { y } = rect(page.$('#row20'));
    await change(() => page.$('#row20').click());
    const finger = await holdAt(250);
    expectBox(page.$('#row20'), { y });
    await finger.lift();
    await settle();
    expectBox(page.$('#row20'), { y });
    expect(focusName()).to.equal('row20');
  });

  it('draws no focus ring on the pane that it uncovers', async function () {
    if (engine !== 'chromium') this.skip(); // Elsewhere the finger is only a script's events.
    await phone();
    await press('Tab');
    await swipe(EDGE, { x: 250 });
    expect([focusName(), deepActive().matches(':focus-visible')]).to.eql(['content', false]);
  });

  it('keeps both panes where they were read to when the page scrolls', async () => {
    const { $ } = await mount(
      `<adaptive-scaffold scrolling="page" transition-duration="1000000">
        <list-detail-layout swipe-back>${pane('list', rows(80))}${pane('detail', rows(50, 'line'))}</list-detail-layout>
      </adaptive-scaffold>`,
      { width: 400 },
    );
    await change(() => scrollTo(0, 2500));
    const row = rect($('#row55')).y;
    await change(() => $('list-detail-layout').navigateTo('detail', 1));
    await change(() => scrollTo(0, 600));
    const line = rect($('#line15')).y;

    const finger = await holdAt(250);
    expectBox($('#row55'), { y: row }, 'under the finger');
    await finger.lift();
    expectBox($('#row55'), { y: row }, 'on release');
    expectBox($('#line15'), { y: line }, 'on release');
    await settle();
    expect(scrollY).to.equal(2500);
  });

  it('lays nothing out while the finger moves', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium counts layouts.
    await phone();
    const finger = await holdAt(40);
    await painted();
    const before = await layoutCount();
    await finger.moveBy({ x: 200 }, { steps: 8 });
    await painted();
    expect(await layoutCount()).to.equal(before);
  });

  it('follows the finger under reduced motion, and settles at once', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates media.
    await emulateMedia({ reducedMotion: 'reduce' });
    const page = await phone();
    for (const [x, end] of [
      [100, 'detail'],
      [250, 'list'],
    ]) {
      const finger = await holdAt(x);
      expectBox(page.$('#detail'), { x });
      await finger.lift();
      expectRest(page, [end]);
    }
  });

  const INTERRUPTIONS = {
    'a second finger': [({ finger }) => finger.addSecond({ x: 300, y: 500 }), ['detail']],
    'the system': [({ finger }) => finger.cancel(), ['detail']],
    'a resize to two columns': [({ resize }) => resize(1000), ['list', 'detail']],
    'a move in the document': [({ element, layout }) => element.append(layout), ['detail']],
    'the attribute going': [({ layout }) => assign(layout, { swipeBack: false }), ['detail']],
    'a third pane': [({ layout }) => layout.navigateTo('extra'), ['extra']],
  };
  for (const [name, [interrupt, panes]] of Object.entries(INTERRUPTIONS)) {
    it(`comes to rest when ${name} interrupts it`, async () => {
      const page = await phone({ more: pane('extra') });
      const finger = await holdAt(250);
      await interrupt({ ...page, finger });
      await settle();
      expectRest(page, panes);
      if (name !== 'the system') await finger.lift();
      await settle();
      expectRest(page, panes);
      expect(page.backs).to.have.length(0);
    });
  }

  it('leaves a carousel, a slider and a map their drags, and chooses no link', async () => {
    const content = `
      <div style="height:100px;overflow-x:auto"><div style="width:2000px;height:50px"></div></div>
      <input type="range" aria-label="Size" style="display:block;margin:0;width:100%;height:100px">
      <div style="height:100px;touch-action:none"></div>
      <a href="#chosen" style="display:block;height:100px">Link</a>`;
    const page = await measured(
      `<list-detail-layout swipe-back active-pane="detail">${pane('list')}<div slot="detail">${content}</div></list-detail-layout>`,
      { width: 400 },
    );
    for (const y of [30, 150, 250]) await swipe({ x: 20, y }, { x: 250 });
    expectRest(page, ['detail']);
    const clicks = record(page.$('a'), 'click');
    await swipe({ x: 20, y: 350 }, { x: 250 });
    expectRest(page, ['list']);
    expect(clicks).to.have.length(0);
  });

  it('is not for a mouse, two columns, the start, or a layout without the attribute', async () => {
    const page = await phone();
    await mouseMove(EDGE.x, EDGE.y);
    await mouseDown();
    await mouseMove(300, EDGE.y);
    await mouseUp();
    await page.resize(1000);
    await swipe(EDGE, { x: 600 });
    await page.resize(400);
    await assign(page.layout, { swipeBack: false });
    await swipe(EDGE, { x: 250 });
    expectRest(page, ['detail']);
    await assign(page.layout, { swipeBack: true, activePane: 'list' });
    await swipe(EDGE, { x: 250 });
    expect(page.backs).to.have.length(0);
  });

  it('walks back through the routes of a two-pane layout', async () => {
    const page = await twoPane({ width: 400, attributes: 'swipe-back' });
    await change(() => ['album', 'photo'].forEach((route) => page.layout.navigateTo(route)));
    const finger = await holdAt(250);
    expect(page.shown()).to.eql(['album', 'photo']);
    await finger.lift();
    await settle();
    await swipe(EDGE, { x: 250 });
    expectRest(page, ['home']);
  });

  it('uncovers a main pane that has another under it, and leaves a sheet alone', async () => {
    const page = await supportingPane({ width: 400, attributes: 'swipe-back', more: pane('extra') });
    await change(() => page.layout.navigateTo('extra'));
    await swipe(EDGE, { x: 250 });
    expectRest(page, ['main', 'supporting']);
    await assign(page.layout, { fallback: 'sheet', activePane: 'supporting' });
    await swipe(EDGE, { x: 250 });
    expect(modalCount()).to.equal(1);
  });

  it('goes back in an inner layout first, from the margin too', async () => {
    const { $ } = await mount(
      `<adaptive-scaffold>
        <list-detail-layout id="outer" swipe-back active-pane="detail">
          ${pane('list')}
          <list-detail-layout id="inner" slot="detail" swipe-back><p slot="list">A</p><p slot="detail">B</p></list-detail-layout>
        </list-detail-layout>
      </adaptive-scaffold>`,
      { width: 400 },
    );
    const fronts = () => [$('#outer').activePane, $('#inner').activePane];
    for (const x of [30, 4]) {
      await change(() => $('#inner').navigateTo('detail'));
      await swipe({ x, y: 300 }, { x: 250 });
      expect(fronts()).to.eql(['detail', 'list']);
    }
    await swipe({ x: 4, y: 300 }, { x: 250 });
    expect(fronts()).to.eql(['list', 'list']);
  });

  it("takes its step off the browser's history, so that Forward returns to the detail", async () => {
    const page = await phone({ attributes: 'id="swiped" browser-history' });
    await swipe(EDGE, { x: 250 });
    await until(() => history.state['adaptive-scaffold:swiped'].depth === 0);
    expectRest(page, ['list']);
    history.forward();
    await until(() => page.layout.activePane === 'detail');
    expectRest(page, ['detail']);
  });
});
