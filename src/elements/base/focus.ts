import { pathOf } from '../../screen/tree.js';
import { settled } from './settled.js';

type Candidate = Element | null | undefined;

/** An element that knows where focus should go when it hides the element that has it. */
export interface Refuge {
  /** @internal */
  refuge?(lost: Element): Candidate[];
}

/** For an element that took focus in, and for as long as it keeps it, the one that had to give it up. */
const displaced = new WeakMap<Element, Element>();
let guarding = false;

/** The focused element, inside shadow roots too, or undefined if focus is nowhere. */
export function focused(): Element | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element === document.body ? undefined : element!;
}

const reachable = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true }) && !pathOf(element).some((ancestor) => ancestor.matches('[inert],:disabled'));

/** Focuses the first candidate that can take it, making it focusable for the while if it is not. */
export function focusFirst(candidates: Candidate[]): boolean {
  return (candidates as (HTMLElement | null | undefined)[]).some((element) => {
    if (!element || !reachable(element)) return false;
    const took = (): boolean => {
      element.focus({ preventScroll: true });
      return pathOf(focused()).includes(element) && reachable(focused()!);
    };
    if (took()) return true;
    if (element.tabIndex >= 0 || element.hasAttribute('tabindex')) return false;

    const restore = (): unknown => element.removeAttribute('tabindex');
    element.tabIndex = -1;
    element.addEventListener('blur', restore, { once: true });
    return took() || restore();
  });
}

function rescue([lost, ...ancestors]: Element[], waiting?: Element): void {
  const now = focused() ?? lost;
  // Someone has moved focus on purpose, or it can be where it was.
  if ((now !== lost && reachable(now)) || focusFirst([waiting, lost])) return;
  if (ancestors.some((ancestor) => focusFirst((ancestor as Refuge).refuge?.(lost) ?? []))) {
    const shelter = focused()!;
    displaced.set(shelter, waiting ?? lost);
    shelter.addEventListener('blur', () => displaced.delete(shelter), { once: true });
  }
}

/**
 * Call before an update. If the updates that follow hide the focused element, its nearest ancestor with a refuge takes
 * focus in, and gives it back should the element return before the user has moved on.
 */
export function guardFocus(): void {
  if (guarding) return;
  guarding = true;
  const path = pathOf(focused());
  // Noted now, since Chrome blurs an element the moment it is given `hidden`.
  const waiting = displaced.get(path[0]);
  void settled().then(() => {
    guarding = false;
    if (path[0]) rescue(path, waiting);
  });
}
