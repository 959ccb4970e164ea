import { css } from 'lit';
import { sheetStyles } from '../../styles/sheet.styles.js';
import { barHeight, drawerWidth } from '../../styles/sizes.js';
import { color } from '../../styles/tokens.js';
import { feedbackStyles } from '../controls/feedback.js';
import { itemStyles } from './item.styles.js';

/** What a navigation adds to its own styles once it has a More item. */
export const styles = css`
  ${feedbackStyles}
  ${itemStyles}
  ${sheetStyles}

  .more {
    color: ${color('on-surface-variant')};
  }

  .more.selected {
    color: ${color('on-secondary-container')};
  }

  .more > .icon {
    width: 24px;
    height: 24px;
  }

  .more svg {
    width: 100%;
    height: 100%;
    fill: currentColor;
  }

  /* The bar keeps its room while a drawer of its own has the navigation. */
  :host(:state(modal):not(:state(_placed))) {
    width: auto;
    height: ${barHeight};
    background: ${color('surface-container')};
  }

  dialog > .panel {
    width: ${drawerWidth};
  }

  .in-drawer {
    display: flex;
  }
`;
