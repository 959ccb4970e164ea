import { css } from 'lit';
import { BY_SIZE_CLASS, GAP } from '../../core/measures.js';
import { SIZE_CLASSES } from '../../core/scales.js';
import { RTL_PROBE_WIDTH } from '../../screen/screen-provider-controller.js';
import { forEach } from '../../styles/for-each.js';

const spacingBySizeClass = forEach(
  SIZE_CLASSES,
  (state, sizeClass) => css`
    :host(:state(${state})) {
      --_own-margin: ${BY_SIZE_CLASS[sizeClass].margin}px;
      --_own-padding: ${BY_SIZE_CLASS[sizeClass].padding}px;
    }
  `,
);

/** A value from above is the user's, and wins, unless it is only the default of another provider. */
const publicProperties = forEach(
  ['margin', 'padding', 'gap', 'density'],
  (name) => css`
    :host {
      --adaptive-${name}: var(--_own-${name});
    }

    @container style(--adaptive-${name}) and (not style(--adaptive-${name}: var(--_own-${name}))) {
      :host {
        --adaptive-${name}: inherit;
      }
    }
  `,
);

/** The second declaration takes the first away again, unless the line starts on the right. */
const widensRightToLeft = css`
  padding-inline-start: ${RTL_PROBE_WIDTH}px;
  padding-left: 0;
`;

/** Only while there is a hinge, since Chromium restyles for these on every resize. */
const followsHinge = css`
  @media (horizontal-viewport-segments: 2), (vertical-viewport-segments: 2) {
    padding-top: calc(env(viewport-segment-left 1 0, 0px) + env(viewport-segment-top 0 1, 0px));
  }
`;

/** Its size changes with the window's height, the text direction and the place of a hinge. */
const probe = css`
  #probe {
    position: absolute;
    bottom: 100%;
    width: 1px;
    height: 2dvh;
    visibility: hidden;
    writing-mode: horizontal-tb;
    ${widensRightToLeft}
    ${followsHinge}
  }
`;

export const providerStyles = css`
  :host {
    --_own-gap: ${GAP}px;
    --_own-density: 0;
  }

  ${spacingBySizeClass}
  ${publicProperties}
  ${probe}
`;
