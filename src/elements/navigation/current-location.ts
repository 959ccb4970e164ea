import { linkMatch } from '../../core/link-match.js';
import { listen } from '../../screen/connection.js';
import { create } from '../base/dom.js';
import type { NavDestination } from './nav-destination.js';

/** The destination whose link matches the location best. */
export function destinationAt(destinations: NavDestination[]): NavDestination | undefined {
  // A link element resolves an address as the browser will, and never throws.
  const scores = destinations.map(({ linkAddress: href }) => (href ? linkMatch(create('a', { href }).href, location.href) : 0));
  return destinations[scores.indexOf(Math.max(1, ...scores))];
}

/** Hears of Back, Forward and fragment links, and of a router's `pushState` where the browser tells of it. */
export function watchLocation(listener: () => void, signal: AbortSignal): void {
  listen(window, 'popstate', listener, signal);
  // Where the browser has no `navigation`, the name may be the page's own.
  if (globalThis.navigation?.currentEntry) listen(navigation, 'currententrychange', listener, signal);
}
