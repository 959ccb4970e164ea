import { css, unsafeCSS } from 'lit';
import * as measures from '../../core/measures.js';
import { SIZE_CLASSES } from '../../core/scales.js';
import { forEach } from '../for-each.js';
import * as geometry from '../geometry.js';
import { drawerWidth, extendedRailWidth, railWidth } from '../sizes.js';
import { belowMode, fromMode, TOO_MANY_FOR_A_BAR } from './modes.js';
import { below, beside, from } from './selectors.js';

const BODY = unsafeCSS(':is([slot=body], :not([slot]))');
const HALF_GAP = css`calc(${geometry.gap} / 2)`;
const BESIDE_NAVIGATION = beside('primary-navigation');

export const regions = css`
  :is(adaptive-scaffold, adaptive-layout):not(:defined) {
    display: grid;
    box-sizing: border-box;
    height: 100%;
    /* Top, FAB, two for the bodies, bottom, bar. */
    grid-template-rows: auto auto minmax(0, 1fr) minmax(0, 1fr) [limit] auto auto;
    grid-template-columns: auto minmax(0, 1fr) minmax(0, 1fr) [limit] auto;

    /* The body ends at the lines named limit, unless an area of that name ends it half way. */
    &:has(> [slot='secondary-body']) {
      grid-template-areas: '. .' '. .' '. limit';
    }
    > [slot='top-navigation'] {
      grid-area: 1 / 1 / 1 / 5;
    }
    > [slot='bottom-navigation'] {
      grid-area: 5 / 1 / 5 / 5;
    }
    > [slot='primary-navigation'] {
      grid-area: 3 / 1 / 5;
    }
    > [slot='secondary-navigation'] {
      grid-area: 2 / 4 / 5;
    }
    > ${BODY} {
      grid-area: 2 / 2 / 5 / limit;
      overflow: auto;
    }
    > [slot='secondary-body'] {
      grid-area: 2 / 3 / 5;
      overflow: auto;
    }
    /* With no box to hold them, several children of the body would lie on one another. */
    &:has(> :not([slot]) ~ :not([slot])) {
      display: block;
      overflow: auto;
    }
  }
`;

const spacing = forEach(SIZE_CLASSES, (_, sizeClass) => {
  const { margin, padding } = measures.BY_SIZE_CLASS[sizeClass];
  return css`
    @container ${from(sizeClass)} {
      --_margin: var(--adaptive-margin, ${margin}px);
      --adaptive-padding: var(--_given-padding, ${padding}px);
    }
  `;
});

/** What a standing navigation takes from the margin. The two bodies share it, and so stay equally wide. */
const TAKEN = css`var(--_margin) * var(--_has-navigation)`;

const hidden = css`
  display: none !important;
`;

const bar = css`
  grid-area: 6 / 1 / 6 / 5;
  &:is(${TOO_MANY_FOR_A_BAR}, :not(adaptive-navigation)) {
    display: none;
  }
`;

const standingFab = css`
  ${geometry.standingFab};
  grid-area: 2 / 1;
  place-self: start;
  /* However wide it is, it leaves the column as it is. */
  margin-inline-end: -100vw;
`;

/** Only script can measure a FAB. Here one in `fab` has the usual size, and one in `extended-fab` is too wide for a rail. */
const fabsAndSnackbar = css`
  > :is([slot='fab'], [slot='extended-fab']) {
    ${geometry.floatingFab(css`var(--_margin)`)};
    grid-area: 2 / 2 / 5 / 4;
  }
  > [slot='fab']${BESIDE_NAVIGATION} {
    ${fromMode('rail', standingFab)}
    &${beside('extended-fab')} {
      ${fromMode('extended-rail', hidden)}
    }
  }
  > [slot='extended-fab'] {
    &${BESIDE_NAVIGATION} {
      ${fromMode('extended-rail', standingFab)}
    }
    &${beside('fab')} {
      &:not(${BESIDE_NAVIGATION}) {
        display: none !important;
      }
      ${belowMode('extended-rail', hidden)}
    }
  }
  > [slot='snackbar'] {
    z-index: ${geometry.barLayer};
    grid-area: 2 / 2 / 5 / 4;
    place-self: end center;
    margin-block: ${measures.FAB_MARGIN}px;
    margin-inline: calc(var(--_margin) - ${TAKEN}) var(--_margin);
    &:is(${beside('fab')}, ${beside('extended-fab')}) {
      margin-bottom: calc(
        ${measures.FAB_MARGIN}px + (1 - var(--_has-navigation)) * ${geometry.FAB_SIZE + measures.FAB_MARGIN}px
      );
    }
  }
`;

export const scaffold = css`
  :where(body:has(adaptive-scaffold)) {
    margin: 0;
  }

  adaptive-scaffold:not(:defined) {
    ${geometry.fillWindow};
    container: shell / inline-size;
    padding: ${geometry.safeArea};

    --_given-padding: var(--adaptive-padding);

    /* Each is 0 or 1. The body may have no slot, so a selector cannot tell it of its siblings. */
    --_has-navigation: 0;
    --_has-second: 0;
    &:has(> [slot='primary-navigation']) {
      --_has-navigation: 1;
    }
    &:has(> [slot='secondary-body']) {
      --_has-second: 1;
    }

    &[scrolling='page'] {
      height: auto;
      min-height: 100dvh;
      max-height: none;
    }
    > * {
      ${spacing}
      ${belowMode('rail', unsafeCSS('--_has-navigation: 0'))}
    }
    > ${BODY}, > [slot='secondary-body'] {
      height: auto;
      margin-block: var(--adaptive-padding);
      margin-inline: calc(var(--_margin) - ${TAKEN}) var(--_margin);
    }
    > ${BODY} {
      @container ${below('expanded')} {
        grid-area: 2 / 2 / limit / 4;
        margin-block-end: calc(var(--adaptive-padding) + var(--_has-second) * (${HALF_GAP} - var(--adaptive-padding)));
      }
      @container ${from('expanded')} {
        margin-inline-end: calc(var(--_margin) + var(--_has-second) * (${HALF_GAP} - var(--_margin) + ${TAKEN} / 2));
      }
    }
    > [slot='secondary-body'] {
      @container ${below('expanded')} {
        grid-area: 4 / 2 / 5 / 4;
        margin-block-start: ${HALF_GAP};
      }
      @container ${from('expanded')} {
        margin-inline-start: calc(${HALF_GAP} - ${TAKEN} / 2);
      }
    }
    ${fabsAndSnackbar}
    > [slot='primary-navigation'] {
      ${belowMode('rail', bar)}
      ${fromMode('rail', unsafeCSS(`width: ${railWidth}`))}
      ${fromMode('extended-rail', unsafeCSS(`width: ${extendedRailWidth}`))}
      ${fromMode('drawer', unsafeCSS(`width: ${drawerWidth}`))}
    }
  }
`;
