import { css } from 'lit';
import { popoverSurface } from '../../styles/popover.styles.js';
import { corner } from '../../styles/tokens.js';

export const overflowStyles = css`
  #more-button {
    margin: 0;
  }

  :where(#more-button)::before {
    clip-path: path('M12 4a2 2 0 1 0 .01 0zm0 6a2 2 0 1 0 .01 0zm0 6a2 2 0 1 0 .01 0z');
  }

  .overflow[popover] {
    ${popoverSurface};
    flex-direction: column;
    align-items: stretch;
    max-width: calc(100vw - 16px);
    border-radius: ${corner('medium')};
  }

  .overflow[popover] ::slotted(*) {
    justify-content: flex-start;
    text-align: start;
  }

  /* It keeps a box, so that a modal dialog that is written among the actions stays in view. */
  .overflow[popover]:not(:popover-open) {
    visibility: hidden;
  }
`;
