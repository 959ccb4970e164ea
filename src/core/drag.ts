/** Where a drag ends, and how it gets there. Positions are in px along one axis, times in ms and speeds in px/ms. */

export interface Thresholds {
  /** A release at this speed or more is a flick, which goes on to the next stop however short it was. */
  readonly speed: number;
  /** A slower drag goes on if it is this far past a stop, or else halfway to the next. */
  readonly distance: number;
}

/** Compose's, for its bottom sheet. */
export const VERTICAL: Thresholds = { speed: 0.125, distance: 56 };

/** Compose's, for its drawer. */
export const SIDEWAYS: Thresholds = { speed: 0.4, distance: Infinity };

export interface Release {
  /** Where the drag began. */
  readonly from: number;
  readonly position: number;
  readonly speed: number;
}

export interface Sample {
  readonly position: number;
  readonly time: number;
}

export interface Timing {
  readonly duration: number;
  readonly easing: string;
}

/** Only the end of a drag tells its speed. A finger that has rested for this long has none. */
const RECENT_MS = 100;

/** The standard easing's first control point is this far along in time. */
const FIRST_CONTROL = 0.2;

/** The stop at which a drag comes to rest. There is at least one stop, in any order. */
export function restingStop(stops: readonly number[], release: Release, thresholds: Thresholds): number {
  const { from, position, speed } = release;
  const below = Math.max(...stops.filter((stop) => stop <= position), Math.min(...stops));
  const above = Math.min(...stops.filter((stop) => stop >= position), Math.max(...stops));
  if (Math.abs(speed) >= thresholds.speed) return speed > 0 ? above : below;

  const [behind, ahead] = position > from ? [below, above] : [above, below];
  const needed = Math.min(thresholds.distance, (above - below) / 2);
  return Math.abs(position - behind) >= needed ? ahead : behind;
}

/** The speed of a pointer that lets go at a time, from where it has been. */
export function releaseSpeed(samples: readonly Sample[], time: number): number {
  const recent = samples.filter((sample) => time - sample.time <= RECENT_MS);
  const [first, last] = [recent.at(0), recent.at(-1)];
  if (!first || !last || time <= first.time) return 0;
  return (last.position - first.position) / (time - first.time);
}

/** A motion over a signed distance that sets off at the speed of the release. From rest it has the standard easing. */
export function settling(distance: number, speed: number, usualDuration: number): Timing {
  const onward = Math.max(0, speed * Math.sign(distance));
  const length = Math.abs(distance);
  // A curve that set off any more steeply would overshoot, so a faster flick takes less time.
  const duration = onward > 0 ? Math.min(usualDuration, length / onward / FIRST_CONTROL) : usualDuration;
  const lead = onward > 0 ? (FIRST_CONTROL * onward * duration) / length : 0;
  return { duration, easing: `cubic-bezier(${FIRST_CONTROL},${lead.toFixed(3)},0,1)` };
}
