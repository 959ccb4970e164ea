/** Keeps the room of the menu button, which comes with the script. */
import { css, type CSSResult } from 'lit';
import { TOUCH_TARGET } from '../../core/measures.js';
import { railWidth } from '../sizes.js';
import { stands, type Queries } from './queries.js';

/** Of the scaffold's own button with its margins. It has none if an app bar carries one. */
export const OWN_MENU_HEIGHT = css`var(--_has-menu) * var(--_lacks-app-bar) * ${TOUCH_TARGET + 16}px`;
const OWN_MENU_WIDTH = `var(--_has-menu) * var(--_lacks-app-bar) * ${TOUCH_TARGET + 8}px`;

const IN_AN_APP_BAR = css`(${TOUCH_TARGET - 8}px + var(--_stands) * (${railWidth} - 56px) / 2)`;

export const menuButton = (queries: Queries): CSSResult => css`
  > top-app-bar[slot='top-navigation'],
  > [slot='top-navigation'] top-app-bar {
    padding-inline-start: calc(4px + var(--_has-menu) * ${IN_AN_APP_BAR});
  }
  > [slot='top-navigation'] {
    ${queries.where(({ mode }) => mode === 'modal', `align-self: start; margin-inline-start: calc(${OWN_MENU_WIDTH})`)}
  }
  &::before {
    content: '';
    grid-area: 1 / 1;
    height: calc(${OWN_MENU_HEIGHT});
    ${queries.where(stands, 'grid-row: 2')}
  }
`;
