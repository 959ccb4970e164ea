import { GAP, MARGINS, PADDINGS } from '../../core/figures.js';
import { SIZE_CLASSES } from '../../core/scales.js';
import { css } from '../../styles/css.js';

const PROPERTIES = ['margin', 'padding', 'gap', 'density'];

export const providerStyles = css`
  :host {
    --_own-gap: ${GAP}px;
    --_own-density: 0;
    ${PROPERTIES.map((name) => css`--adaptive-${name}: var(--_own-${name});`)}
  }
  ${SIZE_CLASSES.map(
    (name, i) => css`
      :host(:state(${name})) {
        --_own-margin: ${MARGINS[i]}px;
        --_own-padding: ${PADDINGS[i]}px;
      }
    `,
  )}
  /* A value from above is the user's, and wins, unless it is only the default of another provider. */
  ${PROPERTIES.map(
    (name) => css`
      @container style(--adaptive-${name}) and (not style(--adaptive-${name}: var(--_own-${name}))) {
        :host {
          --adaptive-${name}: inherit;
        }
      }
    `,
  )}
  /* The probe: 1 px wide left to right and 2 px right to left, and a height that changes with the window's. */
  i {
    position: absolute;
    bottom: 100%;
    width: 1px;
    height: 2dvh;
    padding-inline-start: 2px;
    padding-left: 0;
    visibility: hidden;
    /* And with the place of a hinge. Only while there is one, since Chrome restyles for these on every resize. */
    @media (horizontal-viewport-segments: 2), (vertical-viewport-segments: 2) {
      padding-top: calc(env(viewport-segment-left 1 0, 0px) + env(viewport-segment-top 0 1, 0px));
    }
  }
`;
