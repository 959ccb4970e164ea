import { css } from 'lit';
import { feed } from '../../styles/geometry.js';

export const styles = css`
  :host {
    ${feed(css`var(--_column-width)`)};
  }
`;
