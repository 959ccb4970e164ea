import { move, plays } from '../../controllers/motion.js';
import { byId } from '../../screen/tree.js';
import type { NavigationView } from './navigation-context.js';

/**
 * The indicator travels from the old selection to the new, starting from wherever it has got to. With nowhere to come
 * from, as on a change of look, it grows into its shape; that measures nothing, and so forces no layout.
 */
export function moveIndicator(before: NavigationView | undefined, after: NavigationView, duration: number): void {
  const origin = before?.look === after.look ? before.selected : undefined;
  const indicator = after.selected && after.selected !== origin ? byId(after.selected, 'indicator') : null;
  if (!indicator) return;

  const from = origin && plays(duration) ? byId(origin, 'indicator')?.getBoundingClientRect() : undefined;
  if (from && from.width > 0) {
    const to = indicator.getBoundingClientRect();
    move(indicator, { translate: `${from.x - to.x}px ${from.y - to.y}px` }, { duration });
  } else {
    move(indicator, { scale: '0.2 1' }, { duration });
  }
}
