/**
 * Lays a page out before the script arrives, or without it. Every rule ends with the element's definition. The
 * measures and declarations are the elements' own; only the selectors differ, since there are no shadow roots yet.
 */
import type { CSSResult } from '@lit/reactive-element';
import { GAP, MARGINS, PADDINGS, SHEET_WIDTH, SIDE_PANE_WIDTH } from '../core/figures.js';
import { MAX_BAR_DESTINATIONS, STANDING_WIDTHS } from '../core/navigation-mode.js';
import { SCALES } from '../core/scales.js';
import { css } from './css.js';
import * as shape from './geometry.js';
import { color, corner } from './tokens.js';

const STARTS = Object.values(SCALES.width);
const [, MEDIUM, EXPANDED, LARGE, EXTRA_LARGE] = STARTS;

/**
 * Rules for a scaffold at least this wide, or narrower than this. There are no media queries, because Chrome would compile
 * the whole stylesheet again each time the window crossed one, long after the script had come.
 */
const from = (px: number, rules: CSSResult): CSSResult => css`@container s (width >= ${px}px) { ${rules} }`;
const below = (px: number, rules: CSSResult): CSSResult => css`@container s (width < ${px}px) { ${rules} }`;

const BODY = ':is([slot=body], :not([slot]))';
const TOO_MANY = `:has(nav-destination:nth-of-type(${MAX_BAR_DESTINATIONS + 1}))`;

/**
 * A child with a sibling in some slot. The parent's `:has()` must not lead on to a child: for as long as the page lives,
 * Chrome would then restyle all of it whenever a node was added. Where the child may have no slot, a property is used.
 */
const beside = (slot: string): string => `:is(:has(~ [slot=${slot}]), [slot=${slot}] ~ [slot])`;

const regions = css`
  :is(adaptive-scaffold, adaptive-layout):not(:defined) {
    display: grid;
    box-sizing: border-box;
    height: 100%;
    /* Rows: top, FAB, two for the bodies, bottom, bar. */
    grid-template: auto auto minmax(0, 1fr) minmax(0, 1fr) [b] auto auto / auto minmax(0, 1fr) minmax(0, 1fr) [b] auto;
    /* The body ends at the lines b, unless an area of that name ends it half way. */
    &:has(> [slot=secondary-body]) { grid-template-areas: '. .' '. .' '. b'; }
    > [slot=top-navigation] { grid-area: 1 / 1 / 1 / 5; }
    > [slot=bottom-navigation] { grid-area: 5 / 1 / 5 / 5; }
    > [slot=primary-navigation] { grid-area: 3 / 1 / 5; }
    > [slot=secondary-navigation] { grid-area: 2 / 4 / 5; }
    > ${BODY} { grid-area: 2 / 2 / 5 / b; overflow: auto; }
    > [slot=secondary-body] { grid-area: 2 / 3 / 5; overflow: auto; }
    /* With no box to hold them, several children of the body would lie on one another. */
    &:has(> :not([slot]) ~ :not([slot])) { display: block; overflow: auto; }
  }
`;

const spacing = (i: number): CSSResult => css`--_side: ${MARGINS[i]}px; --adaptive-padding: ${PADDINGS[i]}px;`;

/** What the navigation takes from the margin. The two bodies share it, and so stay equally wide. */
const TAKEN = 'var(--_side) * var(--_primary)';

const scaffold = css`
  :where(body:has(adaptive-scaffold)) { margin: 0; }
  adaptive-scaffold:not(:defined) {
    ${shape.fillWindow}
    container: s / inline-size;
    padding: ${shape.safeArea};
    /* 1 where a navigation stands beside the body, and where there is a secondary body. */
    --_primary: 0;
    --_two: 0;
    &:has(> [slot=primary-navigation]) { --_primary: 1; }
    &:has(> [slot=secondary-body]) { --_two: 1; }
    &[scrolling=page] { height: auto; min-height: 100dvh; max-height: none; }
    > * {
      ${below(MEDIUM, css`--_primary: 0; ${spacing(0)}`)}
      ${STARTS.slice(1).map((px, i) => from(px, spacing(i + 1)))}
    }
    > ${BODY}, > [slot=secondary-body] {
      height: auto;
      margin-block: var(--adaptive-padding);
      margin-inline: calc(var(--_side) - ${TAKEN}) var(--_side);
    }
    > ${BODY} {
      ${below(EXPANDED, css`grid-area: 2 / 2 / b / 4; margin-block-end: calc(var(--adaptive-padding) + var(--_two) * (${GAP / 2}px - var(--adaptive-padding)));`)}
      ${from(EXPANDED, css`margin-inline-end: calc(var(--_side) + var(--_two) * (${GAP / 2}px - var(--_side) + ${TAKEN} / 2));`)}
    }
    > [slot=secondary-body] {
      ${below(EXPANDED, css`grid-area: 4 / 2 / 5 / 4; margin-block-start: ${GAP / 2}px;`)}
      ${from(EXPANDED, css`margin-inline-start: calc(${GAP / 2}px - ${TAKEN} / 2);`)}
    }
    > [slot=fab] {
      grid-area: 2 / 2 / 5 / 4;
      ${shape.floatingFab('--_side')}
      &${beside('primary-navigation')} { ${from(MEDIUM, css`grid-area: 2 / 1; place-self: start; ${shape.standingFab}`)} }
    }
    > [slot=primary-navigation] {
      ${below(MEDIUM, css`grid-area: 6 / 1 / 6 / 5; &:is(${TOO_MANY}, :not(adaptive-navigation)) { display: none; }`)}
      ${[MEDIUM, EXPANDED, LARGE].map((px, i) => from(px, css`width: ${Object.values(STANDING_WIDTHS)[i]}px;`))}
    }
  }
`;

const navigation = css`
  top-app-bar:not(:defined) {
    ${shape.topBar}
    &::before { content: attr(headline); ${shape.headline} }
    > [slot=leading] { order: -1; }
  }
  adaptive-navigation:not(:defined) {
    ${shape.navigationColumn}
    box-sizing: border-box;
    ${below(MEDIUM, css`${shape.navigationBar} :not(nav-destination, nav-destination *) { display: contents; visibility: hidden; }`)}
    ${from(MEDIUM, css`padding-block: var(--adaptive-padding); text-align: center;`)}
    ${from(EXPANDED, css`padding: var(--adaptive-padding) 12px; text-align: start;`)}
    :where(h1, h2, h3, h4, h5, h6) { ${shape.navigationHeading} }
    :where(hr) { ${shape.navigationRule} }
  }
  nav-destination:not(:defined) {
    ${shape.destination}
    ${shape.stackedDestination}
    position: relative;
    flex: none;
    margin: ${shape.RAIL_SPACING};
    grid-row: 1;
    visibility: visible;
    fill: currentColor;
    ${below(MEDIUM, shape.barDestination)}
    ${from(EXPANDED, css`${shape.inlineDestination} margin: 0;`)}
    > [slot=selected-icon] { display: none; }
    > [slot=icon] { order: -1; width: 24px; height: 24px; }
    > a { color: inherit; text-decoration: none; &::after { content: ''; position: absolute; inset: 0; } }
  }
`;

/** Nothing below `expanded`, and plenty from there. With no scaffold around, cqi is a share of the window. */
const ROOM = `calc((100cqi - ${EXPANDED - 0.1}px) * 10000)`;

const surfaces = css`
  :is(pane-container, side-sheet):not(:defined) {
    display: block;
    overflow: auto;
    border-radius: ${corner('medium')};
    background: ${color('surface')};
  }
  side-sheet:not(:defined) {
    width: min(${SHEET_WIDTH}px, ${ROOM});
    max-height: ${ROOM};
    &:not([open]) { display: none; }
  }
`;

const SIDE = `min(${SIDE_PANE_WIDTH}px, 50% - ${GAP / 2}px)`;

const panes = css`
  :is(list-detail-layout, supporting-pane-layout, two-pane-layout):not(:defined) {
    display: flex;
    gap: ${shape.gap};
    height: 100%;
    &:not(adaptive-scaffold:not(:defined) *) { container: s / inline-size; }
    > * { flex: 1; overflow: auto; }
    ${from(EXPANDED, css`> [slot=list], > [slot=supporting], > [slot=extra] { flex: 0 0 ${SIDE}; }`)}
  }
  list-detail-layout:not(:defined) {
    &[active-pane=detail] > [slot=list], &:not([active-pane=detail]) > [slot]:not([slot=list]) { ${below(EXPANDED, css`display: none;`)} }
    > [slot=placeholder]${beside('detail')} { display: none; }
  }
  supporting-pane-layout:not(:defined) {
    display: grid;
    grid-template: minmax(0, 1fr) fit-content(50%) / minmax(0, 1fr) ${SIDE};
    > * { ${below(EXPANDED, css`grid-column: span 2;`)} ${from(EXPANDED, css`grid-row: span 2;`)} }
  }
  :is(list-detail-layout, supporting-pane-layout):not(:defined) > [slot=extra] { ${below(EXTRA_LARGE, css`display: none;`)} }
  two-pane-layout:not(:defined) > * {
    &:nth-child(2) { ${below(EXPANDED, css`display: none;`)} }
    &:nth-child(2) ~ [slot] { display: none; }
  }
  feed-layout:not(:defined) { ${shape.feed} }
`;

export const firstPaint = css`
  ${regions}${scaffold}${surfaces}${panes}${navigation}
  adaptive-provider:not(:defined) { display: contents; }
  slot-layout:not(:defined) > [slot] { display: none; }
`;
