/** Which mode a scaffold's navigation has by default, as CSS can tell it. */
import { css, unsafeCSS, type CSSResult } from 'lit';
import { MAX_BAR_DESTINATIONS, MIN_SIDEWAYS_WIDTH } from '../../core/navigation-mode.js';
import { SCALES } from '../../core/scales.js';
import { below, from } from './selectors.js';

const SIZE_CLASS_OF = { rail: 'medium', 'extended-rail': 'expanded', drawer: 'large' } as const;
type StandingMode = keyof typeof SIZE_CLASS_OF;

/** The one media query about size. Only a phone ever crosses it. */
const SIDEWAYS = unsafeCSS(`((pointer: coarse) and (height < ${SCALES.height.medium}px))`);

/** An item of a navigation that is the nth among its sibling items. */
export function nthItem(nth: string | number): CSSResult {
  return unsafeCSS(`:is(nav-destination, nav-group):nth-child(${nth} of nav-destination, nav-group)`);
}

/** A navigation that is a modal drawer where a bar is due. */
export const TOO_MANY_FOR_A_BAR = unsafeCSS(
  `:not([overflow=more i]):has(${nthItem(MAX_BAR_DESTINATIONS + 1)}:not(nav-group *))`,
);

/** Rules for this mode and the wider ones. */
export function fromMode(mode: StandingMode, rules: CSSResult): CSSResult {
  const sideways = mode === 'rail' ? inShell(`shell (width >= ${MIN_SIDEWAYS_WIDTH}px)`, rules) : css``;
  return byPosture(inShell(from(SIZE_CLASS_OF[mode]), rules), sideways);
}

/** Rules for the modes that are narrower than this one. */
export function belowMode(mode: StandingMode, rules: CSSResult): CSSResult {
  const sideways = inShell(mode === 'rail' ? `shell (width < ${MIN_SIDEWAYS_WIDTH}px)` : from('compact'), rules);
  return byPosture(inShell(below(SIZE_CLASS_OF[mode]), rules), sideways);
}

function inShell(query: CSSResult | string, rules: CSSResult): CSSResult {
  return unsafeCSS(`@container ${query} { ${rules} }`);
}

function byPosture(usual: CSSResult, sideways: CSSResult): CSSResult {
  return unsafeCSS(`@media not ${SIDEWAYS} { ${usual} } @media ${SIDEWAYS} { ${sideways} }`);
}
