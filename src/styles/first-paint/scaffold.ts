import { css, type CSSResult } from 'lit';
import * as geometry from '../geometry.js';
import { bodies } from './bodies.js';
import { fabsAndSnackbar } from './fabs.js';
import { menuButton } from './menu-button.js';
import { hasBar, stands, type Queries } from './queries.js';
import { ITEM_TOO_MANY_FOR_A_BAR, SECOND_BODY_CHILD } from './selectors.js';
import { variables } from './variables.js';

const primaryNavigation = (queries: Queries): CSSResult => css`
  > [slot='primary-navigation'] {
    ${queries.where(hasBar, 'grid-area: 6 / 1 / 6 / 5')}
    ${queries.where(stands, 'width: var(--_column)')}
    ${queries.where((band) => !hasBar(band) && !stands(band), 'display: none')}
    &:is(:not(adaptive-navigation), :not([overflow='more' i]):has(${ITEM_TOO_MANY_FOR_A_BAR})) {
      ${queries.where(({ yieldsToModal }) => yieldsToModal, 'display: none')}
    }
  }
`;

export const scaffold = (queries: Queries): CSSResult => css`
  :where(body:has(adaptive-scaffold)) {
    margin: 0;
  }

  adaptive-scaffold:not(:defined) {
    ${geometry.fillWindow};
    /* The second name tells the body that it is alone, which no selector may: see beside(). */
    container: shell alone / inline-size;
    padding: ${geometry.safeArea};
    ${variables(queries)}

    &:has(${SECOND_BODY_CHILD}) {
      container-name: shell;
    }
    &[scrolling='page'] {
      height: auto;
      min-height: 100dvh;
      max-height: none;
    }
    ${bodies(queries)}
    ${menuButton(queries)}
    ${fabsAndSnackbar(queries)}
    ${primaryNavigation(queries)}
  }
`;
