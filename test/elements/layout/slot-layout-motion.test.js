import { expect } from '@open-wc/testing';
import { emulateMedia, engine, resetEmulation } from '../../harness/browser.js';
import { animations, isVisible, mount, painted, rect, settle, unmount, warningsOf } from '../../harness/page.js';
import { focusName, motionOf, seek, SLOW, styleOf } from '../../harness/shell.js';

afterEach(unmount);
afterEach(resetEmulation);

const markup = (attributes, small = '') => `
  <adaptive-layout ${SLOW}><div><slot-layout style="width:200px" ${attributes}>
    <div id="small" tabindex="0" slot="compact" style="height:40px" ${small}></div><div id="wide" tabindex="0" style="height:100px"></div>
  </slot-layout></div></adaptive-layout>`;

/** Narrows the box, and stops a fifth of the way through the motion. */
async function narrow({ size }) {
  size(400);
  await painted();
  seek(0.2);
}

describe('motion in <slot-layout>', () => {
  it('is absent by default', async () => {
    const { size } = await mount(markup(''));
    expect(await motionOf(() => size(400))).to.equal(0);
  });

  it('is absent on first paint', async () => {
    const { box } = await mount('', { width: 400 });
    expect(await motionOf(() => (box.innerHTML = markup('enter="fade" exit="fade"')))).to.equal(0);
  });

  it('is absent under reduced motion', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates reduced motion.
    await emulateMedia({ reducedMotion: 'reduce' });
    const { size } = await mount(markup(`enter="fade" exit="fade" ${SLOW}`));
    expect(await motionOf(() => size(400))).to.equal(0);
  });

  it('fades one over the other, with the room of the one that stays', async () => {
    const page = await mount(markup('enter="fade" exit="fade"'));
    await narrow(page);
    for (const id of ['#small', '#wide']) expect(+styleOf(page.$(id), 'opacity')).to.be.within(0.1, 0.9);
    expect([rect(page.$('slot-layout')).height, rect(page.$('#wide')).y, isVisible(page.$('#wide'))]).to.eql([
      40,
      0,
      true,
    ]);
    await settle();
    expect([isVisible(page.$('#wide')), styleOf(page.$('#small'), 'opacity')]).to.eql([false, '1']);
  });

  for (const [motion, dir, axis, side] of [
    ['slide-start', 'ltr', 'x', -1],
    ['slide-start', 'rtl', 'x', 1],
    ['slide-end', 'ltr', 'x', 1],
    ['slide-end', 'rtl', 'x', -1],
    ['slide-top', 'ltr', 'y', -1],
    ['slide-bottom', 'ltr', 'y', 1],
  ]) {
    it(`enters and leaves by ${motion} in ${dir}`, async () => {
      const page = await mount(markup(`enter="${motion}" exit="${motion}"`), { dir });
      await narrow(page);
      const offsets = ['#small', '#wide'].map((id) => rect(page.$(id))[axis] - rect(page.$('slot-layout'))[axis]);
      expect(offsets.map(Math.sign)).to.eql([side, side]);
    });
  }

  it('lets a child choose its own', async () => {
    const page = await mount(markup('enter="slide-top"', 'data-enter="slide-bottom" data-exit="fade"'));
    await narrow(page);
    expect(rect(page.$('#small')).y).to.be.above(0);
    await page.resize(400);
    page.size(1000);
    await painted();
    expect(isVisible(page.$('#small'))).to.be.true;
  });

  it('takes keyframes, a duration and an easing', async () => {
    for (const keyframes of [[{ opacity: 0.5 }, { opacity: 1 }], { opacity: [0.5, 1] }]) {
      const page = await mount(markup('transition-duration="2000s" easing="linear"'));
      page.$('slot-layout').enter = keyframes;
      await narrow(page);
      expect(+styleOf(page.$('#small'), 'opacity')).to.be.closeTo(0.6, 0.01);
      expect(animations().map(({ effect }) => effect.getTiming().duration)).to.eql([2e6]);
      unmount();
    }
  });

  it('turns round where it is when interrupted', async () => {
    const page = await mount(markup('enter="fade" exit="fade"'));
    await narrow(page);
    const opacity = +styleOf(page.$('#wide'), 'opacity');
    page.size(1000);
    await painted();
    expect(+styleOf(page.$('#wide'), 'opacity')).to.be.closeTo(opacity, 0.05);
    await settle();
    expect(['#small', '#wide'].map((id) => isVisible(page.$(id)))).to.eql([false, true]);
  });

  it('hands focus over at once, while its holder is still leaving', async () => {
    const page = await mount(markup('exit="fade"'));
    page.$('#wide').focus();
    await narrow(page);
    expect(focusName()).to.equal('small');
  });

  it('warns once of each motion or easing that cannot be read, and still switches', async () => {
    const warnings = await warningsOf(async () => {
      const { $, resize } = await mount(markup('enter="zoom" exit="fade" easing="bouncy"', 'data-enter="spin"'));
      for (const width of [400, 1000, 400]) await resize(width);
      expect(isVisible($('#small'))).to.be.true;
    });
    expect(warnings.map((each) => /"(\w+)"/.exec(each)[1])).to.have.members(['zoom', 'bouncy', 'spin']);
  });
});
