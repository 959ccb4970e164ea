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

const regions = css`
  :is(adaptive-scaffold, adaptive-layout):not(:defined) {
    display: grid;
    box-sizing: border-box;
    height: 100%;
    /* Rows: top, FAB, two for the bodies, bottom, bar. */
    grid-template: auto auto minmax(0, 1fr) minmax(0, 1fr) auto auto / auto minmax(0, 1fr) minmax(0, 1fr) auto;
    > * { min-height: 0; }
    > [slot=top-navigation] { grid-area: 1 / 1 / 2 / 5; }
    > [slot=bottom-navigation] { grid-area: 5 / 1 / 6 / 5; }
    > [slot=primary-navigation] { grid-area: 3 / 1 / 5; }
    > [slot=secondary-navigation] { grid-area: 2 / 4 / 5; }
    > ${BODY} { grid-area: 2 / 2 / 5 / 4; overflow: auto; }
    > [slot=secondary-body] { grid-area: 2 / 3 / 5; overflow: auto; }
    &:has(> [slot=secondary-body]) > ${BODY} { grid-column: 2; }
    /* With no box to hold them, several children of the body would lie on one another. */
    &:has(> :not([slot]) ~ :not([slot])) { display: block; overflow: auto; }
  }
`;

const scaffold = css`
  :where(body:has(adaptive-scaffold)) { margin: 0; }
  adaptive-scaffold:not(:defined) {
    ${shape.fillWindow}
    container: s / inline-size;
    padding: ${shape.safeArea};
    &[scrolling=page] { height: auto; min-height: 100dvh; max-height: none; }
    > * {
      --_start: var(--_margin);
      ${STARTS.map((px, i) => from(px, css`--_margin: ${MARGINS[i]}px; --adaptive-padding: ${PADDINGS[i]}px;`))}
    }
    > ${BODY}, > [slot=secondary-body] {
      height: auto;
      margin-block: var(--adaptive-padding);
      margin-inline: var(--_start) var(--_margin);
    }
    > [slot=fab] { grid-area: 2 / 2 / 5 / 4; ${shape.floatingFab('--_margin')} }
    > [slot=primary-navigation] {
      ${below(MEDIUM, css`grid-area: 6 / 1 / 7 / 5; &:is(${TOO_MANY}, :not(adaptive-navigation)) { display: none; }`)}
      ${[MEDIUM, EXPANDED, LARGE].map((px, i) => from(px, css`width: ${Object.values(STANDING_WIDTHS)[i]}px;`))}
    }
    &:has(> [slot=primary-navigation]) {
      ${from(MEDIUM, css`> * { --_start: 0px; } > [slot=fab] { grid-area: 2 / 1; place-self: start; ${shape.standingFab} }`)}
    }
    &:has(> [slot=secondary-body]) {
      ${below(EXPANDED, css`
        > ${BODY} { grid-area: 2 / 2 / 4 / 4; margin-bottom: ${GAP / 2}px; }
        > [slot=secondary-body] { grid-area: 4 / 2 / 5 / 4; margin-top: ${GAP / 2}px; }
      `)}
      ${from(EXPANDED, css`
        > ${BODY} { margin-inline-end: calc(${GAP / 2}px + (var(--_margin) - var(--_start)) / 2); }
        > [slot=secondary-body] { margin-inline-start: calc(${GAP / 2}px - (var(--_margin) - var(--_start)) / 2); }
      `)}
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
    ${from(MEDIUM, css`padding: ${shape.navigationPadding(0)}; text-align: center;`)}
    ${from(EXPANDED, css`padding-inline: 12px; text-align: start;`)}
    :where(h1, h2, h3, h4, h5, h6) { ${shape.navigationHeading} }
    :where(hr) { ${shape.navigationRule} }
  }
  nav-destination:not(:defined) {
    ${shape.destination}
    box-sizing: border-box;
    ${shape.stackedDestination}
    position: relative;
    flex: none;
    grid-row: 1;
    visibility: visible;
    ${below(MEDIUM, shape.barDestination)}
    ${from(MEDIUM, css`margin: ${shape.RAIL_SPACING};`)}
    ${from(EXPANDED, css`${shape.inlineDestination} margin: 0;`)}
    > [slot=selected-icon] { display: none; }
    > [slot=icon] { order: -1; width: 24px; height: 24px; }
    > a { color: inherit; text-decoration: none; &::after { content: ''; position: absolute; inset: 0; } }
  }
`;

/** Nothing below `expanded`, and plenty from there. With no scaffold around, cqi is a share of the window. */
const ROOM = `calc((100cqi - ${EXPANDED - 0.1}px) * 9999)`;

const surfaces = css`
  :is(pane-container, side-sheet):not(:defined) {
    display: block;
    overflow: auto;
    border-radius: ${corner('medium')};
    background: ${color('surface')};
  }
  side-sheet:not(:defined) {
    display: none;
    width: ${SHEET_WIDTH}px;
    max-width: ${ROOM};
    max-height: ${ROOM};
    &[open] { display: block; }
  }
`;

const SIDE = `min(${SIDE_PANE_WIDTH}px, 50% - ${GAP / 2}px)`;

const panes = css`
  :is(list-detail-layout, supporting-pane-layout, two-pane-layout):not(:defined) {
    display: flex;
    gap: ${shape.gap};
    height: 100%;
    &:not(adaptive-scaffold *) { container: s / inline-size; }
    > * { flex: 1; min-width: 0; overflow: auto; }
    ${from(EXPANDED, css`> :is([slot=list], [slot=supporting], [slot=extra]) { flex: 0 0 ${SIDE}; }`)}
  }
  list-detail-layout:not(:defined) {
    &:not([active-pane=detail]) > :not([slot=list]), &[active-pane=detail] > [slot=list] {
      display: none;
      ${from(EXPANDED, css`display: block;`)}
    }
    &:has(> [slot=detail]) > [slot=placeholder] { display: none !important; }
  }
  supporting-pane-layout:not(:defined) {
    display: grid;
    grid-template: minmax(0, 1fr) fit-content(50%) / minmax(0, 1fr) ${SIDE};
    > * { grid-column: span 2; ${from(EXPANDED, css`grid-area: span 2;`)} }
  }
  :is(list-detail-layout, supporting-pane-layout):not(:defined) > [slot=extra] {
    display: none !important;
    ${from(EXTRA_LARGE, css`display: block !important;`)}
  }
  two-pane-layout:not(:defined) > * + * {
    display: none;
    &:nth-child(2) { ${from(EXPANDED, css`display: block;`)} }
  }
  feed-layout:not(:defined) { ${shape.feed} }
`;

export const firstPaint = css`
  ${regions}${scaffold}${surfaces}${panes}${navigation}
  adaptive-provider:not(:defined) { display: contents; }
  slot-layout:not(:defined) > [slot] { display: none; }
`;
