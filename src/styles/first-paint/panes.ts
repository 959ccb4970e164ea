import { css, unsafeCSS, type CSSResult } from 'lit';
import * as measures from '../../core/measures.js';
import { SCALES } from '../../core/scales.js';
import * as geometry from '../geometry.js';
import { not, type Queries, type Test } from './queries.js';
import { beside } from './selectors.js';

const HALF = css`50% - ${geometry.gap} / 2`;
const SIDE_PANE = css`min(${lengthOf('pane-width', `${measures.SIDE_PANE_WIDTH}px`)}, ${HALF})`;

/** Reads an attribute twice, as a length and as a bare number. An `attr()` cannot fall back on its own attribute. */
function readLength(attribute: string): CSSResult {
  return unsafeCSS(`--_${attribute}: attr(${attribute} type(<length>)); --_${attribute}-px: attr(${attribute} px)`);
}

function lengthOf(attribute: string, fallback: string): CSSResult {
  return unsafeCSS(`var(--_${attribute}, var(--_${attribute}-px, ${fallback}))`);
}

function withinLimits(width: CSSResult): CSSResult {
  return css`clamp(${lengthOf('min-pane-width', '0px')}, ${width}, ${lengthOf('max-pane-width', '100%')})`;
}

const hasTwoPanes: Test = ({ paneColumns }) => paneColumns > 1;
const hasThreePanes: Test = ({ paneColumns }) => paneColumns > 2;

/** From the usual threshold up, a third of the room is more than a side pane needs. */
const squeezesThreePanes: Test = (band) => hasThreePanes(band) && band.start < SCALES.width['extra-large'];

export const panes = (queries: Queries): CSSResult => css`
  :is(list-detail-layout, supporting-pane-layout, two-pane-layout):not(:defined) {
    display: flex;
    gap: ${geometry.gap};
    height: 100%;
    /* A browser that cannot read a length from an attribute keeps the usual widths. */
    @supports (width: attr(width px)) {
      ${readLength('pane-width')};
      ${readLength('min-pane-width')};
      ${readLength('max-pane-width')};
    }
    &:not(adaptive-scaffold:not(:defined) *) {
      container: shell / inline-size;
    }
    > * {
      flex: 1;
      overflow: auto;
    }
    > :is([slot='list'], [slot='supporting'], [slot='extra']) {
      ${queries.where(hasTwoPanes, `flex: 0 0 ${SIDE_PANE}`)}
    }
    > [slot='list'] {
      ${queries.where(hasTwoPanes, `flex-basis: ${withinLimits(SIDE_PANE)}`)}
    }
  }

  list-detail-layout:not(:defined) {
    &[active-pane='detail'] > [slot='list'],
    &:not([active-pane='detail']) > [slot]:not([slot='list']) {
      ${queries.where(not(hasTwoPanes), 'display: none')}
    }
    > [slot='list']${beside('extra')}, > [slot='extra'] {
      ${queries.where(squeezesThreePanes, `max-width: calc((100% - 2 * ${geometry.gap}) / 3)`)}
    }
    > [slot='placeholder']${beside('detail')} {
      display: none;
    }
  }

  supporting-pane-layout:not(:defined) {
    display: grid;
    grid-template: minmax(0, 1fr) fit-content(50%) / ${withinLimits(css`100% - ${geometry.gap} - ${SIDE_PANE}`)} minmax(
        0,
        1fr
      );
    > * {
      ${queries.where(not(hasTwoPanes), 'grid-column: span 2')}
      ${queries.where(hasTwoPanes, 'grid-row: span 2')}
    }
  }

  :is(list-detail-layout, supporting-pane-layout):not(:defined) > [slot='extra'] {
    ${queries.where(not(hasThreePanes), 'display: none')}
  }

  two-pane-layout:not(:defined) > [slot]:first-child:has(~ [slot]) {
    ${queries.where(hasTwoPanes, `flex: 0 0 ${withinLimits(css`min(${lengthOf('pane-width', '100%')}, ${HALF})`)}`)}
  }

  two-pane-layout:not(:defined) > [slot] + [slot] {
    ${queries.where(not(hasTwoPanes), 'display: none')}
    ~ [slot] {
      display: none;
    }
  }

  feed-layout:not(:defined) {
    ${geometry.feed(`${measures.MIN_FEED_COLUMN}px`)};
  }
`;
