import { TOUCH_TARGET } from '../core/figures.js';
import { css } from './css.js';
import { color } from './tokens.js';

export const base = css`
  :host {
    display: block;
    box-sizing: border-box;
    min-width: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
    min-width: 0;
    min-height: 0;
    -webkit-tap-highlight-color: #0000;
  }
  :focus-visible,
  .label ::slotted(:focus-visible)::after {
    outline: var(--md-focus-ring-width, 3px) solid var(--md-focus-ring-color, ${color('secondary')});
    outline-offset: -3px;
  }
  ._scroller {
    overflow: auto;
  }
  /* One child fills its box; several flow as they would on a page. */
  ._lone {
    display: grid;
    grid-template: 1fr / minmax(0, 1fr);
  }
  @media print {
    :host,
    div {
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
    }
  }
`;

export const iconButtons = css`
  button {
    flex: none;
    width: ${TOUCH_TARGET}px;
    height: ${TOUCH_TARGET}px;
    padding: 4px;
    border: 0;
    border-radius: 50%;
    color: ${color('on-surface-variant')};
    background: color-mix(in srgb, currentColor var(--_layer, 0%), #0000) content-box;
    cursor: pointer;
    &:active,
    &:focus-visible {
      --_layer: 12%;
    }
    @media (hover) {
      &:hover {
        --_layer: 8%;
      }
    }
  }
  /* A border draws the icon, since forced colours would take a background away. */
  button::before {
    content: '';
    display: block;
    margin: 8px;
    border: 12px solid;
    clip-path: path('M3 6h18v2H3zm0 5h18v2H3zm0 5h18v2H3z');
  }
  .back-button::before {
    clip-path: path('M20 11H7.8l5.6-5.6L12 4l-8 8 8 8 1.4-1.4L7.8 13H20z');
  }
  .close-button::before {
    clip-path: path('M5 6.4 6.4 5 19 17.6 17.6 19zM17.6 5 19 6.4 6.4 19 5 17.6z');
  }
  button:dir(rtl) {
    scale: -1 1;
  }
`;
