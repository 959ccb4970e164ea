import { css } from 'lit';
import { color, corner } from '../../styles/tokens.js';

export const overflowStyles = css`
  #more-button {
    margin: 0;
  }

  :where(#more-button)::before {
    clip-path: path('M12 4a2 2 0 1 0 .01 0zm0 6a2 2 0 1 0 .01 0zm0 6a2 2 0 1 0 .01 0z');
  }

  .overflow[popover] {
    flex-direction: column;
    align-items: stretch;
    max-width: calc(100vw - 16px);
    margin: 0;
    padding: 8px;
    border: 0;
    border-radius: ${corner('medium')};
    /* Shows in forced colours. */
    outline: 1px solid transparent;
    color: inherit;
    background: ${color('surface-container')};
    box-shadow:
      0 1px 2px rgb(0 0 0 / 30%),
      0 2px 6px 2px rgb(0 0 0 / 15%);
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
