import { expect } from '@open-wc/testing';
import { emulateMedia, engine, resetEmulation } from '../../harness/browser.js';
import { animations, isVisible, painted, rect, settle, unmount } from '../../harness/page.js';
import { listDetail, pane } from '../../harness/pane-pages.js';
import { ancestry, assign, canPress, expectBox, focusName } from '../../harness/user.js';

/** A page whose motion is so slow that it stands still between two looks. */
async function slow(options) {
  const page = await listDetail({ width: 400, ...options });
  await assign(page.element, { transitionDuration: 1e6 });
  return page;
}

async function goPartWay(layout, name = 'detail') {
  layout.navigateTo(name);
  await painted();
  for (const animation of animations()) animation.currentTime = 1e5;
  await painted();
}

describe('the motion of panes', () => {
  afterEach(unmount);
  afterEach(resetEmulation);

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`brings the detail in from the end while the list leaves for the start, in ${dir}`, async () => {
      const { layout, $ } = await slow({ dir });
      await goPartWay(layout);
      expect([Math.sign(rect($('#detail')).x), Math.sign(rect($('#list')).x)]).to.eql([sign, -sign]);
      expectBox($('#list'), { width: 400, height: 700 });
      expect(layout.scrollWidth).to.equal(400);
    });
  }

  it('runs the other way on going back', async () => {
    const { layout, $ } = await slow({ attributes: 'active-pane="detail"' });
    layout.back();
    await painted();
    for (const animation of animations()) animation.currentTime = 1e5;
    expect([Math.sign(rect($('#list')).x), Math.sign(rect($('#detail')).x)]).to.eql([-1, 1]);
  });

  it('turns round where it is when the user goes back part way', async () => {
    const { layout, $, shown } = await slow();
    await goPartWay(layout);
    const places = [$('#list'), $('#detail')].map(rect);
    layout.back();
    await painted();
    expectBox($('#list'), places[0]);
    expectBox($('#detail'), places[1]);
    await settle();
    expect([shown(), canPress($('#row1'))]).to.eql([['list'], true]);
  });

  it('puts a leaving pane out of reach at once', async () => {
    const { layout, $ } = await slow();
    await goPartWay(layout);
    $('#row1').focus();
    expect([isVisible($('#list')), focusName() === 'row1', canPress($('#row1'))]).to.eql([true, false, false]);
  });

  it('ends in the right layout when a resize interrupts it', async () => {
    const { layout, $, resize } = await slow();
    await goPartWay(layout);
    await resize(1000);
    expectBox($('#list'), { x: 0, width: 360 });
    expectBox($('#detail'), { x: 384, right: 1000 });
    expect(canPress($('#row1'))).to.be.true;
  });

  it('slides the detail across when extra takes a column', async () => {
    const { layout, $ } = await slow({ width: 1000, attributes: 'active-pane="detail"', more: pane('extra') });
    await goPartWay(layout, 'extra');
    expect(rect($('#detail')).x).to.be.within(1, 383);
  });

  it('leaves no transform behind', async () => {
    const { layout, $ } = await slow();
    await goPartWay(layout);
    await settle();
    for (const element of ancestry($('#detail-field'))) {
      expect(getComputedStyle(element)).to.include({ transform: 'none', translate: 'none', opacity: '1' });
    }
  });

  it('does not run on first paint', async () => {
    const { element } = await slow();
    element.innerHTML = `<list-detail-layout active-pane="detail">${pane('list')}${pane('detail')}</list-detail-layout>`;
    await painted();
    expect(animations()).to.have.length(0);
  });

  it('does not run with a duration of 0', async () => {
    const { layout, element, shown } = await slow();
    await assign(element, { transitionDuration: 0 });
    layout.navigateTo('detail');
    await painted();
    expect([shown(), animations().length]).to.eql([['detail'], 0]);
  });

  it('does not run under reduced motion', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates media.
    await emulateMedia({ reducedMotion: 'reduce' });
    const { layout, shown } = await slow();
    layout.navigateTo('detail');
    await painted();
    expect([shown(), animations().length]).to.eql([['detail'], 0]);
  });
});
