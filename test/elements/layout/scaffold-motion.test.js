import { expect } from '@open-wc/testing';
import { emulateMedia, engine, resetEmulation } from '../../harness/browser.js';
import { animations, deepAll, mount, painted, rect, settle, unmount } from '../../harness/page.js';
import { SAMPLE_PAGE } from '../../harness/sample-page.js';
import { expectRect, motionOf, seek, shell, SLOW, styleOf } from '../../harness/shell.js';

afterEach(unmount);
afterEach(resetEmulation);

describe('motion in <adaptive-scaffold>', () => {
  for (const width of [400, 1000, 1700]) {
    it(`is absent on first paint at ${width} px`, async () => {
      const { box } = await mount('', { width });
      expect(await motionOf(() => (box.innerHTML = SAMPLE_PAGE.replace('id="app"', SLOW)))).to.equal(0);
    });
  }

  it('is absent when a hidden scaffold is shown at another size', async () => {
    const { box, resize } = await mount(SAMPLE_PAGE.replace('id="app"', SLOW));
    box.hidden = true;
    await resize(400);
    expect(await motionOf(() => (box.hidden = false))).to.equal(0);
  });

  it('is absent with a duration of 0, also from a provider above', async () => {
    const { size } = await mount(`<adaptive-provider transition-duration="0">${SAMPLE_PAGE}</adaptive-provider>`);
    expect(await motionOf(() => size(400))).to.equal(0);
  });

  it('is absent under reduced motion', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates reduced motion.
    await emulateMedia({ reducedMotion: 'reduce' });
    const { size, $ } = await mount(SAMPLE_PAGE.replace('id="app"', SLOW));
    expect(await motionOf(() => size(400))).to.equal(0);
    expect(await motionOf(() => $('#sent').click())).to.equal(0);
  });

  it('lasts 300 ms, on Material’s curve', async () => {
    const { scaffold } = await shell({ width: 1300 });
    scaffold.collapsed = true;
    await scaffold.updateComplete;
    const timings = animations().map(({ effect }) => `${effect.getTiming().duration} ${effect.getTiming().easing}`);
    expect([...new Set(timings)]).to.eql(['300 cubic-bezier(0.2, 0, 0, 1)']);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`grows the rail into the drawer, in ${dir}`, async () => {
      const { scaffold, $ } = await shell({ width: 1300, dir, attributes: `${SLOW} collapsed` });
      const start = () => (dir === 'rtl' ? 1300 - rect($('#content')).right : rect($('#content')).x);
      scaffold.collapsed = false;
      await painted();
      seek(0);
      expect(start()).to.be.closeTo(80, 1);
      seek(0.2);
      expect(start()).to.be.within(100, 340);
      await settle();
      expect(start()).to.equal(360);
    });
  }

  it('slides the bar in from below, without making the page scroll', async () => {
    const { $, size } = await shell({ width: 700, height: innerHeight, attributes: SLOW });
    size(400);
    await painted();
    seek(0.1);
    expect(rect($('#navigation')).y).to.be.within(innerHeight - 79, innerHeight);
    expect(document.documentElement.scrollHeight).to.equal(innerHeight);
  });

  it('turns round where it is when the user changes their mind', async () => {
    const { scaffold, $ } = await shell({ width: 1300, attributes: `${SLOW} collapsed` });
    scaffold.toggleNavigation();
    await painted();
    seek(0.15);
    const { x } = rect($('#content'));
    scaffold.toggleNavigation();
    await painted();
    expectRect($('#content'), { x }, 10);
  });

  it('stays where it is paused, as with a debugger, while later motion ends', async () => {
    const [paused, running] = [await shell({ width: 700 }), await shell({ width: 700 })];
    const started = new Promise((resolve) =>
      paused.scaffold.addEventListener('navigation-change', () => resolve(animations())),
    );
    paused.size(1300);
    const held = await started;
    for (const animation of held) animation.pause();
    await motionOf(() => running.size(1300));
    await Promise.all(
      animations()
        .filter((animation) => !held.includes(animation))
        .map(({ finished }) => finished),
    );
    expect([...new Set(held.map(({ playState }) => playState))]).to.eql(['paused']);
  });

  it('ends in the right place after changes in mid-motion, and leaves nothing behind', async () => {
    const { box, $, size } = await shell({ attributes: SLOW });
    for (const width of [400, 1300, 700, 400, 1000]) {
      size(width);
      await painted();
      seek(0.3);
    }
    await settle();
    expectRect($('#content'), { x: 220, y: 76, width: 756 });
    const marked = deepAll(box).filter((each) =>
      ['transform', 'translate', 'scale', 'contain'].some((name) => styleOf(each, name) !== 'none'),
    );
    expect(marked.map((each) => each.localName)).to.eql([]);
  });
});
