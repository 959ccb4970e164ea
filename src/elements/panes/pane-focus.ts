import { focusedElement, type FocusCandidate } from '../../controllers/focus.js';
import type { Entry, Stack } from '../../core/back-stack.js';
import { isWithin } from '../../screen/tree.js';

/** Remembers the control that opened each entry of a back stack, so that going back can return focus to it. */
export class PaneOpeners {
  readonly #openers = new WeakMap<Entry, Element | undefined>();

  /** Call as the stack changes. Returns the openers of the entries that it loses, newest first. */
  noteChange(before: Stack, after: Stack): FocusCandidate[] {
    const added = after.filter((entry, index) => entry !== before[index] && !this.#openers.has(entry));
    for (const entry of added) this.#openers.set(entry, focusedElement());
    const lost = before.slice(after.length).reverse();
    return lost.map((entry) => this.#openers.get(entry));
  }
}

/** Focus is never taken from someone who is typing outside the layout. */
export function isTypingOutside(layout: Element): boolean {
  const focused = focusedElement();
  return focused !== undefined && focused.matches(':read-write') && !isWithin(focused, layout);
}
