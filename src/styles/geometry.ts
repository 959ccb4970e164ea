/** Declarations that elements share with one another and with the first-paint stylesheet, so that they cannot drift. */
import type { CSSResult } from '@lit/reactive-element';
import { BAR_HEIGHT, GAP, ITEM_HEIGHT, MIN_FEED_COLUMN, TOP_BAR_HEIGHT, TOUCH_TARGET } from '../core/figures.js';
import { css } from './css.js';
import { color, font } from './tokens.js';

/** The height of a control at the density in force. */
export const dense = (px: number): string => `calc(${px}px + var(--adaptive-density,0)*4px)`;

export const gap = `var(--adaptive-gap,${GAP}px)`;

export const safeArea = ['top', 'right', 'bottom', 'left'].map((side) => `env(safe-area-inset-${side})`).join(' ');

/** A box as high as its parent, with one child that fills it. */
export const fillParent = css`
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
  min-height: 0;
`;

export const fillWindow = css`
  height: 100dvh;
  max-height: 100%;
  color: ${color('on-surface')};
  background: ${color('surface-container')};
`;

export const topBar = css`
  display: flex;
  align-items: center;
  min-height: ${dense(TOP_BAR_HEIGHT)};
  padding: 0 4px;
`;

export const headline = css`
  flex: 1;
  margin: 0 12px;
  overflow: hidden;
  font: ${font('title-large')};
  text-overflow: ellipsis;
  white-space: nowrap;
`;

export const standingFab = css`
  margin: var(--adaptive-padding) 12px 0;
`;

export const floatingFab = (margin: string): CSSResult => css`
  z-index: 1;
  place-self: end;
  margin: 16px calc(var(${margin}) + 12px);
`;

export const navigationColumn = css`
  display: flex;
  flex-direction: column;
  overflow: hidden auto;
  scrollbar-width: thin;
`;

/** Destinations take the first row. Whatever else there is falls into rows of no height. */
export const navigationBar = css`
  display: grid;
  grid-template-rows: minmax(${dense(BAR_HEIGHT)}, auto);
  grid-auto-rows: 0;
  grid-auto-columns: minmax(0, 1fr);
  overflow: clip;
`;

export const destination = css`
  display: grid;
  align-items: center;
  min-height: max(${TOUCH_TARGET}px, ${dense(ITEM_HEIGHT)});
  overflow-wrap: anywhere;
`;

/** The icon above the label, as in a bar or rail. */
export const stackedDestination = css`
  grid-template: 32px auto / 100%;
  align-content: center;
  justify-items: center;
  gap: 4px 0;
  padding: 0;
  font: ${font('label-medium')};
  text-align: center;
`;

/** From the top, so that icons stay in line when one label wraps. */
export const barDestination = css`
  align-content: start;
  margin: 0;
  padding-top: calc(12px + var(--adaptive-density, 0) * 2px);
`;

/** The icon beside the label, as in an extended rail or drawer. */
export const inlineDestination = css`
  grid-template: auto / auto 1fr auto;
  justify-items: start;
  gap: 0 12px;
  padding: 0 16px;
  font: ${font('label-large')};
  text-align: start;
`;

/** The room between the destinations of a rail. */
export const RAIL_SPACING = '4px 0';

export const feedColumns = (minimum = `${MIN_FEED_COLUMN}px`): string => `repeat(auto-fill,minmax(min(${minimum},100%),1fr))`;

export const feed = css`
  display: grid;
  grid-template-columns: ${feedColumns()};
  align-content: start;
  gap: ${gap};
`;

export const navigationHeading = css`
  /* 16 px at the sides, and 4 in a rail. */
  margin: 18px min(16px, 20% - 12px);
  font: ${font('title-small')};
  overflow-wrap: anywhere;
`;

export const navigationRule = css`
  margin: 8px 16px;
  border: 0;
  border-top: 1px solid;
`;
