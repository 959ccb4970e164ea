import { css } from 'lit';
import { BODY, SECOND_BODY_CHILD } from './selectors.js';

/** The grid that a scaffold and a layout have in common. */
export const regions = css`
  :is(adaptive-scaffold, adaptive-layout):not(:defined) {
    display: grid;
    box-sizing: border-box;
    height: 100%;
    /* Top, FAB, two for the bodies, bottom, bar. */
    grid-template-rows: auto auto minmax(0, 1fr) minmax(0, 1fr) auto auto;
    grid-template-columns: auto minmax(0, 1fr) minmax(0, 1fr) auto;

    /* The line at which the body ends: half way, if it shares its room. */
    --_body-end: 4;
    &:has(> [slot='secondary-body']:not([hidden])) {
      --_body-end: 3;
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
    > [slot='secondary-body'] {
      grid-area: 2 / 3 / 5;
      overflow: auto;
    }
    /* With no box to hold them, several children of the body would lie on one another. */
    &:has(${SECOND_BODY_CHILD}) {
      display: block;
      overflow: auto;
    }
  }

  adaptive-layout:not(:defined) > ${BODY} {
    grid-area: 2 / 2 / 5 / var(--_body-end);
    overflow: auto;
  }
`;
