/** What a scaffold will decide at every size, worked out ahead of time and with no DOM. */
import { resolve, type Adaptive } from './adaptive-value.js';
import { reaches, type Dimension } from './box.js';
import { withBreakpoints, type BreakpointsInput } from './breakpoints.js';
import {
  BY_SIZE_CLASS,
  DRAWER_WIDTH,
  EXTENDED_RAIL_WIDTH,
  fitsTwoPanes,
  GAP,
  MIN_PANE_WIDTH,
  RAIL_WIDTH,
} from './measures.js';
import { defaultNavigation, isWide, NAVIGATION_MODES, type NavigationMode } from './navigation-mode.js';
import { share } from './quantities.js';
import { flag, isObject, keyword, type Reader } from './readers.js';
import { refuse } from './refusal.js';
import { FACTS, SCALES, type Fact, type SizeClass } from './scales.js';
import { screenFor } from './screen-for.js';
import { SOURCE, type ScreenInfo } from './screen-info.js';

const BODY_ORIENTATIONS = ['horizontal', 'vertical'] as const;

/** The settings of a scaffold that decide its layout. Each is written as the attribute or the property is. */
export interface ScaffoldSettings {
  navigation?: Adaptive<NavigationMode> | null;
  collapsed?: boolean | string | null;
  bodyRatio?: Adaptive<number> | null;
  bodyOrientation?: Adaptive<(typeof BODY_ORIENTATIONS)[number]> | null;
  breakpoints?: BreakpointsInput | null;
  /** For conditions that name a platform. Unset, it is `web`. */
  platform?: Fact<'platform'> | null;
  /** For conditions that name a design. Unset, it follows from the platform. */
  design?: Fact<'design'> | null;
}

/** From `start` up to just under `end`, in px. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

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

/** Any screen will do to find a mistake, since an adaptive value is always read whole. */
const adaptiveOf =
  (read: Reader<unknown>) =>
  (value: unknown, { breakpoints }: ScaffoldSettings): unknown =>
    resolve(screenFor({ width: 0, breakpoints }), value, read);

/** Each throws if its setting cannot be read. Breakpoints come first, since conditions may name their scales. */
const CHECKS: Record<keyof ScaffoldSettings, (value: unknown, settings: ScaffoldSettings) => unknown> = {
  breakpoints: (value) => withBreakpoints(SCALES, value),
  navigation: adaptiveOf(keyword(NAVIGATION_MODES)),
  collapsed: (value) => flag(value, 'collapsed'),
  bodyRatio: adaptiveOf(share),
  bodyOrientation: adaptiveOf(keyword(BODY_ORIENTATIONS)),
  platform: keyword(FACTS.platform),
  design: keyword(FACTS.design),
};

const NAMES = Object.keys(CHECKS) as (keyof ScaffoldSettings)[];

/** Gives settings the names of their properties, and leaves out those that say nothing. Throws on the first mistake. */
export function readSettings(written: unknown): ScaffoldSettings {
  if (!isObject(written) || Array.isArray(written)) refuse(written, 'an object of settings', TypeError);
  const entries = Object.entries(written)
    .map(([name, value]) => [keyword(NAMES)(name), value] as const)
    .filter(([name, value]) => (value === '' ? name === 'collapsed' : value != null && value !== false));
  const settings: ScaffoldSettings = Object.fromEntries(entries);

  for (const name of NAMES.filter((each) => each in settings)) {
    try {
      CHECKS[name](settings[name], settings);
    } catch (error) {
      if (error instanceof Error) error.message = `${name}: ${error.message}`;
      throw error;
    }
  }
  return settings;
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
  const mode = flag(settings.collapsed ?? false, 'collapsed') && isWide(uncollapsed) ? 'rail' : uncollapsed;
  const orientation = resolve(screen, settings.bodyOrientation, keyword(BODY_ORIENTATIONS));
  return {
    sizeClass: screen.sizeClass,
    mode,
    yieldsToModal: !chosen && mode === 'bar',
    bodyRatio: resolve(screen, settings.bodyRatio, share) ?? 0.5,
    stacked: orientation ? orientation === 'vertical' : !fitsTwoPanes(screen.sizeClass),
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
