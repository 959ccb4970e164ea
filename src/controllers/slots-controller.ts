import type { ReactiveController, ReactiveElement } from 'lit';
import { readOrWarn, refuse } from '../core/refusal.js';

/** What a layout depends on. Every host reads the first two, a feed reads the last, and destinations the rest. */
const WATCHED_ATTRIBUTES = ['slot', 'hidden', 'href', 'value', 'aria-current', 'aria-label', 'data-span'];

const NEVER_SHOWN = '[hidden], script, style, template';

const controllers = new WeakMap<Element, SlotsController>();

/** Knows what a host has in its slots, renders it again when that changes, and warns of a slot that it lacks. */
export class SlotsController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #onChange?: () => void;
  #named: Element[] = [];
  #hostIsEmpty = false;

  constructor(host: ReactiveElement, onChange?: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    controllers.set(host, this);
    host.addController(this);

    // Two observers, because one that took in the nodes of the whole subtree would hear of every row that is added.
    // Only the host holds them, so they go when it does.
    new MutationObserver(this.#read).observe(host, { childList: true });
    new MutationObserver(this.#onAttributes).observe(host, { subtree: true, attributeFilter: WATCHED_ATTRIBUTES });
    // From a slot that a user's component forwards into the host.
    host.addEventListener('slotchange', this.#read, { capture: true });
  }

  /** The children that name a slot. */
  get named(): readonly Element[] {
    return this.#named;
  }

  /** The elements of a named slot that show something. */
  shownIn(name: string): Element[] {
    return this.#named
      .filter((child) => child.slot === name)
      .flatMap((child) => (child instanceof HTMLSlotElement ? child.assignedElements({ flatten: true }) : child))
      .filter((child) => !child.hasAttribute('hidden') && !SlotsController.#isEmpty(child));
  }

  has(name: string): boolean {
    return this.shownIn(name).length > 0;
  }

  /** How many elements and texts the default slot shows, counting no further than `limit`. */
  countUnnamed(limit: number): number {
    let count = 0;
    for (let node = this.#host.firstChild; node && count < limit; node = node.nextSibling) {
      if (isText(node) || (node instanceof Element && !node.slot && !node.matches(NEVER_SHOWN))) count++;
    }
    return count;
  }

  /** A slot layout says here whether it shows nothing, so that a layout around it can give its room to others. */
  setHostEmpty(isEmpty: boolean): void {
    if (isEmpty === this.#hostIsEmpty) return;
    this.#hostIsEmpty = isEmpty;
    const parent = this.#host.parentElement && controllers.get(this.#host.parentElement);
    if (parent) parent.#read();
  }

  hostConnected(): void {
    this.#read();
  }

  hostUpdated(): void {
    const host = this.#host;
    for (const child of this.#named) {
      if (child.assignedSlot || child.parentNode !== host) continue;
      const known = [...host.renderRoot.querySelectorAll('slot')].map(({ name }) => name || 'no slot');
      readOrWarn(host, 'slot', () => refuse(child.slot, known.join(', ')));
    }
  }

  static #isEmpty(element: Element): boolean {
    const controller = controllers.get(element);
    return controller !== undefined && controller.#hostIsEmpty;
  }

  readonly #read = (): void => {
    this.#named = [...this.#host.querySelectorAll(':scope > [slot]')];
    this.#host.requestUpdate();
    this.#onChange?.();
  };

  readonly #onAttributes = (records: MutationRecord[]): void => {
    if (records.some(({ target }) => target === this.#host || target.parentNode === this.#host)) this.#read();
  };
}

/** Whether a node is text other than white space. */
export function isText(node: Node): boolean {
  return node instanceof Text && node.data.trim() !== '';
}
