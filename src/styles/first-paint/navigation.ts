import { css, unsafeCSS, type CSSResult } from 'lit';
import { GROUP_INDENT } from '../../core/measures.js';
import { MAX_BAR_DESTINATIONS } from '../../core/navigation-mode.js';
import * as geometry from '../geometry.js';
import { color } from '../tokens.js';
import { hasBar, standsWide, type Queries } from './queries.js';
import { flagged, nthItem } from './selectors.js';

const ITEM = unsafeCSS('nav-destination, nav-group');
const IS_FOLLOWED = unsafeCSS(`:has(~ :is(${ITEM}):not([hidden]))`);

const asBar = css`
  ${geometry.navigationBar};
  padding: 0;
  :not(${ITEM}, :is(${ITEM}) *) {
    display: contents;
    visibility: hidden;
  }
  /* The last place is kept for the More item. */
  &[overflow='more' i] {
    ${nthItem(MAX_BAR_DESTINATIONS)}${IS_FOLLOWED} {
      visibility: hidden;
    }
    ${nthItem(`n + ${MAX_BAR_DESTINATIONS + 1}`)} {
      display: none;
    }
  }
`;

const headerAndFooter = css`
  > [slot='header'],
  > [slot='footer'] {
    position: sticky;
    z-index: 1;
    flex: none;
    background: ${color('surface-container')};
  }
  > [slot='header'] {
    top: 0;
    order: -1;
  }
  > [slot='footer'] {
    bottom: 0;
    order: 1;
    margin-top: auto;
    ~ [slot='footer'] {
      margin-top: 0;
    }
  }
`;

const asWideColumn = css`
  --_heading-align: initial;
  --_heading-indent: initial;
  padding-inline: 12px;
`;

const column = (queries: Queries): CSSResult => css`
  adaptive-navigation:not(:defined) {
    ${geometry.navigationColumn};
    box-sizing: border-box;
    padding-block: var(--adaptive-padding);
    ${headerAndFooter}
    ${queries.where(hasBar, asBar)}
    ${geometry.railHeadings};
    ${queries.where(standsWide, asWideColumn)}
    :where(h1, h2, h3, h4, h5, h6) {
      ${geometry.navigationHeading};
    }
    :where(hr) {
      ${geometry.navigationRule};
    }
  }
`;

const iconOnly = css`
  /* No selector can see whether there is text, but an item with none needs this attribute. */
  &:where([aria-label]) {
    ${geometry.iconOnlyDestination};
  }
`;

const items = (queries: Queries): CSSResult => css`
  :is(${ITEM}):not(:defined) {
    ${geometry.destination};
    ${geometry.stackedDestination};
    position: relative;
    flex: none;
    grid-row: 1;
    visibility: visible;
    fill: currentColor;
    ${queries.where(hasBar, geometry.barDestination)}
    ${iconOnly}
    ${queries.where(standsWide, geometry.inlineDestination)}
    /* Keeps the icon's cell. */
    &:not(:has(> [slot='icon']))::before {
      content: '';
    }
    > [slot='selected-icon'] {
      display: none;
    }
    > [slot='icon'] {
      order: -1;
      width: 24px;
      height: 24px;
    }
  }

  nav-destination:not(:defined) > a {
    color: inherit;
    text-decoration: none;
    &::after {
      content: '';
      position: absolute;
      inset: 0;
    }
  }
`;

/** The group's own row, with its destinations below. They reach back over the padding of that row. */
const disclosed = css`
  &::after {
    display: flex;
    align-items: center;
    min-height: inherit;
  }
  > :not([slot]) {
    display: grid;
    grid-column: 1 / -1;
    justify-self: stretch;
    order: 1;
    margin-inline: ${GROUP_INDENT - 16}px -16px;
  }
`;

const groups = (queries: Queries): CSSResult => css`
  nav-group:not(:defined) {
    &::after {
      content: attr(label);
    }
    > :not([slot]) {
      display: none;
      grid-row: auto;
    }
    @media (scripting: enabled) {
      &:is(${flagged('open')}, :has(${flagged('aria-current')})) {
        ${queries.where(standsWide, disclosed)}
      }
    }
  }

  /* With no script nothing would ever open a group, so its destinations take its place. */
  @media (scripting: none) {
    nav-group:not(:defined) {
      display: contents !important;
      &::after,
      > [slot='icon'] {
        display: none;
      }
      > nav-destination:not([slot]) {
        display: grid;
        grid-row: 1;
      }
    }
  }
`;

export const navigation = (queries: Queries): CSSResult => css`
  ${column(queries)} ${items(queries)} ${groups(queries)}
`;
