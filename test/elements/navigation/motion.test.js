import { expect } from '@open-wc/testing';
import { emulateMedia, engine, resetEmulation } from '../../harness/browser.js';
import { mount, painted, part, rect, settle, unmount } from '../../harness/page.js';
import { destinations, navigation } from '../../harness/sample-page.js';
import { expectRect, motionOf, seek, shell, SLOW, styleOf } from '../../harness/shell.js';

afterEach(unmount);
afterEach(resetEmulation);

describe('the selection indicator', () => {
  for (const [mode, width, axis] of [
    ['bar', 400, 'x'],
    ['drawer', 1300, 'y'],
  ]) {
    it(`travels to the new selection in a ${mode}, and on from where it is`, async () => {
      const { $, navigation } = await shell({ width, attributes: SLOW });
      const at = (id) => rect(part($(id), 'indicator'))[axis];
      const [from, to] = [at('#inbox'), at('#drafts')];
      navigation.value = 'drafts';
      await painted();
      seek(0.1);
      const midway = at('#drafts');
      expect(midway).to.be.within(from + 1, to - 1);
      navigation.value = 'inbox';
      await painted();
      expect(at('#inbox')).to.be.closeTo(midway, 5);
      await settle();
      expectRect(part($('#inbox'), 'indicator'), { [axis]: from });
    });
  }
});

describe('stagger', () => {
  const STAGGERED = `<adaptive-scaffold ${SLOW}>${navigation(destinations(), 'stagger')}</adaptive-scaffold>`;

  it('has the destinations enter one after another', async () => {
    const { $$, size } = await mount(STAGGERED);
    const opacities = () => $$('nav-destination').map((each) => +styleOf(each, 'opacity'));
    size(700);
    await painted();
    for (const animation of document.getAnimations()) animation.currentTime = 400_000;
    const [first, second, third] = opacities();
    expect(first > second && second > third, opacities().join()).to.be.true;
    await settle();
    expect(opacities()).to.eql([1, 1, 1]);
  });

  it('does not repeat for a choice', async () => {
    const { $ } = await mount(STAGGERED);
    $('#sent').click();
    await painted();
    expect($('#drafts').getAnimations().length).to.equal(0);
  });

  it('is absent under reduced motion', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates reduced motion.
    await emulateMedia({ reducedMotion: 'reduce' });
    const { box } = await mount('');
    expect(await motionOf(() => (box.innerHTML = STAGGERED))).to.equal(0);
  });
});
