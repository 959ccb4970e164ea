/** Material's measures, in px. Scripts, element styles and the first-paint stylesheet all take them from here. */
import type { SizeClass } from './scales.js';

export const BAR_HEIGHT = 80;
export const RAIL_WIDTH = 80;
export const EXTENDED_RAIL_WIDTH = 220;
export const DRAWER_WIDTH = 360;
export const TOP_BAR_HEIGHT = 64;
export const MEDIUM_TOP_BAR_HEIGHT = 112;
export const LARGE_TOP_BAR_HEIGHT = 152;
export const DESTINATION_HEIGHT = 56;
export const TOUCH_TARGET = 48;
export const FAB_SIZE = 56;
export const FAB_MARGIN = 16;
export const SHEET_WIDTH = 360;
export const BOTTOM_SHEET_WIDTH = 640;
export const SIDE_PANE_WIDTH = 360;
export const MIN_PANE_WIDTH = 280;
export const MIN_FEED_COLUMN = 240;
export const GAP = 24;

/** It puts the label of a destination with no icon in line with its group's. */
export const GROUP_INDENT = 24;

/** What a popover keeps between itself and the window's edges. */
export const POPOVER_MARGIN = 8;

/** Content that starts this near a bar counts as the bar's: it is the most that a scaffold puts between the two. */
export const BAR_REACH = 24;

interface SizeClassMeasures {
  /** Beside the body. */
  readonly margin: number;
  /** Above and below the body. */
  readonly padding: number;
  readonly paneColumns: number;
  readonly autoDensity: number;
}

export const BY_SIZE_CLASS: Record<SizeClass, SizeClassMeasures> = {
  compact: { margin: 16, padding: 4, paneColumns: 1, autoDensity: -2 },
  medium: { margin: 24, padding: 8, paneColumns: 1, autoDensity: -1 },
  expanded: { margin: 24, padding: 12, paneColumns: 2, autoDensity: 0 },
  large: { margin: 32, padding: 16, paneColumns: 2, autoDensity: 2 },
  'extra-large': { margin: 32, padding: 20, paneColumns: 3, autoDensity: 4 },
};

/** Whether a size class has room for two panes: from `expanded` up. */
export function fitsTwoPanes(sizeClass: SizeClass): boolean {
  return BY_SIZE_CLASS[sizeClass].paneColumns > 1;
}

/** In ms. */
export const DEFAULT_DURATION = 300;
export const STANDARD_EASING = 'cubic-bezier(.2,0,0,1)';
