import { css } from 'lit';
import { TOUCH_TARGET } from '../../core/measures.js';
import { color } from '../../styles/tokens.js';
import { feedbackStyles } from './feedback.js';

export const iconButtonStyles = css`
  ${feedbackStyles}

  .icon-button {
    position: relative;
    flex: none;
    width: ${TOUCH_TARGET}px;
    height: ${TOUCH_TARGET}px;
    padding: 12px;
    border: 0;
    border-radius: 50%;
    outline: 0;
    color: ${color('on-surface-variant')};
    background: none;
    cursor: pointer;
  }

  .icon-button > adaptive-ripple {
    inset: 4px;
  }

  /* A border draws the icon, since forced colours would take a background away. */
  .icon-button::before {
    content: '';
    display: block;
    border: 12px solid;
  }

  .icon-button:dir(rtl)::before {
    scale: -1 1;
  }

  :where(#menu-button)::before {
    clip-path: path('M3 6h18v2H3zm0 5h18v2H3zm0 5h18v2H3z');
  }

  :where(#back-button)::before {
    clip-path: path('M20 11H7.8l5.6-5.6L12 4l-8 8 8 8 1.4-1.4L7.8 13H20z');
  }

  :where(#close-button)::before {
    clip-path: path('M5 6.4 6.4 5 19 17.6 17.6 19zM17.6 5 19 6.4 6.4 19 5 17.6z');
  }
`;
