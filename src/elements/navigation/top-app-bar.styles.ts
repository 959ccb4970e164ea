import { css } from 'lit';
import { headline, topBar } from '../../styles/geometry.js';
import { color } from '../../styles/tokens.js';

export const styles = css`
  :host {
    /* The colour of the scaffold or surface that the bar is on. */
    --_at-rest: var(--_ground, ${color('surface')});
    color: ${color('on-surface')};
    background: var(--_at-rest);
  }

  /* On the baseline surface, this tint gives Material's surface container. */
  :host(:state(scrolled)) {
    background: color-mix(in srgb, ${color('primary')} 8%, var(--_at-rest));
  }

  .bar {
    ${topBar};
  }

  .headline {
    ${headline};
  }

  .headline ::slotted(:is(h1, h2, h3, h4, h5, h6)) {
    display: inline;
    font: inherit;
  }

  .icon-button {
    margin-inline-end: -8px;
  }

  #menu-button {
    margin-inline-start: var(--_menu-indent);
  }
`;
