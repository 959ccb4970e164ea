import { css } from '../../styles/css.js';

export const styles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    min-height: 0;
  }
  #_frame {
    --_gap: 0px;
    grid-template: 't t t' 's m e' minmax(0, 1fr) 'b b b' / auto minmax(0, 1fr) auto;
  }
`;
