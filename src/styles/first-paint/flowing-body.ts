/**
 * A body of several children. They must flow as on a page, with margins that collapse, and no grid does that. So the
 * scaffold itself stands in for the body's box: it scrolls, its padding is the room of the other regions, and those are
 * fixed over that padding. The padding depends on the width, which a container cannot ask of itself, so here the
 * document's body is the `shell`.
 */
import { css, type CSSResult } from 'lit';
import { FAB_SIZE, SHEET_WIDTH } from '../../core/measures.js';
import { barLayer } from '../geometry.js';
import { topBarHeight } from '../sizes.js';
import { isStacked, TAKEN_BY_OTHER } from './bodies.js';
import { OWN_MENU_HEIGHT } from './menu-button.js';
import { hasBar, hasRoomForSheet, not, stands, type Queries } from './queries.js';
import { flagged, inside, SECOND_BODY_CHILD } from './selectors.js';

const asTheBodysBox = (queries: Queries): CSSResult => css`
  container-name: flow;
  anchor-name: --_shell;
  anchor-scope: all;
  --_top: calc((1 - var(--_stands)) * ${OWN_MENU_HEIGHT});
  --_sheet: 0px;
  --_width: (100vw - var(--_column) - var(--_sheet));
  --_start: calc(var(--_column) + var(--_start-margin));
  --_end: calc(var(--_sheet) + var(--_margin) + var(--_other, 0px));
  --_share: var(--_ratio);
  padding-block: calc(var(--_top) + var(--_padding)) calc(var(--_bar) + var(--_padding) + var(--_second-height, 0px));
  padding-inline: var(--_start) var(--_end);
  scroll-padding-top: calc(var(--_top) + var(--_padding));
  ${queries.where(not(isStacked), `--_other: ${TAKEN_BY_OTHER}`)}
  ${queries.where(isStacked, '--_second-height: var(--_between) + 100dvh * (1 - var(--_share))')}
  &:has(> [slot='top-navigation']) {
    --_top: ${topBarHeight};
  }
  &:has(> side-sheet${flagged('open')}) {
    ${queries.where(hasRoomForSheet, `--_sheet: ${SHEET_WIDTH}px`)}
  }
  &[scrolling='page'] {
    /* The regions are then fixed to the window. */
    anchor-name: none;
    overflow: visible;
  }
`;

/** It stays in the flow, so the body starts under it whatever its height. A margin there would collapse with the body's. */
const top = css`
  position: sticky;
  top: calc(-1 * var(--_top));
  z-index: ${barLayer};
  anchor-name: --_top;
  margin-top: calc(-1 * var(--_top));
  margin-inline: calc(-1 * var(--_start)) calc(-1 * var(--_end));
  translate: 0 calc(-1 * var(--_padding));
`;

const fixed = css`
  --_above: anchor-size(--_top height, 0px);
  --_below: calc(var(--_bar) + anchor-size(--_bottom height, 0px));
  --_height: (100% - var(--_above) - var(--_below));
  position: fixed;
  position-anchor: --_shell;
  position-area: center;
  inset-block: var(--_above) var(--_below);
  inset-inline: var(--_column) var(--_sheet);
`;

const otherRegions = (queries: Queries): CSSResult => css`
  > [slot='top-navigation'] {
    ${top}
  }
  &[scrolling='page'] > [slot='top-navigation'] {
    top: var(--_padding);
  }
  > [slot]:where(:not([slot='body'], [slot='top-navigation'])) {
    ${fixed}
  }
  > [slot$='-navigation'] {
    inset-inline: 0;
  }
  > [slot$='-navigation'],
  > [slot='secondary-body'] {
    /* The body scrolls under these. In a layer, this gives way to any background that the page has for them. */
    @layer {
      place-self: stretch;
      background: inherit;
    }
  }
  > [slot='primary-navigation'] {
    ${queries.where(hasBar, `z-index: ${barLayer}; bottom: 0; align-self: end`)}
    ${queries.where(stands, `justify-self: start; margin-top: calc(var(--_has-fab) * (var(--_padding) + ${FAB_SIZE}px) + ${OWN_MENU_HEIGHT})`)}
  }
  > [slot='secondary-navigation'] {
    justify-self: end;
  }
  > [slot='bottom-navigation'] {
    anchor-name: --_bottom;
    align-self: end;
  }
`;

export const flowingBody = (queries: Queries): CSSResult => css`
  @supports (top: anchor-size(height)) {
    /* Once there is a script the first test fails at once, and spares the second its search of the whole page. */
    body:not(:has(adaptive-scaffold:defined)):has(adaptive-scaffold ${SECOND_BODY_CHILD}) {
      container: shell / inline-size;
    }

    adaptive-scaffold:not(:defined) {
      &:has(${SECOND_BODY_CHILD}) {
        @container ${inside('shell')} {
          ${asTheBodysBox(queries)}
        }
      }
      @container ${inside('flow')} {
        ${otherRegions(queries)}
      }
    }
  }
`;
