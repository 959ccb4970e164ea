import { unsafeCSS, type CSSResult } from 'lit';
import { MAX_BAR_DESTINATIONS } from '../../core/navigation-mode.js';

export const BODY = unsafeCSS(':is([slot=body], :not([slot]))');

const SHOWN_BODY = `${BODY}:not([hidden], script, style, template)`;

/** Follows a scaffold or a layout, and finds the second child of its body. */
export const SECOND_BODY_CHILD = unsafeCSS(`> ${SHOWN_BODY} ~ ${SHOWN_BODY}`);

/** Follows a scaffold. */
export const APP_BAR_AT_THE_TOP = unsafeCSS('> top-app-bar[slot=top-navigation], > [slot=top-navigation] top-app-bar');

/** An element on which a flag is set. Frameworks write one that is not as `"false"`. */
export function flagged(attribute: string): CSSResult {
  return unsafeCSS(`[${attribute}]:not([${attribute}='false'])`);
}

/** An item of a navigation that is the nth among its sibling items that show. */
export function nthItem(nth: string | number): CSSResult {
  return unsafeCSS(
    `:is(nav-destination, nav-group):nth-child(${nth} of :is(nav-destination, nav-group):not([hidden]))`,
  );
}

export const ITEM_TOO_MANY_FOR_A_BAR = unsafeCSS(`${nthItem(MAX_BAR_DESTINATIONS + 1)}:not(nav-group *)`);

/**
 * A child with a sibling in some slot. The parent's `:has()` must not lead on to a child: for as long as the page lives,
 * Chromium would then restyle all of it whenever a node was added.
 */
export function beside(slot: string): CSSResult {
  return unsafeCSS(`:is(:has(~ [slot=${slot}]), [slot=${slot}] ~ [slot])`);
}

/** The query that holds inside any container of this name. */
export function inside(container: string): CSSResult {
  return unsafeCSS(`${container} (width >= 0px)`);
}
