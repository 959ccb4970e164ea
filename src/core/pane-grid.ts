/** Turns an arrangement of panes into the tracks and areas of a grid. */
import { FLEXIBLE_TRACK, gridStyle, type Hinge } from './grid.js';
import { GAP, MIN_PANE_WIDTH, SIDE_PANE_WIDTH } from './measures.js';
import type { Place } from './pane-arrangement.js';

/** What a pane layout shows. */
export interface PanePlan {
  /** In order on screen. */
  readonly places: ReadonlyMap<string, Place>;
  readonly stacked: boolean;
  /** The pane that takes the room left by side panes, and that another reflows under. Without one, all are equal. */
  readonly main?: string;
  /** The pane that lives in a sheet, whether or not that is open. */
  readonly sheet?: string;
}

/** The main pane above, and a reflowed pane of at most half the height under it. */
const REFLOW_ROWS = `${FLEXIBLE_TRACK} fit-content(50%)`;

/**
 * Negative in a room that is wide enough for two columns, and soon very large in one that is not. The browser lays a
 * narrowed window out once before the kit hears of it, and never paints that layout. By keeping its full width there, a
 * side pane spares its content the work. A container query would contain the user's fixed boxes in older browsers.
 */
const WHEN_TOO_NARROW_TO_PAINT = '(500px - 100%) * 9';

/** How many columns a width has room for. */
export function columnsThatFit(width: number): number {
  return Math.max(1, Math.floor((width + GAP) / (MIN_PANE_WIDTH + GAP)));
}

function panesIn({ places }: PanePlan, place: Place): string[] {
  return [...places.keys()].filter((pane) => places.get(pane) === place);
}

/** The panes that have a column, in order on screen. */
export function columnsOf(plan: PanePlan): string[] {
  return panesIn(plan, 'column');
}

/** The pane that a split leaves no room for. */
export function collapsedPane(columns: readonly string[], split: number | undefined): string | undefined {
  if (columns.length < 2) return undefined;
  if (split === 0) return columns[0];
  return split === 1 ? columns[1] : undefined;
}

function sideTrack(columnCount: number): string {
  const equalShare = `(100% + var(--_gap)) / ${columnCount} - var(--_gap)`;
  return `min(${SIDE_PANE_WIDTH}px, max(${equalShare}, ${WHEN_TOO_NARROW_TO_PAINT}))`;
}

function tracksOf(plan: PanePlan, firstTwo: string | undefined): string[] {
  const columns = columnsOf(plan);
  const side = sideTrack(columns.length);
  if (firstTwo && columns.length > 1) return [firstTwo, ...columns.slice(2).map(() => side)];
  if (!plan.main) return columns.map(() => FLEXIBLE_TRACK);

  const widest = columns.includes(plan.main) ? plan.main : columns.at(-1);
  return columns.map((pane) => (pane === widest ? FLEXIBLE_TRACK : side));
}

/** The declarations of the grid. A hinge, or else a split, decides its first two tracks. */
export function paneGridStyle(plan: PanePlan, hinge: Hinge | undefined, splitTracks: string | undefined): string {
  return gridStyle({
    stacked: plan.stacked,
    tracks: tracksOf(plan, hinge?.tracks ?? splitTracks).join(' '),
    crossTracks: panesIn(plan, 'reflow').length > 0 ? REFLOW_ROWS : undefined,
    gap: hinge?.gap,
  });
}

/** The `grid-area` of a pane, or undefined if it is not in the grid. Both ends are given, for when it fades out. */
export function areaOf(plan: PanePlan, pane: string): string | undefined {
  const [reflowed] = panesIn(plan, 'reflow');
  const line = columnsOf(plan).indexOf(pane === reflowed && plan.main ? plan.main : pane) + 1;
  if (line === 0) return undefined;
  if (plan.stacked) return `${line} / 1 / ${line + 1} / 2`;

  const rowStart = pane === reflowed ? 2 : 1;
  const rowEnd = reflowed && pane !== plan.main ? 3 : 2;
  return `${rowStart} / ${line} / ${rowEnd} / ${line + 1}`;
}

/** The order of the boxes, which is that of Tab. It changes no more than it must to agree with the screen. */
export function boxOrder(before: readonly string[], panes: readonly string[], plan: PanePlan): string[] {
  const order = [...new Set([...before, ...panes])].filter((pane) => panes.includes(pane));
  const [first, second] = columnsOf(plan);
  if (second === undefined || order.indexOf(first) < order.indexOf(second)) return order;
  return order.filter((pane) => pane !== second).flatMap((pane) => (pane === first ? [first, second] : pane));
}
