/** Declarations that elements share with one another and with the first-paint stylesheet, so that they cannot drift. */
import { css, unsafeCSS, type CSSResult } from 'lit';
import { DESTINATION_HEIGHT, FAB_MARGIN, FAB_SIZE, GAP, TOUCH_TARGET } from '../core/measures.js';
import { atDensity, barHeight, railWidth, topBarHeight } from './sizes.js';
import { color, font } from './tokens.js';

export const gap = css`var(--adaptive-gap, ${GAP}px)`;

/** Above the content of a page, and below its overlays. */
export const barLayer = css`var(--adaptive-z-index, 30)`;

export const safeArea = css`env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left)`;

/** Forced colours take backgrounds away, and give this outline a colour. */
export const forcedColorsOutline = css`
  outline: 1px solid transparent;
`;

/** A grid whose one child fills it, and cannot stretch it. */
export const oneCell = css`
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
`;

export const fillParent = css`
  ${oneCell};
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
  min-height: ${topBarHeight};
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

/** Centres a FAB of the usual size in the rail. */
export const fabInset = css`max(4px, (${railWidth} - ${FAB_SIZE}px) / 2)`;

export const standingFab = css`
  margin: var(--adaptive-padding) ${fabInset} 0;
`;

/** @param margin The room beside the body. */
export function floatingFab(margin: CSSResult): CSSResult {
  return css`
    z-index: ${barLayer};
    place-self: end;
    margin: ${FAB_MARGIN}px calc(${margin} + 12px);
  `;
}

export const navigationColumn = css`
  display: flex;
  flex-direction: column;
  overflow: hidden auto;
  scrollbar-width: thin;
`;

/** Destinations take the first row. Whatever else there is falls into rows of no height. */
export const navigationBar = css`
  display: grid;
  grid-template-rows: minmax(${barHeight}, auto);
  grid-auto-rows: 0;
  grid-auto-columns: minmax(0, 1fr);
  overflow: clip;
`;

/** Headings are centred in a rail, and need all the room that it has. */
export const railHeadings = css`
  --_heading-align: center;
  --_heading-indent: 4px;
`;

export const navigationHeading = css`
  margin: 18px var(--_heading-indent, 16px);
  font: ${font('title-small')};
  text-align: var(--_heading-align, inherit);
  overflow-wrap: anywhere;
`;

export const navigationRule = css`
  margin: 8px 16px;
  border: 0;
  border-top: 1px solid;
  opacity: 1;
`;

export const destination = css`
  display: grid;
  align-items: center;
  min-height: max(${TOUCH_TARGET}px, ${atDensity(`${DESTINATION_HEIGHT}px`)});
  overflow-wrap: anywhere;
`;

/** The icon beside the label, as in an extended rail or drawer. */
export const inlineDestination = css`
  grid-template: auto / auto 1fr auto;
  justify-items: start;
  gap: 0 12px;
  margin: 0;
  padding: 0 16px;
  font: ${font('label-large')};
  text-align: start;
`;

/** The icon above the label, as in a rail or bar. */
export const stackedDestination = css`
  grid-template: 32px auto / 100%;
  align-content: center;
  justify-items: center;
  gap: 4px 0;
  margin: 4px 0;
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

/** A stacked destination that has no label. */
export const iconOnlyDestination = css`
  align-content: center;
  gap: 0;
  padding: 0;
`;

export function feed(minColumnWidth: CSSResult | string): CSSResult {
  return css`
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(${unsafeCSS(minColumnWidth)}, 100%), 1fr));
    align-content: start;
    gap: ${gap};
  `;
}
