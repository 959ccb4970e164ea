import { html, LitElement, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { FocusController } from '../../controllers/focus-controller.js';
import { MotionController } from '../../controllers/motion-controller.js';
import { move } from '../../controllers/motion.js';
import { reveal } from '../../controllers/reveal.js';
import { isText, SlotsController } from '../../controllers/slots-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import { matches, winningRule } from '../../core/conditions.js';
import { STANDARD_EASING } from '../../core/measures.js';
import { duration } from '../../core/quantities.js';
import { keyword } from '../../core/readers.js';
import { readOrWarn } from '../../core/refusal.js';
import { SOURCE } from '../../core/screen-info.js';
import { MEASURES, type Measure } from '../../screen/measurer.js';
import { easing } from '../../screen/page-motion.js';
import { QuietScreenController } from '../../screen/quiet-screen-controller.js';
import { sharedStyles } from '../../styles/shared.styles.js';
import { define } from '../define.js';
import { givenValue, input } from '../input.js';
import { styles } from './slot-layout.styles.js';
import { counterpartsOf } from './slot-layout/counterparts.js';
import { awayFor, motion, type SlotMotion } from './slot-layout/slot-motion.js';
import { stamp } from './slot-layout/stamp.js';

const DEFAULT_SLOT = '';

/**
 * Shows the children whose slot name is the winning condition, else the default slot, else nothing. The others stay in
 * the document, with their state. A `<template>` is stamped when it first wins, and then kept.
 *
 * @tag slot-layout
 * @slot - Shown when no condition holds. Every other slot name is a condition, such as `medium..`.
 */
export class SlotLayout extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, styles];

  /** Whose box decides: the one that the provider above measures, this element's own, or the viewport. */
  @input(keyword(MEASURES), 'inherit') declare measure: Measure;

  /** How content enters. A child's `data-enter` overrides it. */
  @input(motion, 'none') declare enter: SlotMotion;

  /** How content leaves. A child's `data-exit` overrides it. */
  @input(motion, 'none') declare exit: SlotMotion;

  /** How long motion lasts, in ms. Unset, it is the provider's. */
  @input(duration) declare transitionDuration?: number;

  /** The CSS easing function of the motion. Unset, it is `--adaptive-easing`, or else the standard curve. */
  @input(easing, STANDARD_EASING) declare easing: string;

  readonly #slots = new SlotsController(this);
  readonly #screen = new QuietScreenController(this, () => this.#onScreenChange());
  readonly #motion = new MotionController(this, () => this.#screen.value);
  readonly #states = new StatesController(this);
  /** Every name that a child has had, so that no slot ever moves. */
  readonly #slotNames = new Set([DEFAULT_SLOT]);
  #active: string | null = null;
  #wasMeasured = false;

  constructor() {
    super();
    new FocusController(this, (lost) => [...counterpartsOf(lost, this, this.#childrenIn(this.#active)), this]);
  }

  /** The winning slot name: empty for the default slot, and null when nothing is shown. */
  get active(): string | null {
    return this.#active;
  }

  protected override update(changed: PropertyValues): void {
    this.#active = this.#findWinner();
    this.#wasMeasured = this.#screen.value[SOURCE].measured;
    // A guess must not stamp what the measurement then hides.
    if (this.#wasMeasured) stamp(this.#childrenIn(this.#active));
    for (const { slot } of this.#slots.named) this.#slotNames.add(slot);

    const isEmpty = this.#active === null;
    this.#states.set(isEmpty && 'empty');
    this.#slots.setHostEmpty(isEmpty);
    super.update(changed);
  }

  protected override render(): TemplateResult {
    return html`${[...this.#slotNames].map((name) => this.#renderSlot(name))}`;
  }

  #renderSlot(name: string): TemplateResult {
    const content = this.#childrenIn(name).filter((child) => child.localName !== 'template');
    const lone = content.length < 2 && !(name === DEFAULT_SLOT && this.#hasText());
    const animate = (_slot: Element, leaving: boolean): (Animation | undefined)[] =>
      content.map((child) => this.#move(child, leaving));
    return html`<slot name=${name} class=${classMap({ lone })} ${reveal(name === this.#active, { animate })}></slot>`;
  }

  #move(child: Element, leaving: boolean): Animation | undefined {
    const kind = leaving ? 'exit' : 'enter';
    const written = child.getAttribute(`data-${kind}`);
    const own = written ? readOrWarn(this, `data-${kind}`, () => motion(written)) : undefined;
    const away = awayFor(own ?? this[kind], this.#screen.value.dir);
    const time = this.#motion.isAnimated ? (this.transitionDuration ?? this.#motion.duration) : 0;
    return move(child, away, { duration: time, easing: givenValue(this, 'easing'), leaving });
  }

  #findWinner(): string | null {
    const screen = this.#screen.value;
    const isCondition = (name: string): boolean => readOrWarn(this, 'slot', () => matches(screen, name)) !== undefined;
    const rules = this.#slots.named
      .map(({ slot }) => ({ name: slot, value: slot }))
      .filter(({ name }) => name !== DEFAULT_SLOT && isCondition(name));
    const hasDefault = this.#childrenIn(DEFAULT_SLOT).length > 0 || this.#hasText();
    return winningRule(screen, rules)?.value ?? (hasDefault ? DEFAULT_SLOT : null);
  }

  /** A page may have thousands of these, so a new screen renders nothing unless it has another winner. */
  #onScreenChange(): void {
    if (this.isUpdatePending) return;
    const { measured } = this.#screen.value[SOURCE];
    if (measured !== this.#wasMeasured || this.#findWinner() !== this.#active) this.requestUpdate();
  }

  #childrenIn(name: string | null): Element[] {
    return [...this.children].filter((child) => child.slot === name);
  }

  #hasText(): boolean {
    return [...this.childNodes].some(isText);
  }
}

define('slot-layout', SlotLayout);

declare global {
  interface HTMLElementTagNameMap {
    'slot-layout': SlotLayout;
  }
}
