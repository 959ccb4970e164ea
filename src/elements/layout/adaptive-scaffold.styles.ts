import { css } from 'lit';
import { FAB_MARGIN, FAB_SIZE } from '../../core/measures.js';
import {
  barLayer,
  fabInset,
  fillWindow,
  floatingFab,
  gap,
  oneCell,
  safeArea,
  standingFab,
} from '../../styles/geometry.js';
import { barHeight, drawerWidth, extendedRailWidth, railWidth } from '../../styles/sizes.js';
import { color, corner, font } from '../../styles/tokens.js';

export const styles = css`
  :host {
    ${fillWindow};
    /* The outermost scaffold keeps clear of the device's edges for all that is inside it. */
    --_safe-area: var(--_inner-safe-area, ${safeArea});
    min-height: 0;
  }

  .frame {
    --_inner-safe-area: 0px;
    --_gap: ${gap};
    --_ground: ${color('surface-container')};
    position: relative;
    grid-template:
      'menu top top' auto
      'bodies bodies secondary' minmax(0, 1fr)
      'bottom bottom bottom' auto
      'primary primary primary' auto
      / auto minmax(0, 1fr) auto;
    padding: var(--_safe-area);
    overflow: clip;
  }

  .bodies {
    --_fab-room: ${FAB_SIZE + 2 * FAB_MARGIN}px;
    margin: var(--adaptive-padding) var(--adaptive-margin);
  }

  /* No content scrolls over these. So they need no layer, and one would trap the overlays that are written in them. */
  .top-navigation,
  .bottom-navigation,
  .primary-navigation {
    z-index: var(--adaptive-z-index, auto);
  }

  .start-column {
    display: contents;
  }

  .icon-button {
    grid-area: menu;
    margin: 8px 4px;
  }

  .fab.floating {
    ${floatingFab(css`var(--adaptive-margin)`)};
    grid-area: bodies;
  }

  .snackbar {
    z-index: ${barLayer};
    display: grid;
    grid-area: bodies;
    grid-template-columns: minmax(0, auto);
    align-self: end;
    justify-content: center;
    gap: 8px;
    margin: ${FAB_MARGIN}px var(--adaptive-margin);
    /* The box spans the body, and reaches down over the FAB. */
    pointer-events: none;
  }

  .snackbar > slot {
    pointer-events: auto;
  }

  .primary-navigation {
    ${oneCell};
    overflow: auto;
  }

  /* The bar keeps its room while the drawer has the navigation. */
  .bar .primary-navigation {
    min-height: ${barHeight};
  }

  .none .primary-navigation {
    display: none;
  }

  /* Out of sight, until it slides away for a bar that has become a rail. */
  .leaving-bar {
    position: absolute;
    inset: 100% 0 auto;
    z-index: ${barLayer};
    height: ${barHeight};
    background: var(--_ground);
    pointer-events: none;
  }

  /* A rail, an extended rail or a drawer: the menu button, the FAB and the navigation make one column. */
  .frame.standing {
    grid-template-areas: 'top top top' 'primary bodies secondary' 'bottom bottom bottom';
  }

  .standing .start-column {
    display: flex;
    flex-direction: column;
    grid-area: primary;
  }

  .rail .start-column {
    width: ${railWidth};
  }

  .extended-rail .start-column {
    width: ${extendedRailWidth};
  }

  .drawer .start-column {
    width: ${drawerWidth};
  }

  .standing .top-navigation {
    /* Puts an app bar's menu button in line with the icons below. */
    --_menu-indent: calc((${railWidth} - 56px) / 2);
  }

  .standing .icon-button {
    margin-inline: calc((${railWidth} - 48px) / 2);
  }

  .standing .start-column > .fab {
    ${standingFab};
    z-index: var(--adaptive-z-index, auto);
    display: flex;
    flex: none;
  }

  /* As wide as it likes, so that one that does not fit can be told. */
  .rail .start-column > .fab {
    align-self: center;
    width: max-content;
    min-width: calc(100% - 2 * ${fabInset});
  }

  .standing .primary-navigation {
    flex: 1;
  }

  .standing .bodies,
  .standing .snackbar {
    margin-inline-start: 0;
  }

  dialog > .panel {
    width: ${drawerWidth};
  }

  .skip-link {
    position: absolute;
    z-index: calc(${barLayer} + 1);
    margin: 8px;
    padding: 14px 24px;
    border-radius: ${corner('full')};
    color: ${color('on-secondary-container')};
    background: ${color('secondary-container')};
    font: ${font('label-large')};
  }

  .skip-link:not(:focus) {
    clip-path: inset(50%);
  }

  @media print {
    .frame {
      display: block;
      max-width: none !important;
    }

    .start-column,
    .fab,
    .snackbar,
    .leaving-bar,
    .bottom-navigation,
    .secondary-navigation {
      display: none !important;
    }
  }
`;
