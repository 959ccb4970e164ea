/** How far the handle between two panes can go. A split is the first pane's share of the room. */

const SMALLEST_SHARE = 0.1;
export const GREATEST_SHARE = 0.9;

/** Of the first pane, in px. */
export interface WidthLimits {
  readonly min?: number;
  readonly max?: number;
}

/** The least and the greatest split that a user can reach. */
export interface SplitRange {
  readonly min: number;
  readonly max: number;
}

/**
 * The limits overrule the anchors, and as in CSS the least width overrules the greatest.
 *
 * @param room Of both panes, in px. It is 0 while they are hidden.
 */
export function splitRange(anchors: readonly number[], limits: WidthLimits | undefined, room: number): SplitRange {
  const stops = anchors.length > 1 ? anchors : [SMALLEST_SHARE, GREATEST_SHARE, ...anchors];
  const range = { min: Math.min(...stops), max: Math.max(...stops) };
  if (room === 0) return range;

  const { min = 0, max = room } = limits ?? {};
  const allowed = { min: Math.min(min / room, GREATEST_SHARE), max: max / room };
  return { min: within(range.min, allowed), max: within(range.max, allowed) };
}

export function within(split: number, { min, max }: SplitRange): number {
  return Math.max(min, Math.min(split, max));
}
