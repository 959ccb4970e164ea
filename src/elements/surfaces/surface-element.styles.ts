import { css } from '../../styles/css.js';
import { color, corner } from '../../styles/tokens.js';
import { SURFACES } from './surfaces.js';

export const surfaceStyles = css`
  :host {
    /* A surface inside another does not take on its measures. */
    --_padding: initial;
    --_width: initial;
    --_height: initial;
    --_topRadius: initial;
    --_bottomRadius: initial;
    --_radius: ${corner('medium')};
    --_ground: ${color('surface')};
    min-height: 0;
  }
  ${SURFACES.map(
    (role) => css`
      :host(:state(${role})) {
        --_ground: ${color(role)};
      }
    `,
  )}
  .surface {
    --_upper: var(--_topRadius, var(--_radius));
    --_lower: var(--_bottomRadius, var(--_radius));
    display: flex;
    flex-direction: column;
    margin: var(--_padding, 0);
    overflow: clip;
    border-radius: var(--_upper) var(--_upper) var(--_lower) var(--_lower);
    color: ${color('on-surface')};
    background: var(--_ground);
    /* Shows in forced colours. */
    outline: 1px solid #0000;
    outline-offset: -1px;
  }
  .header {
    flex: none;
  }
  .content {
    flex: 1;
    &:focus-visible {
      border-radius: inherit;
    }
  }
`;
