import type { Fold } from '../../core/screen-info.js';
import { forwardIn } from '../../screen/tree.js';

/** Two grid tracks with the fold between them: whether they are stacked, their sizes, and the gap. */
export type Hinge = readonly [stacked: boolean, tracks: string, gap: string];

/** How a fold divides a grid, or undefined if it passes it by. CSS knows where the fold is, but not where the grid is. */
export function hingeIn(grid: Element, fold: Fold | null): Hinge | undefined {
  if (!fold) return;
  const box = grid.getBoundingClientRect();
  const stacked = fold.width > fold.height;
  const at = stacked ? 'y' : 'x';
  const size = stacked ? 'height' : 'width';
  const before = fold[at] - box[at];
  const after = box[size] - fold[size] - before;
  const gap = `max(${fold[size]}px,var(--_gap))`;
  const middle = (stacked || forwardIn(grid) > 0 ? before : after) + fold[size] / 2;
  if (before > 0 && after > 0) return [stacked, `calc(${middle}px - ${gap}/2) minmax(0,1fr)`, gap];
}

/** Two grid tracks, the first with a share of the room. */
export const shareTracks = (share: number): string => `minmax(0,${share * 100}fr) minmax(0,${100 - share * 100}fr)`;

/** The declarations of a grid with `tracks` along one axis. */
export const gridStyle = (stacked: boolean | undefined, tracks: string, gap = 'var(--_gap)', across = 'minmax(0,1fr)'): string =>
  `grid-template:${stacked ? `${tracks}/${across}` : `${across}/${tracks}`};gap:${gap}`;
