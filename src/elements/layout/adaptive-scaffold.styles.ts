import { BAR_HEIGHT, TOP_BAR_HEIGHT, TOUCH_TARGET } from '../../core/figures.js';
import { STANDING_WIDTHS } from '../../core/navigation-mode.js';
import { css } from '../../styles/css.js';
import { dense, fillWindow, floatingFab, gap, safeArea, standingFab } from '../../styles/geometry.js';
import { color, corner, font } from '../../styles/tokens.js';

export const styles = css`
  :host {
    ${fillWindow}
    min-height: 0;
    /* The outermost scaffold keeps clear of the device's edges for all that is inside it. */
    --_insets: var(--_inside, ${safeArea});
  }
  #_frame {
    --_inside: 0px;
    --_gap: ${gap};
    --_ground: ${color('surface-container')};
    position: relative;
    grid-template: 'u t t' 'm m e' minmax(0, 1fr) 'b b b' 's s s' / auto minmax(0, 1fr) auto;
    padding: var(--_insets);
    overflow: clip;
  }
  #_bodies {
    margin: var(--adaptive-padding) var(--adaptive-margin);
  }
  #_start {
    display: contents;
  }
  /* Out of sight, until it slides away for a bar. */
  #_standIn {
    position: absolute;
    inset: 100% 0 auto;
    z-index: 1;
    height: ${BAR_HEIGHT}px;
    background: var(--_ground);
    pointer-events: none;
  }
  button {
    grid-area: u;
    margin: ${(TOP_BAR_HEIGHT - TOUCH_TARGET) / 2}px 4px;
  }
  .fab {
    grid-area: m;
    ${floatingFab('--adaptive-margin')}
  }
  .primary-navigation {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: auto;
  }
  /* The bar keeps its room while the drawer has the navigation. */
  .bar .primary-navigation {
    min-height: ${dense(BAR_HEIGHT)};
  }
  .none .primary-navigation {
    display: none;
  }

  #_frame:not(.bar, .modal, .none) {
    grid-template-areas: 't t t' 's m e' 'b b b';
    .top-navigation {
      /* Puts the menu button in line with the icons below. */
      --_lead: 12px;
    }
    #_start {
      display: flex;
      flex-direction: column;
      grid-area: s;
    }
    button {
      margin-inline: 16px;
    }
    .fab {
      place-self: auto;
      display: flex;
      flex: none;
      ${standingFab}
    }
    .primary-navigation {
      flex: 1;
    }
    #_bodies {
      margin-inline-start: 0;
    }
  }
  ${Object.entries(STANDING_WIDTHS).map(
    ([mode, width]) => css`
      .${mode} #_start {
        width: ${width}px;
      }
    `,
  )}

  .skip-link {
    position: absolute;
    z-index: 1;
    margin: 8px;
    padding: 14px 24px;
    border-radius: ${corner('full')};
    color: ${color('on-secondary-container')};
    background: ${color('secondary-container')};
    font: ${font('label-large')};
    &:not(:focus) {
      clip-path: inset(50%);
    }
  }

  :host(:state(page)) {
    height: auto;
    max-height: none;
  }
  #_frame.page {
    --_foot: calc(var(--_bar, 0px) + env(safe-area-inset-bottom));
    --_head: calc(var(--_top, 0px) + env(safe-area-inset-top));
    min-height: 100dvh;
    ._scroller,
    #_bodies {
      overflow: visible;
    }
    [part$='navigation'],
    .fab,
    #_start,
    button {
      position: sticky;
    }
    .top-navigation,
    button {
      top: env(safe-area-inset-top);
      z-index: 1;
      background: var(--_ground);
      box-shadow: 0 -50px var(--_ground);
    }
    #_start,
    .secondary-navigation {
      top: var(--_head);
      height: calc(100dvh - var(--_head) - var(--_foot) - var(--_bottom, 0px));
    }
    .fab {
      bottom: calc(var(--_foot) + var(--_bottom, 0px) + 16px);
    }
    .bottom-navigation {
      bottom: var(--_foot);
      z-index: 1;
      background: var(--_ground);
    }
    &.bar .primary-navigation {
      bottom: env(safe-area-inset-bottom);
      z-index: 1;
      box-shadow: 0 50px var(--_ground);
    }
  }

  @media print {
    #_frame {
      display: block;
      max-width: none !important;
    }
    #_start,
    #_standIn,
    .bottom-navigation,
    .secondary-navigation {
      display: none !important;
    }
  }
`;
