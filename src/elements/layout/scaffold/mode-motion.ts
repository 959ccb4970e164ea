import { focusedElement } from '../../../controllers/focus.js';
import { move } from '../../../controllers/motion.js';
import type { NavigationMode } from '../../../core/navigation-mode.js';
import { towardEnd } from '../../../core/screen-info.js';
import { byId, pathOf } from '../../../screen/tree.js';
import { widthOf } from '../../../styles/sizes.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';

interface ModeChange {
  readonly from: NavigationMode;
  readonly to: NavigationMode;
  readonly duration: number;
}

/**
 * The layout is already final: the body slides from where it was, and so uncovers the growing navigation. Only
 * translation and opacity move, which needs neither measuring nor layout.
 */
export function animateModeChange(scaffold: AdaptiveScaffold, { from, to, duration }: ModeChange): void {
  const { dir, fold } = scaffold.screen;
  const shift = `calc(${towardEnd(dir, 1)} * (${widthOf(from)} - ${widthOf(to)}))`;
  // An open menu places itself by its button on a resize, and would stay where the slide starts.
  const isInMenu = pathOf(focusedElement()).some((box) => box.matches(':popover-open'));
  // Across a fold the body is measured against the hinge, so it has to be where it will stay.
  const bodySlides = widthOf(from) !== widthOf(to) && !fold && !isInMenu;

  move(byId(scaffold, 'bodies'), bodySlides ? { translate: shift } : undefined, { duration });
  move(byId(scaffold, 'primary-navigation'), to === 'bar' ? { translate: '0 100%' } : { opacity: 0 }, { duration });
  move(byId(scaffold, 'leaving-bar'), from === 'bar' ? { translate: '0 -100%' } : undefined, { duration });
}
