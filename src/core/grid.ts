/** The CSS of a grid that is divided along one axis. The styles of such a grid set `--_gap`. */
import type { Direction, Fold } from './screen-info.js';

export const FLEXIBLE_TRACK = 'minmax(0, 1fr)';

/** How a fold divides a grid. */
export interface Hinge {
  /** Whether the two halves are one above the other. */
  readonly stacked: boolean;
  readonly tracks: string;
  readonly gap: string;
}

export interface Grid {
  readonly stacked: boolean;
  /** Along the axis on which the grid is divided. */
  readonly tracks: string;
  readonly crossTracks?: string;
  readonly gap?: string;
}

export function gridStyle({ stacked, tracks, crossTracks = FLEXIBLE_TRACK, gap = 'var(--_gap)' }: Grid): string {
  const rows = stacked ? tracks : crossTracks;
  const columns = stacked ? crossTracks : tracks;
  return `grid-template: ${rows} / ${columns}; gap: ${gap}`;
}

/** Two tracks, the first with a share of the room. */
export function shareTracks(share: number, minimum = { first: '0px', second: '0px' }): string {
  // In hundredths, because flexible tracks that add up to less than 1fr leave room unused.
  return `minmax(${minimum.first}, ${share * 100}fr) minmax(${minimum.second}, ${100 - share * 100}fr)`;
}

/** The hinge of a grid at some place in the viewport, or undefined if the fold passes it by. */
export function hingeOf(grid: Fold, fold: Fold, dir: Direction): Hinge | undefined {
  const stacked = fold.width > fold.height;
  const position = stacked ? 'y' : 'x';
  const size = stacked ? 'height' : 'width';
  const roomBefore = fold[position] - grid[position];
  const roomAfter = grid[size] - fold[size] - roomBefore;
  if (roomBefore <= 0 || roomAfter <= 0) return undefined;

  const firstRoom = dir === 'rtl' && !stacked ? roomAfter : roomBefore;
  const toMiddle = firstRoom + fold[size] / 2;
  const gap = `max(${fold[size]}px, var(--_gap))`;
  return { stacked, gap, tracks: `calc(${toMiddle}px - ${gap} / 2) ${FLEXIBLE_TRACK}` };
}

export function isSameHinge(a: Hinge | undefined, b: Hinge | undefined): boolean {
  return a?.stacked === b?.stacked && a?.tracks === b?.tracks;
}
