/** `:modal`, `:popover-open`, `:state()` and `:dir()` in `matches`, where they are taken to be about the element itself. */
import { pathOf } from '../screen/tree.js';
import { isModal } from './dialogs.js';
import { isShownPopover } from './popovers.js';
import { hasState } from './states.js';

export function addSelectors(): void {
  const { matches } = Element.prototype;

  Element.prototype.matches = function (this: Element, selector: string): boolean {
    const answered = selector
      .replaceAll(':modal', () => constant(isModal(this)))
      .replaceAll(':popover-open', () => constant(isShownPopover(this)))
      .replaceAll(/:state\(([\w-]+)\)/g, (_, state: string) => constant(hasState(this, state)))
      .replaceAll(/:dir\((\w+)\)/g, (_, dir: string) => constant(directionOf(this) === dir));
    return matches.call(this, answered);
  } as Element['matches'];
}

/** A pseudo-class that every element matches, or none. */
function constant(isTrue: boolean): string {
  return isTrue ? ':is(*)' : ':not(*)';
}

function directionOf(element: Element): string {
  const nearest = pathOf(element).find((each) => each.hasAttribute('dir'));
  return nearest?.getAttribute('dir') === 'rtl' ? 'rtl' : 'ltr';
}
