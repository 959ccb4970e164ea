import { scrollAtOnce } from '../scrollers.js';
import type { Position, Positions } from './position-store.js';

export const TOP: Position = { left: 0, top: 0 };

/** Offsets may be fractions, and browsers round them differently. */
const TOLERANCE = 1.5;

export function positionOf(view: Element): Position {
  return { left: view.scrollLeft, top: view.scrollTop };
}

/** Whether a view is at a position, or as near to it as its content lets it get. */
export function isAsNearAsPossible(view: Element, { top }: Position): boolean {
  const reachable = Math.min(top, view.scrollHeight - view.clientHeight);
  return Math.abs(view.scrollTop - reachable) < TOLERANCE;
}

/**
 * Brings views to their positions, again and again while their content is still coming. It lets go of a view as soon as
 * someone else scrolls it.
 */
export class PositionSeeker {
  readonly #goals: Positions;
  readonly #released = new Set<string>();
  readonly #lastPlaced = new WeakMap<Element, Position>();

  /** A view that has no goal goes to its top. */
  constructor(goals: Positions) {
    this.#goals = { ...goals };
  }

  holds(name: string): boolean {
    return !this.#released.has(name);
  }

  release(name: string): void {
    this.#released.add(name);
  }

  hasPlaced(view: Element): boolean {
    return this.#lastPlaced.has(view);
  }

  /** Lets go of a view if it is not where it was last put. */
  releaseIfMoved(name: string, view: Element): void {
    const placed = this.#lastPlaced.get(view);
    if (!placed) return;
    const movedSideways = view.scrollLeft !== 0 && Math.abs(view.scrollLeft - placed.left) >= TOLERANCE;
    if (movedSideways || !isAsNearAsPossible(view, placed)) this.release(name);
  }

  /** Moves a view that it holds, and returns whether that one still has a way to go. */
  seek(name: string, view: Element, goal = this.#goals[name] ?? TOP): boolean {
    this.releaseIfMoved(name, view);
    if (!this.holds(name)) return false;
    scrollAtOnce(view, goal.left, goal.top);
    this.#lastPlaced.set(view, positionOf(view));
    return goal.top - view.scrollTop >= TOLERANCE;
  }

  seekTop(name: string, view: Element): boolean {
    return this.seek(name, view, TOP);
  }
}
