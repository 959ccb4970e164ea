import { pageScroller } from '../../../controllers/scrollers.js';
import { byId, isWithin } from '../../../screen/tree.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';

/** For the browser's rounding, in px. */
const TOLERANCE = 2;

/**
 * A control in a sticky bar lies in the page's scroll padding, and so the browser tries to scroll it to the middle as it
 * takes focus. `StickyRegions` prevents that when a blur announces it. When none does, this takes the scroll back before
 * it is painted. A scroll by any other distance is the page's own, and stays.
 */
export function undoFocusScrolls(scaffold: AdaptiveScaffold, signal: AbortSignal): void {
  let offset = scrollY;
  window.addEventListener('scroll', () => (offset = scrollY), { signal });

  const onFocusIn = (event: Event): void => {
    const [control] = event.composedPath();
    // A router may go to the top, and then focus a heading in the app bar.
    if (scrollY === offset || scrollY === 0) return;
    if (!(control instanceof Element) || isWithin(control, byId(scaffold, 'bodies'))) return;
    const isAttempt = Math.abs(scrollY - offsetThatCentres(control, offset)) <= TOLERANCE;
    if (isAttempt) scrollTo({ top: offset, behavior: 'instant' });
  };
  // Ahead of the scaffold's own listeners, which lift the padding.
  (scaffold.parentNode ?? scaffold).addEventListener('focusin', onFocusIn, { capture: true, signal });
}

function offsetThatCentres(control: Element, offset: number): number {
  const { scrollHeight, clientHeight } = pageScroller();
  const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(document.documentElement);
  const middle = ((parseFloat(scrollPaddingTop) || 0) + clientHeight - (parseFloat(scrollPaddingBottom) || 0)) / 2;
  const { top, height } = control.getBoundingClientRect();
  return Math.min(offset + top + height / 2 - middle, scrollHeight - clientHeight);
}
