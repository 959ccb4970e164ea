import type { ReactiveController, ReactiveElement } from 'lit';
import { pathOf } from '../screen/tree.js';
import { focusedElement, focusFirst, isReachable, type FocusCandidate } from './focus.js';
import { settled, trackUpdates } from './settled.js';

/** Names where focus should go, best first, when an element inside can no longer have it. */
export type FocusFallback = (lost: Element) => FocusCandidate[];

const fallbacks = new WeakMap<Element, FocusFallback>();

/** For an element that has focus only as a fallback, the one that had to give it up. */
const standsInFor = new WeakMap<Element, Element>();

let isGuarding = false;

/**
 * Keeps focus from falling to the body. If the updates that start with its host's hide the focused element, the nearest
 * ancestor with a fallback takes focus in, and gives it back should the element return before the user has moved on.
 */
export class FocusController implements ReactiveController {
  constructor(host: ReactiveElement, fallback?: FocusFallback) {
    if (fallback) fallbacks.set(host, fallback);
    trackUpdates(host);
    host.addController(this);
  }

  hostUpdate(): void {
    if (isGuarding) return;
    isGuarding = true;
    // Noted before anything renders, since Chromium blurs an element the moment it is hidden.
    const path = pathOf(focusedElement());
    const displaced = standsInFor.get(path[0]);
    void settled().then(() => {
      isGuarding = false;
      if (path.length > 0) rescueFocus(path, displaced);
    });
  }
}

/**
 * Finds focus a place, unless it has a good one.
 *
 * @param path The element that had focus, and its ancestors at that time.
 * @param displaced The element for which that one was only a fallback.
 */
export function rescueFocus([lost, ...ancestors]: Element[], displaced?: Element): void {
  const current = focusedElement();
  const wasMovedOnPurpose = current !== lost && isReachable(current);
  if (wasMovedOnPurpose || focusFirst([displaced, lost])) return;

  for (const ancestor of ancestors) {
    if (focusFirst(fallbacks.get(ancestor)?.(lost) ?? [])) {
      rememberDisplaced(displaced ?? lost);
      return;
    }
  }
}

function rememberDisplaced(displaced: Element): void {
  const fallback = focusedElement();
  if (!fallback) return;
  standsInFor.set(fallback, displaced);
  fallback.addEventListener('blur', () => standsInFor.delete(fallback), { once: true });
}
