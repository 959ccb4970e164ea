import { overlays } from './history-travel.js';
import { watchLocation } from './location.js';

export interface LeavingOptions {
  readonly signal: AbortSignal;
  /** Whether the drawer has an entry of its own in the browser's history. */
  readonly usesHistory?: () => boolean;
}

/**
 * Hears the user leave the view that a drawer is open over. A page may add an entry of its own for the drawer, so a change
 * of the state alone is no leaving.
 */
export function watchLeaving(onLeave: () => void, { signal, usesHistory }: LeavingOptions): void {
  const { href } = location;
  watchLocation(({ type }) => {
    // Where sheets have entries, those say which of them a step back closes.
    const { entries } = overlays;
    const isLeftToEntries = entries !== undefined && (usesHistory?.() || entries.isGoingBack);
    if ((type === 'popstate' && !isLeftToEntries) || location.href !== href) onLeave();
  }, signal);
}
