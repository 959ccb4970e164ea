import { css } from 'lit';
import { TOUCH_TARGET } from '../../core/measures.js';
import { color } from '../../styles/tokens.js';

export const styles = css`
  /* It lies in the gap, so it takes no room from the panes. */
  .drag-handle {
    position: relative;
    z-index: 1;
    grid-area: 1 / 2 / -1;
    width: var(--_gap);
    margin-inline-start: calc(-1 * var(--_gap));
    border-radius: 12px;
    color: ${color('outline')};
    cursor: col-resize;
    touch-action: none;
  }

  .drag-handle[aria-orientation='horizontal'] {
    grid-area: 2 / 1;
    width: auto;
    height: var(--_gap);
    margin: calc(-1 * var(--_gap)) 0 0;
    cursor: row-resize;
  }

  /* The first is a target for a finger, and the second the grip that shows. */
  .drag-handle::before,
  .drag-handle::after {
    content: '';
    position: absolute;
    inset: 50% auto auto 50%;
    box-sizing: border-box;
    width: ${TOUCH_TARGET}px;
    height: ${TOUCH_TARGET}px;
    translate: -50% -50%;
  }

  .under-mouse::before {
    max-width: max(100%, 8px);
    max-height: max(100%, 8px);
  }

  .drag-handle::after {
    width: 0;
    border: 2px solid;
    border-radius: 6px;
  }

  .drag-handle[aria-orientation='horizontal']::after {
    rotate: 90deg;
  }

  .drag-handle:active::after {
    border-width: 6px;
    color: ${color('on-surface')};
  }
`;
