import { move, plays } from '../../controllers/motion.js';
import { byId } from '../../screen/tree.js';
import type { NavigationView } from './navigation-context.js';

/**
 * The indicator travels from the old selection to the new, starting from wherever it has got to. With nowhere to come
 * from, as on a change of look, it grows into its shape; that measures nothing, and so forces no layout. It also grows
 * in a group that has yet to open.
 */
export function moveIndicator(before: NavigationView | undefined, after: NavigationView, duration: number): void {
  const origin = before?.look === after.look ? before.indicated : undefined;
  const indicator = after.indicated && after.indicated !== origin ? byId(after.indicated, 'indicator') : null;
  if (!indicator) return;

  const from = origin && plays(duration) ? byId(origin, 'indicator')?.getBoundingClientRect() : undefined;
  const to = from?.width ? indicator.getBoundingClientRect() : undefined;
  const away = from && to?.width ? { translate: `${from.x - to.x}px ${from.y - to.y}px` } : { scale: '0.2 1' };
  move(indicator, away, { duration });
}
