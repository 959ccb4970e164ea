import { css, type CSSResult } from 'lit';
import * as measures from '../../core/measures.js';
import { color, corner } from '../tokens.js';
import { hasRoomForSheet, type Queries } from './queries.js';
import { flagged } from './selectors.js';

/**
 * Nothing below `expanded`, and plenty from there. A query would never hold for a sheet with no scaffold around it,
 * whereas `cqi` is then a share of the window.
 */
function roomForAStandardSheet({ bands }: Queries): CSSResult {
  const leastWidth = bands.find(hasRoomForSheet)?.start ?? 0;
  return css`calc((100cqi - ${leastWidth}px + 0.1px) * 10000)`;
}

export const surfaces = (queries: Queries): CSSResult => css`
  :is(pane-container, side-sheet):not(:defined) {
    display: block;
    overflow: auto;
    border-radius: var(--adaptive-pane-radius, ${corner('medium')});
    background: ${color('surface')};
  }

  side-sheet:not(:defined) {
    --_room: ${roomForAStandardSheet(queries)};
    width: min(${measures.SHEET_WIDTH}px, var(--_room));
    max-height: var(--_room);
    /* Where the body flows, the nearest container is only as wide as the body. */
    ${queries.where(hasRoomForSheet, '--_room: 100vmax')}
    &:not(${flagged('open')}) {
      display: none;
    }
  }
`;
