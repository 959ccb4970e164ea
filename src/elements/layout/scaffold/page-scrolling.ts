/** What sticky bars break on a page that scrolls, and script can mend. */
import { keptRoomOf, watchKeptRoom } from '../../../controllers/giving-way/kept-room.js';
import { byId } from '../../../screen/tree.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';
import { OverlayLift } from './overlay-lift.js';
import { ScrollPadding } from './scroll-padding.js';
import { STICKY_REGIONS } from './sticky-regions.js';

export function mendPageScrolling(scaffold: AdaptiveScaffold, measureRegions: () => void, signal: AbortSignal): void {
  for (const id of STICKY_REGIONS) {
    const region = byId(scaffold, id);
    // An app bar that has given way is about to measure what has moved, and so cannot wait for the observer.
    if (region) watchKeptRoom(region, measureRegions, signal);
  }
  new ScrollPadding(scaffold, signal);
  new OverlayLift(scaffold, signal);
  keepPageLength(scaffold, signal);
}

/** The columns at the sides grow into the room of an app bar that gives way. That must not make a short page longer. */
function keepPageLength(scaffold: AdaptiveScaffold, signal: AbortSignal): void {
  const top = byId(scaffold, 'top-navigation');
  const takeBack = (room: number): void => {
    for (const id of ['start-column', 'secondary-navigation']) {
      byId(scaffold, id)?.style.setProperty('margin-bottom', room > 0 ? `${-room}px` : '');
    }
  };
  if (top) watchKeptRoom(top, () => takeBack(keptRoomOf(top)), signal);
  signal.addEventListener('abort', () => takeBack(0));
}
