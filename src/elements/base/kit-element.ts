import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import { resolve } from '../../core/adaptive-value.js';
import { SOURCE, type ScreenInfo, type Source } from '../../core/screen-info.js';
import { refuse, type Reader } from '../../core/values.js';
import { listen, whileConnected } from '../../screen/connection.js';
import { guardFocus } from './focus.js';
import { attributeOf } from './input.js';
import { expectUpdate, settled } from './settled.js';

/** The attributes, of an element or its children, that some element's layout depends on. */
const WATCHED_ATTRIBUTES = ['slot', 'hidden', 'href', 'value', 'aria-current', 'aria-label', 'data-span'];

/** What every element of the kit needs: its inputs, its children, its states, its events and its screen. */
export abstract class KitElement extends ReactiveElement {
  /** @internal The properties that have a value of the user's. */
  readonly given: Record<string, unknown> = {};
  /** @internal The elements that have joined this one through context. They render after it. */
  readonly members = new Set<KitElement>();
  /** @internal The controller that has the screen, in elements that need one. */
  declare protected surroundings?: { value: ScreenInfo };
  /** @internal How long a motion that starts in this update lasts: 0 when the element has only just come into view. */
  protected motionTime = 0;
  /** @internal The children that name a slot. */
  protected slotted: Element[] = [];

  readonly #states = this.attachInternals().states;
  readonly #warnings = new Set<string>();
  readonly #announced: Record<string, string> = {};
  #staleStates!: Set<string>;
  #source?: Source;

  constructor() {
    super();
    this.attachShadow({ mode: 'open' });
    // Two observers, because one that took in the whole subtree's nodes would hear of every row the user adds.
    // Only the element holds them, so they go when it does.
    for (const options of [{ childList: true }, { subtree: true, attributeFilter: WATCHED_ATTRIBUTES }]) {
      new MutationObserver((records) => records.some(({ target }) => target === this || target.parentNode === this) && this.readChildren()).observe(this, options);
    }
    // From a slot that a user's component forwards into this element.
    listen(this, 'slotchange', () => this.readChildren());
    whileConnected(this, () => {
      this.#source = undefined;
      this.readChildren();
    });
  }

  /** @internal Brings the shadow tree up to date. */
  protected abstract render(): void;

  /** @internal */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // The update of an element that was never connected does not come.
    if (this.renderRoot) expectUpdate(this.updateComplete);
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    if (this.isConnected) {
      const before = this.#source;
      const source = (this.#source = this.surroundings?.value[SOURCE]);
      // The first measurement, and the first after hiding, bring no motion.
      this.motionTime = before?.measured && !(source!.sudden && source!.box !== before.box) ? source!.settings.transitionDuration : 0;
      guardFocus();
      // Only states that differ are touched, since each touch restyles what is inside.
      this.#staleStates = new Set(this.#states);
      this.render();
      this.#staleStates.forEach((state) => this.#states.delete(state));
      this.members.forEach((member) => member.requestUpdate());
      for (const child of this.slotted) {
        if (child.assignedSlot || child.parentNode !== this) continue;
        this.attempt('slot', () => refuse(child.slot, [...this.shadowRoot!.querySelectorAll('slot')].map(({ name }) => name || 'no slot').join(', ')));
      }
    }
    super.update(changed);
  }

  /** @internal Called when the children, or an attribute of one, have changed. */
  readChildren(): void {
    this.slotted = [...this.querySelectorAll(':scope>[slot]')];
    this.requestUpdate();
  }

  /** @internal The children of a named slot that show something. */
  shownIn(slot: string): Element[] {
    return this.slotted
      .flatMap((child) => (child.slot === slot ? ((child as HTMLSlotElement).assignedElements?.({ flatten: true }) ?? child) : []))
      .filter((child) => !child.matches('[hidden],slot-layout:state(empty)'));
  }

  /** @internal Runs `read`. If that throws, it warns, once for each message, and gives undefined. */
  attempt<T>(attribute: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      const message = `<${this.localName}> ${attribute}: ${(error as Error).message}`;
      if (!this.#warnings.has(message)) console.warn(message);
      this.#warnings.add(message);
    }
  }

  /** @internal The part of an adaptive property that applies now. */
  protected adapt<T>(property: keyof this & string, read: Reader<T>): T | undefined {
    const screen = this.surroundings?.value;
    if (screen && this[property] != null) return this.attempt(attributeOf(property), () => resolve(screen, this[property], read));
  }

  /** @internal Gives the element custom states until its next render. What is not a name is left out. */
  protected addStates(...states: (string | false | undefined)[]): void {
    for (const state of states) if (state && !this.#staleStates.delete(state)) this.#states.add(state);
  }

  /** @internal Fires an event that does not bubble, and returns false if it was cancelled. */
  fireOwn(type: string, detail?: unknown, cancelable?: boolean): boolean {
    return this.dispatchEvent(new CustomEvent(type, { detail, cancelable }));
  }

  /** @internal Fires an event if `key` is not what it was. It waits for every element, so that listeners see the finished layout. */
  protected announce(type: string, detail: unknown, key = JSON.stringify(detail)): void {
    if ((this.#announced[type] ?? key) !== key) void settled().then(() => this.fireOwn(type, detail));
    this.#announced[type] = key;
  }
}
