import { css } from 'lit';
import { GROUP_INDENT } from '../../core/measures.js';
import { popoverSurface } from '../../styles/popover.styles.js';
import { color, corner } from '../../styles/tokens.js';

export const styles = css`
  .target.selected {
    color: ${color('on-secondary-container')};
  }

  /* A border draws the icon, since forced colours would take a background away. */
  .arrow {
    border: 12px solid;
    clip-path: path('M12 15.4 6 9.4 7.4 8l4.6 4.6L16.6 8 18 9.4z');
  }

  [aria-expanded='true'] > .arrow {
    scale: 1 -1;
  }

  .disclosure,
  .flyout {
    display: flex;
    flex-direction: column;
  }

  .disclosure {
    padding-inline-start: ${GROUP_INDENT}px;
  }

  .flyout {
    ${popoverSurface};
    /* A rail's way with headings ends here. */
    --_heading-align: start;
    --_heading-indent: 16px;
    inset: 0 auto auto 0;
    width: max-content;
    min-width: min(200px, 100% - 16px);
    max-width: min(20rem, 100% - 16px);
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    scrollbar-color: ${color('outline')} transparent;
    border-radius: ${corner('large')};
  }
`;
