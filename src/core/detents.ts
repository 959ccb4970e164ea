/** The shares of the window's height at which a bottom sheet rests. */
import { shares } from './lists.js';
import { refuse } from './refusal.js';

/** A sheet that is lower than this, in px, gives its room to the content, and its actions lie just out of view. */
export const ROOM_FOR_ACTIONS = 280;

export interface Detents {
  /** From the lowest up, each once. */
  readonly all: readonly number[];
  readonly current: number;
}

/** Reads a list of detents. Other kits write a 0 for the closed sheet, which is no place to rest. */
export function detentList(value: unknown): number[] {
  const list = shares(value).filter((detent) => detent > 0);
  return list.length > 0 ? list : refuse(value, 'shares above 0, such as 0.25, 0.5, 1');
}

/** Sorts a list that is not empty, and finds the detent in it that is nearest to the one that is wanted. */
export function detentsOf(list: readonly number[], wanted: number): Detents {
  const all = [...new Set(list)].sort((a, b) => a - b);
  const current = all.reduce((best, each) => (Math.abs(each - wanted) < Math.abs(best - wanted) ? each : best));
  return { all, current };
}

/** The detent so many steps higher or lower, as far as there are any. */
export function stepDetent({ all, current }: Detents, steps: number): number {
  return all[Math.max(0, Math.min(all.indexOf(current) + steps, all.length - 1))];
}

/** The next one up, and after the highest the lowest. */
export function cycleDetent({ all, current }: Detents): number {
  return all[(all.indexOf(current) + 1) % all.length];
}

/** How much of the actions is in view, from 0 to 1, at a height on the way between those at which a sheet rests. */
export function actionsInView(heights: readonly number[], height: number): number {
  const cramped = heights.filter((each) => each < ROOM_FOR_ACTIONS).at(-1);
  const roomy = heights.find((each) => each >= ROOM_FOR_ACTIONS);
  if (cramped === undefined || roomy === undefined) return roomy === undefined ? 0 : 1;
  return Math.max(0, Math.min((height - cramped) / (roomy - cramped), 1));
}
