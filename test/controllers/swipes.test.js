import { expect } from '@open-wc/testing';
import { watchSwipes } from '../../src/controllers/swipes.ts';
import { drag, liftFingers, touch } from '../harness/finger.js';
import { mount, unmount } from '../harness/page.js';

describe('swipes in a box', () => {
  const START = { x: 100, y: 100 };
  let watching;

  /** Returns a list of what a swipe downward is told. */
  async function watched() {
    const { box } = await mount('<p style="height:100%;margin:0">Text</p>');
    const heard = [];
    watching = new AbortController();
    watchSwipes(box, {
      axisFor: () => 'y',
      claim: () => ({
        onMove: (distance) => heard.push(Math.round(distance)),
        onRelease: (speed) => heard.push(`released at ${speed.toFixed(1)}`),
        onCancel: () => heard.push('cancelled'),
      }),
      signal: watching.signal,
    });
    return heard;
  }

  afterEach(async () => {
    await liftFingers();
    watching.abort();
    unmount();
  });

  it('tell the distance, and the speed of the release', async () => {
    const heard = await watched();
    await drag(START, { y: 90 });
    await drag(START, { y: 60 }, { speed: 1 });
    expect(heard).to.eql([30, 60, 90, 'released at 0.0', 20, 40, 60, 'released at 1.0']);
  });

  it('leave alone a wobble, and a drag across the axis', async () => {
    const heard = await watched();
    await drag(START, { y: 6 });
    await drag(START, { x: -60, y: 30 });
    expect(heard).to.eql([]);
  });

  for (const [name, interrupt] of Object.entries({
    'a second finger': (finger) => finger.addSecond({ x: 300, y: 100 }),
    'a resize': () => dispatchEvent(new Event('resize')),
    'the signal': () => watching.abort(),
  })) {
    it(`are cancelled by ${name}`, async () => {
      const heard = await watched();
      const finger = await touch(START);
      await finger.moveBy({ y: 30 }, { steps: 1 });
      await interrupt(finger);
      await finger.lift();
      expect(heard).to.eql([30, 'cancelled']);
    });
  }
});
