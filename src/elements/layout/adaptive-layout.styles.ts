import { css } from 'lit';
import { fillParent } from '../../styles/geometry.js';

export const styles = css`
  :host {
    ${fillParent};
  }

  .frame {
    --_gap: 0px;
    grid-template:
      'top top top' auto
      'primary bodies secondary' minmax(0, 1fr)
      'bottom bottom bottom' auto
      / auto minmax(0, 1fr) auto;
  }
`;
