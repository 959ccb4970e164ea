import { expect } from '@open-wc/testing';
import { poseAfter } from '../../src/core/bar-pose.ts';

const HIDING = { height: 64, shrinksBy: 0, hides: true };
const TALL = { height: 152, shrinksBy: 88, hides: false };
const BOTH = { ...TALL, hides: true };

describe('poseAfter', () => {
  for (const [name, rules, from, offset, travel, to, spare = Infinity] of [
    ['a bar leaves on a scroll down', HIDING, 'full', 200, 10, 'away'],
    ['not before the content has come as far as it is high', HIDING, 'full', 63, 63, 'full'],
    ['not for a tremor', HIDING, 'full', 200, 2, 'full'],
    ['not if the offset would have to give', HIDING, 'full', 200, 10, 'full', 30],
    ['it returns on a scroll up', HIDING, 'away', 500, -10, 'full'],
    ['but not for a tremor', HIDING, 'away', 500, -2, 'away'],
    ['unless that is near the top', HIDING, 'away', 63, -1, 'full'],
    ['a scroll down in another pane does not bring it back', HIDING, 'away', 10, 10, 'away'],
    ['a tall bar shrinks once the content can fill its room', TALL, 'full', 88, 1, 'shrunk'],
    ['and not before', TALL, 'full', 87, 87, 'full'],
    ['it stays small on a scroll up', TALL, 'shrunk', 300, -200, 'shrunk'],
    ['and grows at the top', TALL, 'shrunk', 20, -200, 'full'],
    ['a tall bar shrinks before it leaves', BOTH, 'full', 100, 100, 'shrunk'],
    ['returns small', BOTH, 'away', 500, -10, 'shrunk'],
    ['and returns tall on a jump to the top', BOTH, 'away', 0, -500, 'full'],
  ]) {
    it(name, () => expect(poseAfter(from, { offset, travel, spare }, rules)).to.equal(to));
  }
});
