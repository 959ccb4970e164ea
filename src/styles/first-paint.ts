/**
 * Lays a page out before the script arrives, or without it. Every rule ends with the element's definition. The
 * measures and declarations are the elements' own; only the selectors differ, since there are no shadow roots yet.
 */
import { css, unsafeCSS, type CSSResult } from 'lit';
import * as measures from '../core/measures.js';
import { MAX_BAR_DESTINATIONS } from '../core/navigation-mode.js';
import { SCALES, SIZE_CLASSES, type SizeClass } from '../core/scales.js';
import { forEach } from './for-each.js';
import * as geometry from './geometry.js';
import { color, corner } from './tokens.js';

/**
 * The query for a scaffold of this size class or above. There are no media queries, because Chromium would compile the
 * whole stylesheet again each time the window crossed one, long after the script had come.
 */
function from(sizeClass: SizeClass): CSSResult {
  return unsafeCSS(`shell (width >= ${SCALES.width[sizeClass]}px)`);
}

function below(sizeClass: SizeClass): CSSResult {
  return unsafeCSS(`shell (width < ${SCALES.width[sizeClass]}px)`);
}

/**
 * A child with a sibling in some slot. The parent's `:has()` must not lead on to a child: for as long as the page lives,
 * Chromium would then restyle all of it whenever a node was added.
 */
function beside(slot: string): CSSResult {
  return unsafeCSS(`:is(:has(~ [slot=${slot}]), [slot=${slot}] ~ [slot])`);
}

const BODY = unsafeCSS(':is([slot=body], :not([slot]))');
const TOO_MANY_FOR_A_BAR = unsafeCSS(`:has(nav-destination:nth-of-type(${MAX_BAR_DESTINATIONS + 1}))`);
const HALF_GAP = measures.GAP / 2;

const regions = css`
  :is(adaptive-scaffold, adaptive-layout):not(:defined) {
    display: grid;
    box-sizing: border-box;
    height: 100%;
    /* Top, FAB, two for the bodies, bottom, bar. */
    grid-template-rows: auto auto minmax(0, 1fr) minmax(0, 1fr) [limit] auto auto;
    grid-template-columns: auto minmax(0, 1fr) minmax(0, 1fr) [limit] auto;

    /* The body ends at the lines named limit, unless an area of that name ends it half way. */
    &:has(> [slot='secondary-body']) {
      grid-template-areas: '. .' '. .' '. limit';
    }
    > [slot='top-navigation'] {
      grid-area: 1 / 1 / 1 / 5;
    }
    > [slot='bottom-navigation'] {
      grid-area: 5 / 1 / 5 / 5;
    }
    > [slot='primary-navigation'] {
      grid-area: 3 / 1 / 5;
    }
    > [slot='secondary-navigation'] {
      grid-area: 2 / 4 / 5;
    }
    > ${BODY} {
      grid-area: 2 / 2 / 5 / limit;
      overflow: auto;
    }
    > [slot='secondary-body'] {
      grid-area: 2 / 3 / 5;
      overflow: auto;
    }
    /* With no box to hold them, several children of the body would lie on one another. */
    &:has(> :not([slot]) ~ :not([slot])) {
      display: block;
      overflow: auto;
    }
  }
`;

const spacing = forEach(SIZE_CLASSES, (_, sizeClass) => {
  const { margin, padding } = measures.BY_SIZE_CLASS[sizeClass];
  return css`
    @container ${from(sizeClass)} {
      --_margin: ${margin}px;
      --adaptive-padding: ${padding}px;
    }
  `;
});

/** What a standing navigation takes from the margin. The two bodies share it, and so stay equally wide. */
const TAKEN = css`var(--_margin) * var(--_has-navigation)`;

const scaffold = css`
  :where(body:has(adaptive-scaffold)) {
    margin: 0;
  }

  adaptive-scaffold:not(:defined) {
    ${geometry.fillWindow};
    container: shell / inline-size;
    padding: ${geometry.safeArea};

    /* Each is 0 or 1. The body may have no slot, so a selector cannot tell it of its siblings. */
    --_has-navigation: 0;
    --_has-second: 0;
    &:has(> [slot='primary-navigation']) {
      --_has-navigation: 1;
    }
    &:has(> [slot='secondary-body']) {
      --_has-second: 1;
    }

    &[scrolling='page'] {
      height: auto;
      min-height: 100dvh;
      max-height: none;
    }
    > * {
      ${spacing}
      @container ${below('medium')} {
        --_has-navigation: 0;
      }
    }
    > ${BODY}, > [slot='secondary-body'] {
      height: auto;
      margin-block: var(--adaptive-padding);
      margin-inline: calc(var(--_margin) - ${TAKEN}) var(--_margin);
    }
    > ${BODY} {
      @container ${below('expanded')} {
        grid-area: 2 / 2 / limit / 4;
        margin-block-end: calc(
          var(--adaptive-padding) + var(--_has-second) * (${HALF_GAP}px - var(--adaptive-padding))
        );
      }
      @container ${from('expanded')} {
        margin-inline-end: calc(var(--_margin) + var(--_has-second) * (${HALF_GAP}px - var(--_margin) + ${TAKEN} / 2));
      }
    }
    > [slot='secondary-body'] {
      @container ${below('expanded')} {
        grid-area: 4 / 2 / 5 / 4;
        margin-block-start: ${HALF_GAP}px;
      }
      @container ${from('expanded')} {
        margin-inline-start: calc(${HALF_GAP}px - ${TAKEN} / 2);
      }
    }
    > [slot='fab'] {
      ${geometry.floatingFab(css`var(--_margin)`)};
      grid-area: 2 / 2 / 5 / 4;
    }
    > [slot='fab']${beside('primary-navigation')} {
      @container ${from('medium')} {
        ${geometry.standingFab};
        grid-area: 2 / 1;
        place-self: start;
      }
    }
    > [slot='primary-navigation'] {
      @container ${below('medium')} {
        grid-area: 6 / 1 / 6 / 5;
        &:is(${TOO_MANY_FOR_A_BAR}, :not(adaptive-navigation)) {
          display: none;
        }
      }
      @container ${from('medium')} {
        width: ${measures.RAIL_WIDTH}px;
      }
      @container ${from('expanded')} {
        width: ${measures.EXTENDED_RAIL_WIDTH}px;
      }
      @container ${from('large')} {
        width: ${measures.DRAWER_WIDTH}px;
      }
    }
  }
`;

const navigation = css`
  top-app-bar:not(:defined) {
    ${geometry.topBar};
    &::before {
      ${geometry.headline};
      content: attr(headline);
    }
    > [slot='leading'] {
      order: -1;
    }
  }

  adaptive-navigation:not(:defined) {
    ${geometry.navigationColumn};
    box-sizing: border-box;
    @container ${below('medium')} {
      ${geometry.navigationBar};
      :not(nav-destination, nav-destination *) {
        display: contents;
        visibility: hidden;
      }
    }
    @container ${from('medium')} {
      padding-block: var(--adaptive-padding);
    }
    @container ${below('expanded')} {
      ${geometry.railHeadings};
    }
    @container ${from('expanded')} {
      padding-inline: 12px;
    }
    :where(h1, h2, h3, h4, h5, h6) {
      ${geometry.navigationHeading};
    }
    :where(hr) {
      ${geometry.navigationRule};
    }
  }

  nav-destination:not(:defined) {
    ${geometry.destination};
    ${geometry.stackedDestination};
    position: relative;
    flex: none;
    grid-row: 1;
    visibility: visible;
    fill: currentColor;
    @container ${below('medium')} {
      ${geometry.barDestination};
    }
    @container ${below('expanded')} {
      /* No selector can see whether there is text, but a destination with none needs this attribute. */
      &[aria-label] {
        ${geometry.iconOnlyDestination};
      }
    }
    @container ${from('expanded')} {
      ${geometry.inlineDestination};
    }
    > [slot='selected-icon'] {
      display: none;
    }
    > [slot='icon'] {
      order: -1;
      width: 24px;
      height: 24px;
    }
    > a {
      color: inherit;
      text-decoration: none;
    }
    > a::after {
      content: '';
      position: absolute;
      inset: 0;
    }
  }
`;

/**
 * Nothing below `expanded`, and plenty from there. A query would never hold for a sheet with no scaffold around it,
 * whereas `cqi` is then a share of the window.
 */
const ROOM_FOR_A_STANDARD_SHEET = css`calc((100cqi - ${SCALES.width.expanded - 0.1}px) * 10000)`;

const surfaces = css`
  :is(pane-container, side-sheet):not(:defined) {
    display: block;
    overflow: auto;
    border-radius: ${corner('medium')};
    background: ${color('surface')};
  }

  side-sheet:not(:defined) {
    width: min(${measures.SHEET_WIDTH}px, ${ROOM_FOR_A_STANDARD_SHEET});
    max-height: ${ROOM_FOR_A_STANDARD_SHEET};
    &:not([open]) {
      display: none;
    }
  }
`;

const SIDE_PANE = css`min(${measures.SIDE_PANE_WIDTH}px, 50% - ${HALF_GAP}px)`;

const panes = css`
  :is(list-detail-layout, supporting-pane-layout, two-pane-layout):not(:defined) {
    display: flex;
    gap: ${geometry.gap};
    height: 100%;
    &:not(adaptive-scaffold:not(:defined) *) {
      container: shell / inline-size;
    }
    > * {
      flex: 1;
      overflow: auto;
    }
    > :is([slot='list'], [slot='supporting'], [slot='extra']) {
      @container ${from('expanded')} {
        flex: 0 0 ${SIDE_PANE};
      }
    }
  }

  list-detail-layout:not(:defined) {
    &[active-pane='detail'] > [slot='list'],
    &:not([active-pane='detail']) > [slot]:not([slot='list']) {
      @container ${below('expanded')} {
        display: none;
      }
    }
    > [slot='placeholder']${beside('detail')} {
      display: none;
    }
  }

  supporting-pane-layout:not(:defined) {
    display: grid;
    grid-template: minmax(0, 1fr) fit-content(50%) / minmax(0, 1fr) ${SIDE_PANE};
    > * {
      @container ${below('expanded')} {
        grid-column: span 2;
      }
      @container ${from('expanded')} {
        grid-row: span 2;
      }
    }
  }

  :is(list-detail-layout, supporting-pane-layout):not(:defined) > [slot='extra'] {
    @container ${below('extra-large')} {
      display: none;
    }
  }

  two-pane-layout:not(:defined) > :nth-child(2) {
    @container ${below('expanded')} {
      display: none;
    }
    ~ [slot] {
      display: none;
    }
  }

  feed-layout:not(:defined) {
    ${geometry.feed(css`
      ${measures.MIN_FEED_COLUMN}px
    `)};
  }
`;

const conditions = css`
  adaptive-provider:not(:defined) {
    display: contents;
  }

  slot-layout:not(:defined) > [slot] {
    display: none;
  }
`;

export const firstPaint = unsafeCSS([regions, scaffold, surfaces, panes, navigation, conditions].join(''));
