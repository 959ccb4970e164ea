import { css } from 'lit';
import { color } from '../../styles/tokens.js';

export const styles = css`
  :host(:state(selected)) {
    color: ${color('on-secondary-container')};
  }

  ::slotted(a) {
    outline: 0 !important;
    color: inherit !important;
    text-decoration: none !important;
  }

  /* The user's link covers the whole destination. */
  ::slotted(a)::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: var(--_shape);
  }
`;
