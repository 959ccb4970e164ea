import { settled } from '../../../controllers/settled.js';
import type { SheetController } from '../../../controllers/sheet-controller.js';
import { isAtStartEdge, watchSwipes, type Swipe } from '../../../controllers/swipes.js';
import { towardEnd } from '../../../core/screen-info.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';

/** Lets a drag from a scaffold's start edge pull its modal drawer out, until the signal aborts. */
export function watchDrawerSwipes(host: AdaptiveScaffold, drawer: SheetController, signal: AbortSignal): void {
  watchSwipes(host, {
    axisFor: (press) => (!host.drawerOpen && isAtStartEdge(press, host) ? 'x' : undefined),
    claim: ({ sign }) => (sign === towardEnd(host.screen.dir, 1) ? pullOut(host, drawer) : undefined),
    signal,
  });
}

/** The drawer has to be rendered before it can be moved. That is done before the next frame, and the next move. */
function pullOut(host: AdaptiveScaffold, drawer: SheetController): Swipe {
  host.drawerOpen = true;
  const pull = settled().then(() => (drawer.state === 'modal' ? drawer.gestures?.pullOut() : undefined));
  return {
    onMove: (distance) => void pull.then((swipe) => swipe?.onMove(distance)),
    onRelease: (speed) => void pull.then((swipe) => swipe?.onRelease(speed)),
    onCancel: () => void pull.then((swipe) => swipe?.onCancel()),
  };
}
