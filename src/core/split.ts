/** Where the handle between two panes goes on a drag, a tap or a key. */
import { within, type SplitRange } from './split-range.js';

const KEY_STEP = 0.05;
const DECIMALS = 4;

/** Closer than this, two shares are the same place. */
const TOLERANCE = 0.001;

/** Where a tap goes when there are no anchors. */
const TAP_STOPS = [0.35, 0.5, 0.65];

/** The split within its range, and rounded to a figure that reads well in an attribute. */
export function limitSplit(split: number, range: SplitRange): number {
  return Number(within(split, range).toFixed(DECIMALS));
}

export function isSameSplit(a: number, b: number): boolean {
  return Math.abs(a - b) < TOLERANCE;
}

/** The anchor nearest to a split, or the split itself if there is none. */
export function snap(split: number, anchors: readonly number[]): number {
  const nearestFirst = [...anchors].sort((a, b) => Math.abs(a - split) - Math.abs(b - split));
  return nearestFirst[0] ?? split;
}

/**
 * The split after one press of an arrow key: the next anchor that way, or a step if there are none.
 *
 * @param sign 1 to make the first pane larger, and -1 to make it smaller.
 */
export function stepSplit(split: number, sign: number, anchors: readonly number[]): number {
  if (anchors.length < 2) return split + KEY_STEP * sign;
  const ahead = anchors.filter((anchor) => (anchor - split) * sign > TOLERANCE);
  return snap(split, ahead);
}

/** The split after a tap, which serves those who cannot drag: the next stop, and from the last the first again. */
export function splitAfterTap(split: number, anchors: readonly number[], range: SplitRange): number {
  const stops = (anchors.length > 1 ? anchors : TAP_STOPS).map((stop) => limitSplit(stop, range));
  const next = stepSplit(split, 1, stops);
  return next > split ? next : Math.min(...stops);
}
