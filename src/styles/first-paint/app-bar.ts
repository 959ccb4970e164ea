import { css, unsafeCSS, type CSSResult } from 'lit';
import * as geometry from '../geometry.js';
import { largeTopBarHeight, mediumTopBarHeight, topBarHeight } from '../sizes.js';
import { font } from '../tokens.js';
import type { Queries } from './queries.js';
import { flagged } from './selectors.js';

const SUBTITLED = unsafeCSS("[subtitle]:not([subtitle=''])");

/** A bar that has a size at every width, or on a phone alone. A selector can read no other adaptive value. */
const always = (size: string): CSSResult => unsafeCSS(`[size='${size}' i]`);
const whenCompact = (size: string): CSSResult => unsafeCSS(`[size*='compact=${size}' i]`);

/** The second row is padding, which the headline is placed in. The subtitle has its room, and comes with the script. */
const tall = css`
  position: relative;
  box-sizing: content-box;
  padding-bottom: max(var(--_tall-height) - ${topBarHeight}, 2rem + var(--_under));
  &::before {
    content: '';
  }
  &::after,
  > :not([slot]) {
    ${geometry.headline};
    position: absolute;
    inset: auto 4px var(--_under);
    font: var(--_tall-font);
    content: attr(headline);
  }
`;

const tallBars = (queries: Queries): CSSResult => css`
  --_tall-height: ${mediumTopBarHeight};
  --_tall-font: ${font('headline-small')};
  --_under: 16px;
  --_subtitle: 1.25rem;
  &${always('large')}, &${whenCompact('large')} {
    --_tall-height: ${largeTopBarHeight};
    --_tall-font: ${font('headline-medium')};
    --_under: 20px;
    --_subtitle: 1.5rem;
  }
  &${SUBTITLED} {
    --_under: calc(20px + var(--_subtitle));
  }
  &${always('medium')}, &${always('large')} {
    ${tall}
  }
  &${whenCompact('medium')}, &${whenCompact('large')} {
    ${queries.where(({ sizeClass }) => sizeClass === 'compact', tall)}
  }
`;

export const appBar = (queries: Queries): CSSResult => css`
  top-app-bar:not(:defined) {
    ${geometry.topBar};
    &::before {
      ${geometry.headline};
      content: attr(headline);
    }
    &${SUBTITLED}::before {
      padding-bottom: 1rem;
    }
    &${flagged('centered')}::before {
      text-align: center;
    }
    > [slot='leading'] {
      order: -1;
    }
    > [slot='overflow'] {
      order: 1;
    }
    ${tallBars(queries)}
  }
`;
