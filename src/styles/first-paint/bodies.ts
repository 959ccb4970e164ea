/** A body of one child, and the secondary body. Both have the whole area, and each leaves the other its part. */
import { css, unsafeCSS, type CSSResult } from 'lit';
import { shareTracks } from '../../core/grid.js';
import { gap } from '../geometry.js';
import { not, type Queries, type Test } from './queries.js';
import { BODY, inside } from './selectors.js';

export const isStacked: Test = ({ stacked }) => stacked;

/** What the other body and the gap take of the width. Like all that uses `--_between`, it has no value without one. */
export const TAKEN_BY_OTHER = css`var(--_between) + (var(--_width) - var(--_start-margin) - var(--_margin) - var(--_between)) * (1 - var(--_share))`;

const stackedHeight = css`
  box-sizing: border-box;
  height: calc((var(--_height) - 2 * var(--_padding) - var(--_between)) * var(--_share));
`;

/** A page that scrolls has no height to share out. The content decides it, and so each body needs a row. */
const inItsOwnRow = css`
  --_toward: calc((2 * var(--_padding) + var(--_between)) * var(--_share) - var(--_padding));
  height: auto;
  align-self: auto;
`;

interface Body {
  readonly share: string;
  readonly beside: string;
  readonly stacked: string;
  readonly stackedOnAPage: string;
}

const FIRST: Body = {
  share: 'var(--_ratio)',
  beside: 'margin-inline-end: calc(var(--_margin) + var(--_other, 0px))',
  stacked: '',
  stackedOnAPage: 'grid-row-end: calc(var(--_body-end) + 1); margin-bottom: var(--_toward, var(--_padding))',
};

const SECOND: Body = {
  share: '(1 - var(--_ratio))',
  beside: 'margin-inline-start: calc(var(--_start-margin) + var(--_other, 0px))',
  stacked: 'align-self: end',
  stackedOnAPage: 'grid-row-start: 4; margin-top: var(--_toward, var(--_padding))',
};

const place = ({ share, beside, stacked, stackedOnAPage }: Body, queries: Queries): CSSResult => css`
  --_share: ${unsafeCSS(share)};
  --_other: ${TAKEN_BY_OTHER};
  grid-area: 2 / 2 / 5 / 4;
  height: auto;
  margin-block: var(--_padding);
  margin-inline: var(--_start-margin) var(--_margin);
  overflow: auto;
  ${queries.where(not(isStacked), beside)}
  ${queries.where(isStacked, `${stackedHeight} ${stacked}`)}
  [scrolling='page'] > & {
    ${queries.where(isStacked, `${inItsOwnRow} ${stackedOnAPage}`)}
  }
`;

export function bodies(queries: Queries): CSSResult {
  const stackedTracks = shareTracks(queries.bands.find(isStacked)?.bodyRatio ?? 0.5);
  return css`
    --_width: 100%;
    --_height: 100%;
    --_between: initial;
    grid-template-rows: auto auto ${unsafeCSS(stackedTracks)} auto auto;
    &:has(> [slot='secondary-body']:not([hidden])) {
      --_between: ${gap};
    }
    > ${BODY} {
      @container ${inside('alone')} {
        ${place(FIRST, queries)}
      }
    }
    > [slot='secondary-body'] {
      ${place(SECOND, queries)}
    }
  `;
}
