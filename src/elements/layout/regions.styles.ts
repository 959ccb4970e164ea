import { css } from 'lit';
import { oneCell } from '../../styles/geometry.js';

/** The six regions that a scaffold and a layout have in common. Each names its own grid areas. */
export const regionStyles = css`
  .frame {
    display: grid;
    height: 100%;
  }

  .top-navigation {
    grid-area: top;
  }

  .bottom-navigation {
    grid-area: bottom;
  }

  .primary-navigation {
    display: flex;
    grid-area: primary;
  }

  .secondary-navigation {
    display: flex;
    grid-area: secondary;
  }

  .bodies {
    ${oneCell};
    position: relative;
    grid-area: bodies;
    overflow: clip;
  }

  .secondary-body[inert] {
    position: absolute;
    inset: 0;
    background: var(--_ground);
  }
`;
