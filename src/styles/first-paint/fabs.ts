import { css, type CSSResult } from 'lit';
import { FAB_MARGIN, FAB_SIZE } from '../../core/measures.js';
import * as geometry from '../geometry.js';
import { OWN_MENU_HEIGHT } from './menu-button.js';
import { not, stands, standsWide, type Queries } from './queries.js';
import { beside } from './selectors.js';

const BESIDE_NAVIGATION = beside('primary-navigation');
const HIDDEN = 'display: none !important';

const standing = css`
  ${geometry.standingFab};
  grid-area: 2 / 1;
  inset-inline-start: 0;
  place-self: start;
  margin-top: calc(var(--_padding) + ${OWN_MENU_HEIGHT});
  /* However wide it is, it leaves the column as it is. */
  margin-inline-end: -100vw;
`;

/** Only script can measure a FAB. Here one in `fab` has the usual size, and one in `extended-fab` is too wide for a rail. */
export const fabsAndSnackbar = (queries: Queries): CSSResult => css`
  > :is([slot='fab'], [slot='extended-fab']) {
    ${geometry.floatingFab(css`var(--_margin)`)};
    grid-area: 2 / 2 / 5 / 4;
  }
  > [slot='fab']${BESIDE_NAVIGATION} {
    ${queries.where(stands, standing)}
    &${beside('extended-fab')} {
      ${queries.where(standsWide, HIDDEN)}
    }
  }
  > [slot='extended-fab'] {
    &${BESIDE_NAVIGATION} {
      ${queries.where(standsWide, standing)}
    }
    &${beside('fab')} {
      &:not(${BESIDE_NAVIGATION}) {
        display: none !important;
      }
      ${queries.where(not(standsWide), HIDDEN)}
    }
  }
  > [slot='snackbar'] {
    z-index: ${geometry.barLayer};
    grid-area: 2 / 2 / 5 / 4;
    place-self: end center;
    margin-block: ${FAB_MARGIN}px
      calc(${FAB_MARGIN}px + var(--_has-fab) * (1 - var(--_stands)) * ${FAB_SIZE + FAB_MARGIN}px);
    margin-inline: var(--_start-margin) var(--_margin);
  }
`;
