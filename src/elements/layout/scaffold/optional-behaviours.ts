import { FirstUse } from '../../../controllers/first-use.js';
import { SwitchController } from '../../../controllers/switch-controller.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';
import type { FabController } from './fab-controller.js';
import type { NavigationController } from './navigation-controller.js';
import { measureStickyRegions } from './sticky-regions.js';

const hidingBar = new FirstUse(() => import('./hiding-bar.js'));
const overflowMarks = new FirstUse(() => import('./overflow-marks.js'));
const pageScrolling = new FirstUse(() => import('./page-scrolling.js'));
const scrollRestorer = new FirstUse(() => import('../../../controllers/restore-scroll/scroll-restorer.js'));

/** What a scaffold does only when its settings or its content call for it. Each loads the first time that they do. */
export function addOptionalBehaviours(
  scaffold: AdaptiveScaffold,
  navigation: NavigationController,
  fab: FabController,
): void {
  new SwitchController(scaffold, {
    isWanted: () => scaffold.scrolling === 'page' || fab.floats,
    start: (signal) =>
      overflowMarks.whenLoaded(signal, ({ OverflowMarks }) => new OverflowMarks(scaffold, () => fab.floats, signal)),
  });

  new SwitchController(scaffold, {
    isWanted: () => scaffold.scrolling === 'page',
    start: (signal) => {
      const measure = measureStickyRegions(scaffold, signal);
      pageScrolling.whenLoaded(signal, ({ mendPageScrolling }) => mendPageScrolling(scaffold, measure, signal));
    },
  });

  new SwitchController(scaffold, {
    isWanted: () => navigation.barHidesOnScroll,
    start: (signal) => hidingBar.whenLoaded(signal, ({ hideBarOnScroll }) => hideBarOnScroll(scaffold, signal)),
  });

  new SwitchController(scaffold, {
    isWanted: () => scaffold.restoreScroll,
    start: (signal) => scrollRestorer.whenLoaded(signal, ({ ScrollRestorer }) => new ScrollRestorer(scaffold, signal)),
  });
}
