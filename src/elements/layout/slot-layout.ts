import { matches, winner } from '../../core/conditions.js';
import { EASING } from '../../core/figures.js';
import { describeScreen, SOURCE } from '../../core/screen-info.js';
import { duration, keyword } from '../../core/values.js';
import { listen, whileChosen } from '../../screen/connection.js';
import { createGauge, type Gauge } from '../../screen/gauge.js';
import { ScreenController } from '../../screen/screen-controller.js';
import { MEASURES, type Measure } from '../../screen/screen-provider.js';
import { remeasure } from '../../screen/size-observer.js';
import { pathOf } from '../../screen/tree.js';
import { base } from '../../styles/shared.styles.js';
import { define } from '../base/define.js';
import { assign, fillIfLone, slot } from '../base/dom.js';
import { input } from '../base/input.js';
import { KitElement } from '../base/kit-element.js';
import { CONCEALED, move, reveal } from '../base/motion.js';
import { styles } from './slot-layout.styles.js';
import { awayFor, easing, motion, type SlotMotion } from './slot-motion.js';
import { stamp } from './stamp.js';

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]';

/**
 * Shows the children whose slot name is the winning condition, else the default slot, else nothing. The others stay in
 * the document, with their state. A `<template>` is stamped when it first wins, and then kept.
 *
 * @tag slot-layout
 * @slot - Shown when no condition holds. Every other slot name is a condition, such as `medium..`.
 */
export class SlotLayout extends KitElement {
  static override styles = [base, styles];

  /** Whose box decides: the one that the provider above measures, this element's own, or the viewport. */
  @input(keyword(MEASURES), 'inherit') declare measure: Measure;

  /** How content enters. A child's `data-enter` overrides it. */
  @input(motion, 'none') declare enter: SlotMotion;

  /** How content leaves. A child's `data-exit` overrides it. */
  @input(motion, 'none') declare exit: SlotMotion;

  /** How long motion lasts, in ms. Unset, it is the provider's. */
  @input(duration) declare transitionDuration?: number;

  /** The CSS easing function of the motion. */
  @input(easing, EASING) declare easing: string;

  readonly #inherited = new ScreenController(this);
  readonly #slots = new Map<string, HTMLSlotElement>();
  #gauge?: Gauge;
  readonly #measure = whileChosen<Measure>(this, (signal, measure) => {
    this.#gauge = measure === 'inherit' ? undefined : createGauge(() => this.requestUpdate(), measure === 'self' ? this : undefined);
    this.#gauge?.measureUntil(signal);
    if (measure === 'self') listen(window, 'resize', () => remeasure(this), signal);
  });
  #active: string | null = null;
  /** Something other than the screen has changed since the last render. */
  #stale = true;
  #wasEmpty = false;

  /** The winning slot name: empty for the default slot, and null when nothing is shown. */
  get active(): string | null {
    return this.#active;
  }

  /** @internal */
  override readChildren(): void {
    super.readChildren();
    this.#stale = true;
  }

  /** @internal The counterpart of the lost element among the new content, else the first thing there. */
  refuge(lost: Element): Element[] {
    const children = this.#children(this.#active);
    const controls = children.flatMap((child) => [child, ...child.querySelectorAll('*')]).filter((each) => each.matches(FOCUSABLE) || each.shadowRoot?.delegatesFocus);
    const own = pathOf(lost).find((each) => this.contains(each));
    const same = (control: Element): boolean => ['name', 'href', 'aria-label'].some((name) => own?.getAttribute(name) && own.getAttribute(name) === control.getAttribute(name));
    return [...controls.filter(same), ...controls, ...children, this];
  }

  /** @internal A new screen renders nothing unless it has another winner. */
  protected override shouldUpdate(): boolean {
    if (!this.isConnected) return false;
    this.#measure(this.measure);
    const wasMeasured = this.surroundings?.value[SOURCE].measured;
    const inherited = this.#inherited.value;
    const { settings } = inherited[SOURCE];
    const screen = this.#gauge ? describeScreen(this.#gauge.measurement!, settings, inherited.dir === 'rtl') : inherited;
    const names = this.slotted.map((child) => child.slot).filter((name) => name && this.attempt('slot', () => matches(screen, name)) !== undefined);
    const active = winner(screen, names.map((name) => [name, name]))?.[1] ?? (this.#children('')[0] || this.#hasText() ? '' : null);

    const changed = this.#stale || active !== this.#active || screen[SOURCE].measured !== wasMeasured;
    this.#stale = false;
    this.#active = active;
    // The screen that this element goes by, with its own duration.
    const transitionDuration = this.transitionDuration ?? settings.transitionDuration;
    this.surroundings = { value: { ...screen, [SOURCE]: { ...screen[SOURCE], settings: { ...settings, transitionDuration } } } };
    return changed;
  }

  /** @internal */
  protected render(): void {
    const active = this.#active;
    // A guess must not stamp what the measurement then hides.
    if (this.surroundings!.value[SOURCE].measured) this.#children(active).forEach(stamp);

    for (const name of ['', ...this.slotted.map((child) => child.slot)]) {
      if (!this.#slots.has(name)) this.#slots.set(name, this.renderRoot.appendChild(assign(slot(name), CONCEALED)));
    }
    this.#slots.forEach((box, name) => {
      const children = this.#children(name).filter((child) => !child.matches('template'));
      fillIfLone(box, !name && this.#hasText() ? 2 : children.length);
      reveal(box, name === active, (leaving) =>
        children.map((child) => move(child, this.#away(child, leaving ? 'exit' : 'enter'), this.motionTime, leaving, { easing: this.easing })),
      );
    });

    this.addStates(active === null && 'empty');
    // A layout around this one gives no room to a slot that shows nothing.
    if (this.#wasEmpty !== (this.#wasEmpty = active === null)) (this.parentElement as Partial<KitElement> | null)?.readChildren?.();
  }

  #children(name: string | null): Element[] {
    return [...this.children].filter((child) => child.slot === name);
  }

  #hasText(): boolean {
    return [...this.childNodes].some((node) => node instanceof Text && node.data.trim());
  }

  #away(child: Element, kind: 'enter' | 'exit'): ReturnType<typeof awayFor> {
    const own = child.getAttribute(`data-${kind}`);
    return awayFor((own && this.attempt(`data-${kind}`, () => motion(own))) || this[kind], this.surroundings!.value.dir === 'rtl');
  }
}

define('slot-layout', SlotLayout);

declare global {
  interface HTMLElementTagNameMap {
    'slot-layout': SlotLayout;
  }
}
