import { pathOf } from '../screen/tree.js';
import { fillIn } from './fill-in.js';

const HIDDEN = '[hidden], dialog:not([open]), [popover]:not(:popover-open)';

export function addElementFeatures(): void {
  fillIn(Element.prototype, {
    get assignedSlot() {
      return slotOf(this);
    },
    checkVisibility() {
      return this.isConnected && !pathOf(this).some((box) => box.matches(HIDDEN));
    },
    getAnimations: () => [],
    hasPointerCapture: () => false,
    releasePointerCapture() {},
    setPointerCapture() {},
    scrollBy() {},
    scrollIntoView() {},
    scrollTo() {},
  });

  fillIn(HTMLElement.prototype, {
    get inert() {
      return this.hasAttribute('inert');
    },
    set inert(value: boolean) {
      this.toggleAttribute('inert', value);
    },
  });

  // Frozen, since every root has this one until it is given its own.
  fillIn(ShadowRoot.prototype, { adoptedStyleSheets: Object.freeze([]) });
}

function slotOf(element: Element): HTMLSlotElement | null {
  const slots = [...(element.parentElement?.shadowRoot?.querySelectorAll('slot') ?? [])];
  return slots.find(({ name }) => name === element.slot) ?? null;
}
