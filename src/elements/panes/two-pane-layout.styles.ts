import { css } from '../../styles/css.js';

export const styles = css`
  /* The handle between stacked panes. */
  .drag-handle[aria-orientation='horizontal'] {
    grid-area: 2 / 1;
    width: auto;
    height: var(--_gap);
    margin: calc(-1 * var(--_gap)) 0 0;
    cursor: row-resize;
    &::after {
      rotate: 90deg;
    }
  }
`;
