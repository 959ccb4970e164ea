import { css } from 'lit';
import { fillParent, gap } from '../../styles/geometry.js';

export const paneStyles = css`
  :host {
    ${fillParent};
  }

  .grid {
    --_gap: ${gap};
    position: relative;
    display: grid;
    overflow: clip;
  }

  .pane[inert] {
    position: absolute;
    inset: 0;
  }

  /* A pane that is dragged shut cannot be reached. */
  .pane.collapsed {
    visibility: hidden;
  }
`;
