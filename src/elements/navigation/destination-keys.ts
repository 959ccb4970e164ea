import { isModified } from '../../controllers/input-events.js';
import { towardEnd } from '../../core/screen-info.js';
import { directionOf } from '../../screen/tree.js';
import type { NavDestination } from './nav-destination.js';

/** Moves focus among the destinations with the arrows, which wrap around, Home and End. */
export function moveWithKeys(event: KeyboardEvent, destinations: NavDestination[]): void {
  const path = event.composedPath();
  const from = destinations.find((destination) => path.includes(destination));
  if (!from || isModified(event)) return;

  // By their place on screen, which also orders destinations that are in different shadow roots.
  const dir = directionOf(from);
  const placeOf = (destination: Element): number => {
    const { x, y } = destination.getBoundingClientRect();
    return y + towardEnd(dir, x);
  };
  const stops = destinations
    .filter((destination) => !destination.disabled && destination.offsetWidth > 0)
    .sort((a, b) => placeOf(a) - placeOf(b));

  const index = stops.indexOf(from);
  const indexByKey: Record<string, number | undefined> = {
    ArrowDown: index + 1,
    ArrowUp: index - 1,
    ArrowRight: index + towardEnd(dir, 1),
    ArrowLeft: index - towardEnd(dir, 1),
    Home: 0,
    End: stops.length - 1,
  };
  const next = indexByKey[event.key];
  if (next === undefined) return;
  event.preventDefault();
  stops.at(next % stops.length)?.focus();
}
