/** What a scaffold will decide at every size, worked out ahead of time and with no DOM. */
import { resolve } from './adaptive-value.js';
import { BODY_ORIENTATIONS, defaultBodyOrientation } from './body-orientation.js';
import { reaches, type Dimension } from './box.js';
import type { Span } from './conditions.js';
import { BY_SIZE_CLASS, DRAWER_WIDTH, EXTENDED_RAIL_WIDTH, GAP, MIN_PANE_WIDTH, RAIL_WIDTH } from './measures.js';
import { collapse, defaultNavigation, NAVIGATION_MODES, type NavigationMode } from './navigation-mode.js';
import { share } from './quantities.js';
import { flag, keyword } from './readers.js';
import type { ScaffoldSettings } from './scaffold-settings.js';
import { FACTS, type Fact, type SizeClass } from './scales.js';
import { screenFor } from './screen-for.js';
import { SOURCE, type ScreenInfo } from './screen-info.js';

/** Some widths, at all of which a scaffold decides the same. */
export interface Band extends Span {
  readonly sizeClass: SizeClass;
  readonly mode: NavigationMode;
  /** Whether the mode is a bar that nobody chose, which gives way to a modal drawer if the navigation does not fit. */
  readonly yieldsToModal: boolean;
  readonly bodyRatio: number;
  readonly stacked: boolean;
  /** How many columns a pane layout has that fills the body. */
  readonly paneColumns: number;
}

/** All that a stylesheet can tell of a window, but for its width. */
interface WindowFacts {
  readonly pointer: Fact<'pointer'>;
  readonly orientation: Fact<'orientation'>;
}

/** A kind of window, and the bands that its widths fall into. */
export interface WindowKind extends WindowFacts {
  readonly heights: Span;
  readonly bands: readonly Band[];
}

const COLUMN_WIDTHS: Partial<Record<NavigationMode, number>> = {
  rail: RAIL_WIDTH,
  'extended-rail': EXTENDED_RAIL_WIDTH,
  drawer: DRAWER_WIDTH,
};

/** As many as the size class allows, if the navigation and the margins leave them room. */
function paneColumnsOf(screen: ScreenInfo, mode: NavigationMode): number {
  const { margin, paneColumns } = BY_SIZE_CLASS[screen.sizeClass];
  const aroundBody = (COLUMN_WIDTHS[mode] ?? margin) + margin;
  const fit = (columns: number): boolean =>
    reaches(screen[SOURCE].box, 'width', aroundBody + columns * (MIN_PANE_WIDTH + GAP) - GAP);
  return [3, 2].find((columns) => columns <= paneColumns && fit(columns)) ?? 1;
}

function decide(screen: ScreenInfo, settings: ScaffoldSettings): Omit<Band, keyof Span> {
  const chosen = resolve(screen, settings.navigation, keyword(NAVIGATION_MODES));
  const uncollapsed = chosen ?? defaultNavigation(screen);
  const mode = flag(settings.collapsed ?? false, 'collapsed') ? collapse(uncollapsed) : uncollapsed;
  const orientation = resolve(screen, settings.bodyOrientation, keyword(BODY_ORIENTATIONS));
  return {
    sizeClass: screen.sizeClass,
    mode,
    yieldsToModal: !chosen && mode === 'bar',
    bodyRatio: resolve(screen, settings.bodyRatio, share) ?? 0.5,
    stacked: (orientation ?? defaultBodyOrientation(screen.sizeClass)) === 'vertical',
    paneColumns: paneColumnsOf(screen, mode),
  };
}

/** The least size above a screen's own at which something that it has been asked gets another answer. */
function nextThreshold(screen: ScreenInfo, dimension: Dimension): number {
  return Math.min(...[...screen[SOURCE].box.asked[dimension]].filter((threshold) => threshold > screen[dimension]));
}

/** The window that starts at some height, and ends where any of its bands would change. */
function windowFrom(height: number, { pointer, orientation }: WindowFacts, settings: ScaffoldSettings): WindowKind {
  const { breakpoints, platform, design } = settings;
  const bands: Band[] = [];
  let nextHeight = Infinity;
  for (let width = 0; width < Infinity; width = bands[bands.length - 1].end) {
    const screen = { ...screenFor({ width, height, pointer, breakpoints, platform, design }), orientation };
    const decision = decide(screen, settings);
    bands.push({ ...decision, start: width, end: nextThreshold(screen, 'width') });
    nextHeight = Math.min(nextHeight, nextThreshold(screen, 'height'));
  }
  return { pointer, orientation, heights: { start: height, end: nextHeight }, bands };
}

/** Every kind of window that a scaffold with these settings tells apart, and some that it does not. */
export function windowKinds(settings: ScaffoldSettings): WindowKind[] {
  const kinds: WindowKind[] = [];
  for (const pointer of FACTS.pointer) {
    for (const orientation of FACTS.orientation) {
      for (let height = 0; height < Infinity; height = kinds[kinds.length - 1].heights.end) {
        kinds.push(windowFrom(height, { pointer, orientation }, settings));
      }
    }
  }
  return kinds;
}

/** The widths at which something holds, with neighbouring bands joined. */
export function spansWhere(bands: readonly Band[], holds: (band: Band) => boolean): Span[] {
  const chosen = bands.filter(holds);
  const starts = chosen.filter(({ start }, index) => chosen[index - 1]?.end !== start);
  const ends = chosen.filter(({ end }, index) => chosen[index + 1]?.start !== end);
  return starts.map(({ start }, index) => ({ start, end: ends[index].end }));
}
