import { TOUCH_TARGET } from '../../core/figures.js';
import { css } from '../../styles/css.js';
import { fillParent, gap } from '../../styles/geometry.js';
import { color } from '../../styles/tokens.js';

export const styles = css`
  :host {
    ${fillParent}
  }
  #_grid {
    --_gap: ${gap};
    position: relative;
    display: grid;
    overflow: clip;
  }
  .pane[inert] {
    position: absolute;
    inset: 0;
  }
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
    &::before,
    &::after {
      content: '';
      position: absolute;
      inset: 50% auto auto 50%;
      width: ${TOUCH_TARGET}px;
      height: ${TOUCH_TARGET}px;
      translate: -50% -50%;
    }
    &::after {
      width: 0;
      border: 2px solid;
      border-radius: 6px;
      box-sizing: border-box;
    }
    &:active::after {
      border-width: 6px;
      color: ${color('on-surface')};
    }
  }
`;
