import { unsafeCSS, type CSSResult } from 'lit';
import { SCALES, type SizeClass } from '../../core/scales.js';

/**
 * The query for a scaffold of this size class or above. There are no media queries, because Chromium would compile the
 * whole stylesheet again each time the window crossed one, long after the script had come.
 */
export function from(sizeClass: SizeClass): CSSResult {
  return unsafeCSS(`shell (width >= ${SCALES.width[sizeClass]}px)`);
}

export function below(sizeClass: SizeClass): CSSResult {
  return unsafeCSS(`shell (width < ${SCALES.width[sizeClass]}px)`);
}

/**
 * A child with a sibling in some slot. The parent's `:has()` must not lead on to a child: for as long as the page lives,
 * Chromium would then restyle all of it whenever a node was added.
 */
export function beside(slot: string): CSSResult {
  return unsafeCSS(`:is(:has(~ [slot=${slot}]), [slot=${slot}] ~ [slot])`);
}
