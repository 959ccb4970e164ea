import { css } from 'lit';
import * as measures from '../../core/measures.js';
import * as geometry from '../geometry.js';
import { below, beside, from } from './selectors.js';

const HALF_GAP = measures.GAP / 2;
const SIDE_PANE = css`min(${measures.SIDE_PANE_WIDTH}px, 50% - ${HALF_GAP}px)`;

export const panes = css`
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
    ${geometry.feed(`${measures.MIN_FEED_COLUMN}px`)};
  }
`;
