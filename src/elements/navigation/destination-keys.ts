import { isModified } from '../../controllers/input-events.js';
import { towardEnd, type Direction } from '../../core/screen-info.js';
import { directionOf } from '../../screen/tree.js';
import { isAvailable, targetOf } from './items.js';

interface KeyScope {
  readonly items: HTMLElement[];
  /** An item outside them, from which the keys lead in at either end. */
  readonly entrance?: HTMLElement;
  /** The event's, if its dispatch may be over. */
  readonly path?: EventTarget[];
}

/** Moves focus among some items with the arrows, which wrap around, Home and End. */
export function moveWithKeys(event: KeyboardEvent, { items, entrance, path = event.composedPath() }: KeyScope): void {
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

  const stops = items.filter(isAvailable).sort((a, b) => comparePlaces(a, b, dir));
  const stepsOn = event.key.startsWith('Arrow') && from !== entrance;
  const end = step > 0 ? 0 : -1;
  stops.at(stepsOn ? (stops.indexOf(from) + step) % stops.length : end)?.focus();
}

/** By their place on screen, which also orders items that are in different shadow roots. */
function comparePlaces(a: HTMLElement, b: HTMLElement, dir: Direction): number {
  const [first, second] = [a, b].map((item) => targetOf(item).getBoundingClientRect());
  const areInOneRow = Math.abs(first.y - second.y) < first.height / 2;
  return areInOneRow ? towardEnd(dir, first.x - second.x) : first.y - second.y;
}
