import { STANDING_WIDTHS, type NavigationMode } from '../../core/navigation-mode.js';
import type { ScreenInfo } from '../../core/screen-info.js';
import { move } from '../base/motion.js';

/**
 * Plays a scaffold's change of mode. The layout is already final: the body slides from where it was and so uncovers the
 * growing navigation. Only translation and opacity move, which needs neither measuring nor layout.
 */
export function animateModeChange(
  [bodies, navigation, standIn]: Element[],
  from: NavigationMode | undefined,
  to: NavigationMode,
  { dir, fold }: ScreenInfo,
  duration: number,
): void {
  const shift = (STANDING_WIDTHS[from!] ?? 0) - (STANDING_WIDTHS[to] ?? 0);
  // Across a fold the body is measured against the hinge, so it has to be where it will stay.
  move(bodies, !!shift && !fold && { translate: `${dir === 'rtl' ? -shift : shift}px` }, duration);
  move(navigation, to === 'bar' ? { translate: '0 100%' } : { opacity: 0 }, duration);
  // The bar has become the rail, so an empty stand-in slides away for it.
  move(standIn, from === 'bar' && { translate: '0 -100%' }, duration);
}
