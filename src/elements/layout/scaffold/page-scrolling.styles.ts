import { css } from 'lit';
import { FAB_MARGIN } from '../../../core/measures.js';
import { barLayer } from '../../../styles/geometry.js';

/**
 * For `scrolling="page"`. `measureStickyRegions` supplies the three heights. Until then the side columns have no
 * height, since a whole window's would make a short page too long.
 */
export const pageScrollingStyles = css`
  :host(:state(page)) {
    height: auto;
    max-height: none;
  }

  .frame.page {
    min-height: 100dvh;
  }

  /* Not on the frame, or a change would restyle all the content. */
  .page > :not(.bodies) {
    --_below-top: calc(var(--_top-height, 0px) + env(safe-area-inset-top));
    --_above-bar: calc(var(--_bar-height, 0px) + env(safe-area-inset-bottom));
    --_above-bottom: calc(var(--_above-bar) + var(--_bottom-height, 0px));
  }

  .page .top-navigation,
  .page:not(.standing) .icon-button {
    position: sticky;
    top: env(safe-area-inset-top);
    z-index: ${barLayer};
    background: var(--_ground);
    /* Covers the safe area above. */
    box-shadow: 0 -50px var(--_ground);
  }

  .page .start-column,
  .page .secondary-navigation {
    position: sticky;
    top: var(--_below-top);
    height: calc(100dvh - var(--_top-height) - env(safe-area-inset-top) - var(--_above-bottom));
  }

  /* Over the content, for a tip or menu that reaches out of the rail, and under the skip link. */
  .page .start-column {
    z-index: calc(${barLayer} - 1);
  }

  .page .fab.floating,
  .page .snackbar {
    position: sticky;
    bottom: calc(var(--_above-bottom) + ${FAB_MARGIN}px);
  }

  .page .bottom-navigation {
    position: sticky;
    bottom: var(--_above-bar);
    z-index: ${barLayer};
    background: var(--_ground);
  }

  .page.bar .primary-navigation {
    position: sticky;
    bottom: env(safe-area-inset-bottom);
    z-index: ${barLayer};
    /* Covers the safe area below. */
    box-shadow: 0 50px var(--_ground);
  }
`;
