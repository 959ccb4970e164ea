import { isWithin, pathOf } from '../screen/tree.js';

export type FocusCandidate = Element | null | undefined;

/** The focused element, inside shadow roots too, or undefined if focus is nowhere. */
export function focusedElement(): Element | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element && element !== document.body ? element : undefined;
}

/** Whether a user can see an element and act on it. */
export function isReachable(element: Element | undefined): boolean {
  if (!element?.checkVisibility({ visibilityProperty: true })) return false;
  // A modal dialog escapes the inertness of its ancestors.
  const boundary = pathOf(element).find((ancestor) => ancestor.matches('[inert], :disabled, dialog:modal'));
  return !boundary?.matches('[inert], :disabled');
}

/** Focuses the first candidate that can take it, and returns whether one did. Nothing scrolls. */
export function focusFirst(candidates: FocusCandidate[]): boolean {
  for (const candidate of candidates) {
    if (!canHaveFocus(candidate) || !isReachable(candidate)) continue;
    if (tryFocus(candidate) || tryFocusAsContent(candidate)) return true;
  }
  return false;
}

function canHaveFocus(element: FocusCandidate): element is HTMLElement | SVGElement {
  return element instanceof HTMLElement || element instanceof SVGElement;
}

function tryFocus(element: HTMLOrSVGElement & Element): boolean {
  element.focus({ preventScroll: true });
  const focused = focusedElement();
  return isWithin(focused, element) && isReachable(focused);
}

/** Plain content is made focusable for as long as it has focus. */
function tryFocusAsContent(element: HTMLOrSVGElement & Element): boolean {
  if (element.tabIndex >= 0 || element.hasAttribute('tabindex')) return false;
  element.tabIndex = -1;
  const restore = (): void => element.removeAttribute('tabindex');
  const tookFocus = tryFocus(element);
  if (tookFocus) element.addEventListener('blur', restore, { once: true });
  else restore();
  return tookFocus;
}
