import { css } from 'lit';
import * as measures from '../../core/measures.js';
import { SCALES } from '../../core/scales.js';
import { color, corner } from '../tokens.js';

/**
 * Nothing below `expanded`, and plenty from there. A query would never hold for a sheet with no scaffold around it,
 * whereas `cqi` is then a share of the window.
 */
const ROOM_FOR_A_STANDARD_SHEET = css`calc((100cqi - ${SCALES.width.expanded - 0.1}px) * 10000)`;

export const surfaces = css`
  :is(pane-container, side-sheet):not(:defined) {
    display: block;
    overflow: auto;
    border-radius: var(--adaptive-pane-radius, ${corner('medium')});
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
