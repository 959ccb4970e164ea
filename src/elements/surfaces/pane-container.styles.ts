import { css } from 'lit';
import { oneCell } from '../../styles/geometry.js';

export const styles = css`
  :host {
    ${oneCell};
    width: var(--_width, 100%);
    height: var(--_height, 100%);
    max-width: 100%;
  }
`;
