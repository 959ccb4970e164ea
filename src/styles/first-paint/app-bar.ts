import { css, unsafeCSS, type CSSResult } from 'lit';
import * as geometry from '../geometry.js';
import { largeTopBarHeight, mediumTopBarHeight, topBarHeight } from '../sizes.js';
import { font } from '../tokens.js';
import type { Queries } from './queries.js';

interface TallBar {
  readonly height: CSSResult;
  readonly headline: CSSResult;
  /** Under the headline, without a subtitle and with one. */
  readonly padding: [string, string];
}

/** The second row is padding, which the headline is placed in. The subtitle has its room, and comes with the script. */
function tall(size: string, { height, headline, padding }: TallBar, queries: Queries): CSSResult {
  const declarations = css`
    --_under: ${unsafeCSS(padding[0])};
    position: relative;
    box-sizing: content-box;
    padding-bottom: max(${height} - ${topBarHeight}, 2rem + var(--_under));
    &[subtitle]:not([subtitle='']) {
      --_under: ${unsafeCSS(padding[1])};
    }
    &::before {
      content: '';
    }
    &::after,
    > :not([slot]) {
      ${geometry.headline};
      position: absolute;
      inset: auto 4px var(--_under);
      font: ${headline};
      content: attr(headline);
    }
  `;
  return css`
    &[size='${unsafeCSS(size)}' i] {
      ${declarations}
    }
    &[size*='compact=${unsafeCSS(size)}' i] {
      ${queries.where(({ sizeClass }) => sizeClass === 'compact', declarations)}
    }
  `;
}

const MEDIUM: TallBar = {
  height: mediumTopBarHeight,
  headline: font('headline-small'),
  padding: ['16px', 'calc(20px + 1.25rem)'],
};

const LARGE: TallBar = {
  height: largeTopBarHeight,
  headline: font('headline-medium'),
  padding: ['20px', 'calc(20px + 1.5rem)'],
};

export const appBar = (queries: Queries): CSSResult => css`
  top-app-bar:not(:defined) {
    ${geometry.topBar};
    &::before {
      ${geometry.headline};
      content: attr(headline);
    }
    &[subtitle]:not([subtitle=''])::before {
      padding-bottom: 1rem;
    }
    &[centered]::before {
      text-align: center;
    }
    > [slot='leading'] {
      order: -1;
    }
    > [slot='overflow'] {
      order: 1;
    }
    ${tall('medium', MEDIUM, queries)}
    ${tall('large', LARGE, queries)}
  }
`;
