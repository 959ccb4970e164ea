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

function pullOut(host: AdaptiveScaffold, drawer: SheetController): Swipe {
  host.drawerOpen = true;
  const pull = takeHold(drawer);
  return {
    onMove: (distance) => void pull.then((swipe) => swipe?.onMove(distance)),
    onRelease: (speed) => void pull.then((swipe) => swipe?.onRelease(speed)),
    onCancel: () => void pull.then((swipe) => swipe?.onCancel()),
  };
}

/** The drawer has to be rendered before it can be moved. That is done before the next frame, and the next move. */
async function takeHold(drawer: SheetController): Promise<Swipe | undefined> {
  await settled();
  if (drawer.state !== 'modal') return undefined;
  // A browser takes only a tap as a sign of touch, and so would ring the destination that is about to get focus.
  void settled().then(() => drawer.dialog?.focus({ preventScroll: true }));
  return drawer.gestures?.pullOut();
}
