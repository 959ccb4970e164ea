/** Turns an arrangement of panes into the tracks and areas of a grid. */
import { FLEXIBLE_TRACK, gridStyle, shareTracks, type Hinge } from './grid.js';
import { GAP, MIN_PANE_WIDTH, SIDE_PANE_WIDTH } from './measures.js';
import type { Place } from './pane-arrangement.js';
import { GREATEST_SHARE, type WidthLimits } from './split-range.js';

/** The first pane's share of the room that the first two have. */
export interface Split {
  readonly share: number;
  /** The room of both panes when the user chose this share, in px. A share that the page has set has none. */
  readonly chosenIn?: number;
}

/** What the page has said of its panes' widths, in px. The limits are the first pane's. */
export interface PaneWidths extends WidthLimits {
  readonly side?: number;
}

/** What a pane layout shows. */
export interface PanePlan {
  /** In order on screen. */
  readonly places: ReadonlyMap<string, Place>;
  readonly stacked: boolean;
  /** The pane that takes the room left by side panes, and that another reflows under. Without one, all are equal. */
  readonly main?: string;
  /** The pane that lives in a sheet, whether or not that is open. */
  readonly sheet?: string;
  readonly widths?: PaneWidths;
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
export function collapsedPane(plan: PanePlan, split: number | undefined): string | undefined {
  const [first, second] = columnsOf(plan);
  if (second === undefined) return undefined;
  if (split === 0 && !plan.widths?.min) return first;
  return split === 1 && plan.widths?.max === undefined ? second : undefined;
}

function sideTrack(plan: PanePlan): string {
  const equalShare = `(100% + var(--_gap)) / ${columnsOf(plan).length} - var(--_gap)`;
  return `min(${plan.widths?.side ?? SIDE_PANE_WIDTH}px, max(${equalShare}, ${WHEN_TOO_NARROW_TO_PAINT}))`;
}

/** Which of the first two columns is a side pane. With no main pane they are equal, unless the page has given a width. */
function sideColumn(plan: PanePlan): 'first' | 'second' | undefined {
  if (plan.main) return columnsOf(plan)[0] === plan.main ? 'second' : 'first';
  return plan.widths?.side === undefined ? undefined : 'first';
}

/** The least widths of two panes, so that a narrower window does not squeeze a split that the user has chosen. */
function leastWidths({ share, chosenIn = 0 }: Split): { first: string; second: string } {
  const leastFor = (part: number): string =>
    `min(${Math.min(part * chosenIn, MIN_PANE_WIDTH)}px, (100% - var(--_gap)) / 2)`;
  return { first: leastFor(share), second: leastFor(1 - share) };
}

/** The first two tracks, when the first pane has no limits. */
function freeTracks(plan: PanePlan, split: Split | undefined): string {
  if (split) return shareTracks(split.share, split.chosenIn ? leastWidths(split) : undefined);
  const trackOf = (column: 'first' | 'second'): string =>
    column === sideColumn(plan) ? sideTrack(plan) : FLEXIBLE_TRACK;
  return `${trackOf('first')} ${trackOf('second')}`;
}

/** The width that `freeTracks` gives the first pane, as a length. */
function freeWidth(plan: PanePlan, split: Split | undefined, room: string): string {
  if (split) {
    const least = leastWidths(split);
    return `clamp(${least.first}, ${room} * ${split.share}, ${room} - ${least.second})`;
  }
  const side = sideColumn(plan);
  if (!side) return `${room} / 2`;
  return side === 'first' ? sideTrack(plan) : `${room} - ${sideTrack(plan)}`;
}

/** The first two tracks. A flexible track cannot be given limits, so a first pane that has any gets a length. */
function firstTwoTracks(plan: PanePlan, split: Split | undefined): string {
  const { min, max } = plan.widths ?? {};
  if (min === undefined && max === undefined) return freeTracks(plan, split);

  const third = columnsOf(plan).length > 2 ? ` - var(--_gap) - ${sideTrack(plan)}` : '';
  const room = `(100% - var(--_gap)${third})`;
  const least = `min(${min ?? 0}px, ${room} * ${GREATEST_SHARE})`;
  const most = max === undefined ? room : `min(${max}px, ${room})`;
  return `clamp(${least}, ${freeWidth(plan, split, room)}, ${most}) ${FLEXIBLE_TRACK}`;
}

function tracksOf(plan: PanePlan, hinge: Hinge | undefined, split: Split | undefined): string[] {
  const columns = columnsOf(plan);
  if (columns.length < 2) return [FLEXIBLE_TRACK];
  return [hinge?.tracks ?? firstTwoTracks(plan, split), ...columns.slice(2).map(() => sideTrack(plan))];
}

/** The declarations of the grid. A hinge, or else a split, decides its first two tracks. */
export function paneGridStyle(plan: PanePlan, hinge: Hinge | undefined, split: Split | undefined): string {
  return gridStyle({
    stacked: plan.stacked,
    tracks: tracksOf(plan, hinge, split).join(' '),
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
