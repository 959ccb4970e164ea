import { css } from '../../styles/css.js';

export const regionStyles = css`
  #_frame {
    display: grid;
    height: 100%;
  }
  .top-navigation {
    grid-area: t;
  }
  .bottom-navigation {
    grid-area: b;
  }
  .primary-navigation {
    display: flex;
    grid-area: s;
  }
  .secondary-navigation {
    display: flex;
    grid-area: e;
  }
  #_bodies {
    position: relative;
    display: grid;
    grid-area: m;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: clip;
  }
  .secondary-body[inert] {
    position: absolute;
    inset: 0;
    background: var(--_ground);
  }
`;
