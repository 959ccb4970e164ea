/**
 * Lays a page out before the script arrives, or without it. Every rule ends with the element's definition. The
 * measures and declarations are the elements' own; only the selectors differ, since there are no shadow roots yet.
 */
import { css, unsafeCSS } from 'lit';
import { appBar } from './first-paint/app-bar.js';
import { navigation } from './first-paint/navigation.js';
import { panes } from './first-paint/panes.js';
import { regions, scaffold } from './first-paint/scaffold.js';
import { surfaces } from './first-paint/surfaces.js';

const conditions = css`
  adaptive-provider:not(:defined) {
    display: contents;
  }

  slot-layout:not(:defined) > [slot] {
    display: none;
  }
`;

export const firstPaint = unsafeCSS([regions, scaffold, surfaces, panes, appBar, navigation, conditions].join(''));
