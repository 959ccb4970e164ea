/** The sizes that a page or a theme may set, each with Material's measure as its default. */
import { css, unsafeCSS, type CSSResult } from 'lit';
import {
  BAR_HEIGHT,
  DRAWER_WIDTH,
  EXTENDED_RAIL_WIDTH,
  LARGE_TOP_BAR_HEIGHT,
  MEDIUM_TOP_BAR_HEIGHT,
  RAIL_WIDTH,
  TOP_BAR_HEIGHT,
} from '../core/measures.js';
import type { NavigationMode } from '../core/navigation-mode.js';

/** The height of a control at the density in force. */
export function atDensity(height: CSSResult | string): CSSResult {
  return unsafeCSS(`calc(${height} + var(--adaptive-density, 0) * 4px)`);
}

export const barHeight = atDensity(css`var(--adaptive-bar-height, ${BAR_HEIGHT}px)`);
export const topBarHeight = atDensity(css`var(--adaptive-top-bar-height, ${TOP_BAR_HEIGHT}px)`);
export const mediumTopBarHeight = atDensity(css`var(--adaptive-medium-top-bar-height, ${MEDIUM_TOP_BAR_HEIGHT}px)`);
export const largeTopBarHeight = atDensity(css`var(--adaptive-large-top-bar-height, ${LARGE_TOP_BAR_HEIGHT}px)`);
export const railWidth = css`var(--adaptive-rail-width, ${RAIL_WIDTH}px)`;
export const extendedRailWidth = css`var(--adaptive-extended-rail-width, ${EXTENDED_RAIL_WIDTH}px)`;
export const drawerWidth = css`var(--adaptive-drawer-width, ${DRAWER_WIDTH}px)`;

const WIDTHS: Partial<Record<NavigationMode, CSSResult>> = {
  rail: railWidth,
  'extended-rail': extendedRailWidth,
  drawer: drawerWidth,
};

/** How much of a scaffold's width a mode takes. */
export function widthOf(mode: NavigationMode): string {
  return WIDTHS[mode]?.cssText ?? '0px';
}
