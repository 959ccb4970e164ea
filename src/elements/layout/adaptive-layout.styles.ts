import { css } from '../../styles/css.js';
import { fillParent } from '../../styles/geometry.js';

export const styles = css`
  :host {
    ${fillParent}
  }
  #_frame {
    --_gap: 0px;
    grid-template: 't t t' 's m e' minmax(0, 1fr) 'b b b' / auto minmax(0, 1fr) auto;
  }
`;
