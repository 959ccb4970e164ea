import { expect } from '@open-wc/testing';
import { releaseSpeed, restingStop, settling, SIDEWAYS, VERTICAL } from '../../src/core/drag.ts';

describe('where a drag ends', () => {
  const DETENTS = [0, 200, 400, 800];

  for (const [name, stops, thresholds, from, position, speed, expected] of [
    ['a short drag goes back', DETENTS, VERTICAL, 400, 345, 0, 400],
    ['56 px down goes on', DETENTS, VERTICAL, 400, 344, 0, 200],
    ['56 px up goes on', DETENTS, VERTICAL, 400, 456, 0, 800],
    ['a long drag stays at a stop that it has only just passed', DETENTS, VERTICAL, 800, 180, 0, 200],
    ['a flick goes on however short', DETENTS, VERTICAL, 400, 390, -0.125, 200],
    ['anything slower does not', DETENTS, VERTICAL, 400, 390, -0.124, 400],
    ['a flick back undoes a long drag', DETENTS, VERTICAL, 400, 210, 1, 400],
    ['a flick past the last stop stays there', DETENTS, VERTICAL, 400, 900, 3, 800],
    ['and past the first', DETENTS, VERTICAL, 200, -50, -3, 0],
    ['stops that are close need only half the way', [100, 140], VERTICAL, 100, 120, 0, 140],
    ['a drawer needs half its width', [360, 0], SIDEWAYS, 360, 181, -0.39, 360],
    ['and goes at half', [360, 0], SIDEWAYS, 360, 180, 0, 0],
    ['or at 400 px a second', [360, 0], SIDEWAYS, 360, 350, -0.4, 0],
    ['one stop is the only end', [300], VERTICAL, 300, 0, -5, 300],
  ]) {
    it(name, () => expect(restingStop(stops, { from, position, speed }, thresholds)).to.equal(expected));
  }
});

describe('the speed of a release', () => {
  const samples = [0, 500, 550, 600].map((time, index) => ({ time, position: [0, 10, 60, 110][index] }));

  it('is that of the end of the drag', () => expect(releaseSpeed(samples, 600)).to.equal(1));
  it('is none after a rest', () => expect(releaseSpeed(samples, 701)).to.equal(0));
  it('is none with nothing to go by', () => expect(releaseSpeed(samples.slice(0, 1), 0)).to.equal(0));
});

describe('the motion after a release', () => {
  for (const [name, distance, speed, duration, lead] of [
    ['has the standard easing from rest', 300, 0, 300, '0.000'],
    ['and against the way of the finger', 300, -2, 300, '0.000'],
    ['sets off at the speed of a flick', -300, -2, 300, '0.400'],
    ['is shorter where it would overshoot', 100, 5, 100, '1.000'],
    ['is sound with no way to go', 0, 5, 300, '0.000'],
  ]) {
    it(name, () =>
      expect(settling(distance, speed, 300)).to.eql({ duration, easing: `cubic-bezier(0.2,${lead},0,1)` }),
    );
  }
});
