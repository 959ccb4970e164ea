import { css } from 'lit';
import { color } from './tokens.js';

export const focusRingColor = css`var(--md-focus-ring-color, ${color('secondary')})`;

/** What every element starts from. */
export const sharedStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
    min-width: 0;
  }

  * {
    box-sizing: border-box;
    min-width: 0;
    min-height: 0;
    -webkit-tap-highlight-color: transparent;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  /* Out of sight, but for the modal dialog inside it. */
  [data-holds-modal] {
    position: absolute !important;
    visibility: hidden;
    opacity: 0;
  }

  /* For boxes. Buttons and links have Material's focus ring. */
  :focus-visible {
    outline: var(--md-focus-ring-width, 3px) solid ${focusRingColor};
    outline-offset: -3px;
  }

  /* One child fills its box; several flow as they would on a page. */
  .lone {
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

export const scrollerStyles = css`
  .scroller {
    /* So that content with an absolute position scrolls with the rest. */
    position: relative;
    overflow: auto;
  }

  /* The page scrolls in its place, and so sticky content sticks to the page. */
  .scroller[data-flows] {
    overflow: visible;
  }

  .scroller[data-under-fab]::after {
    content: '';
    display: block;
    height: var(--_fab-room);
  }
`;
