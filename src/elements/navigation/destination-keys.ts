import { isModified } from '../../controllers/input-events.js';
import { towardEnd } from '../../core/screen-info.js';
import { directionOf } from '../../screen/tree.js';
import { inPageOrder, isAvailable, targetOf } from './items.js';

/**
 * Moves focus among some items with the arrows, which wrap around, Home and End.
 *
 * @param entrance An item outside them, from which the keys lead in at either end.
 */
export function moveWithKeys(event: KeyboardEvent, items: HTMLElement[], entrance?: HTMLElement): void {
  const path = event.composedPath();
  const from = [...items, entrance].find((item) => item && path.includes(targetOf(item)));
  if (!from || isModified(event) || event.defaultPrevented) return;

  const dir = directionOf(from);
  const stepByKey: Record<string, number | undefined> = {
    ArrowDown: 1,
    ArrowUp: -1,
    ArrowRight: towardEnd(dir, 1),
    ArrowLeft: towardEnd(dir, -1),
    Home: 1,
    End: -1,
  };
  const step = stepByKey[event.key];
  if (step === undefined) return;
  event.preventDefault();

  const stops = inPageOrder(items.filter(isAvailable));
  const stepsOn = event.key.startsWith('Arrow') && from !== entrance;
  const end = step > 0 ? 0 : -1;
  stops.at(stepsOn ? (stops.indexOf(from) + step) % stops.length : end)?.focus();
}
