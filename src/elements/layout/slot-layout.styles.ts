import { css } from 'lit';
import { oneCell } from '../../styles/geometry.js';

export const styles = css`
  :host {
    ${oneCell};
    position: relative;
  }

  slot:not(.lone) {
    display: block;
  }

  /* What leaves lies over what has come, and takes no room. */
  slot[inert] {
    position: absolute;
    inset: 0 auto auto;
    min-width: 100%;
    min-height: 100%;
  }
`;
