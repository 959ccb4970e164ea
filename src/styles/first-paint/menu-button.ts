/** Keeps the room of the menu button, which comes with the script. */
import { css, type CSSResult } from 'lit';
import { TOUCH_TARGET } from '../../core/measures.js';
import { railWidth } from '../sizes.js';
import type { Queries } from './queries.js';
import { APP_BAR_AT_THE_TOP } from './selectors.js';

/** Of the scaffold's own button with its margins. It has none if an app bar carries one. */
export const OWN_MENU_HEIGHT = css`var(--_has-menu) * var(--_lacks-app-bar) * ${TOUCH_TARGET + 16}px`;
const OWN_MENU_WIDTH = `var(--_has-menu) * var(--_lacks-app-bar) * ${TOUCH_TARGET + 8}px`;

const IN_AN_APP_BAR = css`(${TOUCH_TARGET - 8}px + var(--_stands) * (${railWidth} - 56px) / 2)`;

export const menuButton = (queries: Queries): CSSResult => css`
  ${APP_BAR_AT_THE_TOP} {
    padding-inline-start: calc(4px + var(--_has-menu) * ${IN_AN_APP_BAR});
  }
  > [slot='top-navigation'] {
    ${queries.where(({ mode }) => mode === 'modal', `align-self: start; margin-inline-start: calc(${OWN_MENU_WIDTH})`)}
  }
  &::before {
    content: '';
    /* Beside the top, or at the head of a standing navigation. */
    grid-area: calc(1 + var(--_stands)) / 1;
    height: calc(${OWN_MENU_HEIGHT});
  }
`;
