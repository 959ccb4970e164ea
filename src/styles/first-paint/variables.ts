/**
 * What the rules of a scaffold calculate with. A fact is 0 or 1, so that a length can be multiplied by it. Facts about
 * the children are handed down in this way because the body may have no slot, and so no selector can tell it of its
 * siblings.
 */
import { css, type CSSResult } from 'lit';
import type { Band } from '../../core/bands.js';
import { BY_SIZE_CLASS } from '../../core/measures.js';
import { isStanding } from '../../core/navigation-mode.js';
import { barHeight, widthOf } from '../sizes.js';
import type { Queries } from './queries.js';
import { APP_BAR_AT_THE_TOP, flagged, ITEM_TOO_MANY_FOR_A_BAR } from './selectors.js';

const factsOfTheChildren = css`
  --_has-navigation: 0;
  --_is-collapsible: 0;
  --_is-crowded: 0;
  --_lacks-app-bar: 1;
  --_has-fab: 0;
  &:has(> [slot='fab'], > [slot='extended-fab']) {
    --_has-fab: 1;
  }
  &:has(> [slot='primary-navigation']) {
    --_has-navigation: 1;
  }
  &${flagged('collapsible')} {
    --_is-collapsible: var(--_has-navigation);
  }
  &:has(
    > [slot='primary-navigation']:not(adaptive-navigation),
    > adaptive-navigation:not([overflow='more' i]) ${ITEM_TOO_MANY_FOR_A_BAR}
  ) {
    --_is-crowded: 1;
  }
  &:has(${APP_BAR_AT_THE_TOP}) {
    --_lacks-app-bar: 0;
  }
`;

function spacing({ sizeClass }: Band): string {
  const { margin, padding } = BY_SIZE_CLASS[sizeClass];
  return `--_margin: var(--adaptive-margin, ${margin}px); --_padding: var(--_given-padding, ${padding}px)`;
}

function navigation({ mode, yieldsToModal }: Band): string {
  if (isStanding(mode)) return `--_stands: var(--_has-navigation); --_column: calc(var(--_stands) * ${widthOf(mode)})`;
  if (mode === 'modal') return '--_has-menu: var(--_has-navigation)';
  if (mode === 'none') return '--_has-menu: 0';
  if (!yieldsToModal) return `--_bar: calc(var(--_has-navigation) * ${barHeight})`;
  return `
    --_bar: calc((var(--_has-navigation) - var(--_is-crowded)) * ${barHeight});
    --_has-menu: max(var(--_is-collapsible), var(--_is-crowded))`;
}

/** A container cannot ask about itself, so each child asks. */
export const variables = (queries: Queries): CSSResult => css`
  --_given-padding: var(--adaptive-padding);
  ${factsOfTheChildren}

  &,
  &::before,
  > * {
    --_stands: 0;
    --_column: 0px;
    --_bar: 0px;
    --_has-menu: var(--_is-collapsible);
    /* A standing navigation takes the place of the margin on its side. */
    --_start-margin: calc((1 - var(--_stands)) * var(--_margin));
    ${queries.each(({ bodyRatio }) => `--_ratio: ${bodyRatio}`)}
    ${queries.each(spacing)}
    ${queries.each(navigation)}
  }
  > * {
    --adaptive-padding: var(--_padding);
  }
`;
