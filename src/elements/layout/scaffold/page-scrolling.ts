/** What sticky bars break on a page that scrolls, and script can mend. */
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';
import { undoFocusScrolls } from './focus-scrolls.js';
import { OverlayLift } from './overlay-lift.js';

export function mendPageScrolling(scaffold: AdaptiveScaffold, signal: AbortSignal): void {
  undoFocusScrolls(scaffold, signal);
  new OverlayLift(scaffold, signal);
}
