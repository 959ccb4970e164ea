import { css } from 'lit';
import * as geometry from '../geometry.js';

export const appBar = css`
  top-app-bar:not(:defined) {
    ${geometry.topBar};
    &::before {
      ${geometry.headline};
      content: attr(headline);
    }
    > [slot='leading'] {
      order: -1;
    }
  }
`;
