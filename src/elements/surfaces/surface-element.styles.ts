import { css } from 'lit';
import { forEach } from '../../styles/for-each.js';
import { forcedColorsOutline } from '../../styles/geometry.js';
import { color, corner } from '../../styles/tokens.js';
import { SURFACES } from './surfaces.js';

const groundByRole = forEach(
  SURFACES,
  (state, role) => css`
    :host(:state(${state})) {
      --_ground: ${color(role)};
    }
  `,
);

export const surfaceStyles = css`
  :host {
    /* A surface inside another does not take on its measures. */
    --_padding: initial;
    --_width: initial;
    --_height: initial;
    --_top-radius: initial;
    --_bottom-radius: initial;
    --_radius: var(--adaptive-pane-radius, ${corner('medium')});
    --_ground: ${color('surface')};
    min-height: 0;
  }

  ${groundByRole}

  [part='surface'] {
    --_top: var(--_top-radius, var(--_radius));
    --_bottom: var(--_bottom-radius, var(--_radius));
    --_corners: var(--_top) var(--_top) var(--_bottom) var(--_bottom);
    display: flex;
    flex-direction: column;
    margin: var(--_padding, 0);
    overflow: clip;
    border-radius: var(--_corners);
    ${forcedColorsOutline};
    outline-offset: -1px;
    color: ${color('on-surface')};
    background: var(--_ground);
  }

  .header {
    flex: none;
  }

  .content {
    flex: 1;
  }

  .content:focus-visible {
    border-radius: inherit;
  }
`;
