import { poseAfter, poseInView, type BarPose, type BarRules } from '../../core/bar-pose.js';
import { watchSize } from '../../screen/size-observer.js';
import { isWithin, pathOf } from '../../screen/tree.js';
import { focusedElement } from '../focus.js';
import { FrameTask } from '../frame-task.js';
import { move } from '../motion.js';
import { allScrollers, pageScroller, watchScrolling } from '../scrollers.js';
import { holdFromNow, RoomExchange } from './room-exchange.js';
import { scrollsContentOf } from './surroundings.js';

export interface PoseChange {
  readonly from: BarPose;
  readonly to: BarPose;
  /** The bar sticks in the content that scrolls, and so has to keep its place in that content's flow. */
  readonly isInFlow: boolean;
  readonly duration: number;
}

export interface Bar {
  readonly element: HTMLElement;
  readonly edge: 'top' | 'bottom';
  duration(): number;
  /** Asked only while the bar has all its room. */
  measure(): BarRules;
  /** Changes the layout at once. A bar that is away is transparent, and translated past its edge. */
  show(change: PoseChange): void;
}

interface Reading {
  readonly offset: number;
  readonly travel: number;
}

/**
 * Has a bar shrink or leave as its content scrolls down, until the signal aborts. Each change of pose is one step of the
 * layout, so a frame in which the pose stays only reads an offset.
 */
export class GivingWay {
  readonly #bar: Bar;
  readonly #room: RoomExchange;
  readonly #readings = new WeakMap<Element, Reading>();
  readonly #resetting = new FrameTask(() => this.reset());
  #pose: BarPose = 'full';
  #rules?: BarRules;
  /** The scroller that last changed the pose. */
  #scroller?: Element;
  #watchingScroller?: AbortController;

  constructor(bar: Bar, signal: AbortSignal) {
    this.#bar = bar;
    this.#room = new RoomExchange(bar.element);
    watchScrolling((scroller) => this.#onScroll(scroller), signal);
    // A scroll that is heard of first is measured from the top, unless the reader was already further on.
    requestAnimationFrame(() => this.#noteOffsets());

    bar.element.addEventListener('focusin', this.#onFocusIn, { signal });
    bar.element.addEventListener('keydown', this.#comeIntoView, { signal });
    // A browser scrolls to an element before it tells of its focus, but after it tells of the blur before.
    window.addEventListener('focusout', this.#onFocusOut, { capture: true, signal });
    signal.addEventListener('abort', () => this.reset());
  }

  /** Gives the bar all its room back, at once. */
  reset(): void {
    this.#resetting.cancel();
    if (this.#scroller) this.#setPose('full', this.#scroller, 0);
  }

  #noteOffsets(): void {
    for (const scroller of [pageScroller(), ...allScrollers()]) {
      if (!this.#readings.has(scroller)) this.#readings.set(scroller, { offset: scroller.scrollTop, travel: 0 });
    }
  }

  #onScroll(scroller: Element): void {
    const range = scroller.scrollHeight - scroller.clientHeight;
    // Safari reports the bounce at either end, which is no scroll the other way.
    const offset = Math.max(0, Math.min(scroller.scrollTop, range));
    const last = this.#readings.get(scroller) ?? { offset: 0, travel: 0 };
    const step = offset - last.offset;
    if (step === 0) return;
    const travel = step * last.travel > 0 ? last.travel + step : step;
    this.#readings.set(scroller, { offset, travel });

    if (this.#pose === 'full' || !this.#rules) this.#rules = this.#bar.measure();
    const scroll = {
      offset: this.#bar.edge === 'top' ? this.#room.ownOffset(scroller, offset) : offset,
      travel,
      spare: this.#room.keepsRange(scroller) ? Infinity : range - offset,
    };
    const hides = this.#rules.hides && !this.#isInUse();
    const pose = poseAfter(this.#pose, scroll, { ...this.#rules, hides });
    if (pose === this.#pose) return;
    if (scroller === this.#scroller || scrollsContentOf(this.#bar.element, scroller)) {
      this.#setPose(pose, scroller, this.#bar.duration());
    }
  }

  #setPose(to: BarPose, scroller: Element, duration: number): void {
    const from = this.#pose;
    if (to === from) return;
    this.#pose = to;
    this.#follow(to === 'full' ? undefined : scroller);

    const { element, edge } = this.#bar;
    const change = { from, to, duration, isInFlow: isWithin(element, scroller) };
    this.#room.run(() => this.#bar.show(change), { scroller, duration, isFinal: to === 'full' });

    // Both ends are spelled out, so that a motion that is turned round knows where it is going.
    const inView = { translate: '0 0', opacity: 1 };
    const away = { translate: edge === 'top' ? '0 -100%' : '0 100%', opacity: 1 };
    if (to === 'away') holdFromNow(move(element, [inView, away], { duration, leaving: true }));
    else if (from === 'away') holdFromNow(move(element, [away, inView], { duration }));
  }

  /** A scroller that goes, as when one pane replaces another, can no longer bring the bar back. A new width outdates the measures. */
  #follow(scroller: Element | undefined): void {
    if (scroller === this.#scroller) return;
    this.#scroller = scroller;
    this.#watchingScroller?.abort();
    if (!scroller) return;

    const { width } = scroller.getBoundingClientRect();
    const onResize = (size: { width: number }): boolean => {
      if (Math.abs(size.width - width) >= 1) this.#resetting.schedule();
      return false;
    };
    this.#watchingScroller = new AbortController();
    watchSize(scroller, onResize, { signal: this.#watchingScroller.signal });
  }

  /** A bar stays for the keyboard, and for a menu or dialog that it has open. The focus that a tap leaves does not hold it. */
  #isInUse(): boolean {
    const path = pathOf(focusedElement());
    const depth = path.indexOf(this.#bar.element);
    const inside = path.slice(0, Math.max(0, depth));
    return inside.some((box) => box.matches(':focus-visible, [aria-expanded=true], :popover-open, dialog'));
  }

  /** With no blur before it, the browser has already scrolled toward the control, in vain. */
  readonly #onFocusIn = (): void => {
    const scroller = this.#scroller;
    if (this.#pose === 'away' && scroller && isWithin(this.#bar.element, scroller)) {
      const top = this.#readings.get(scroller)?.offset ?? 0;
      const isAttempt = scroller.scrollTop > 0 && Math.abs(scroller.scrollTop - top) < scroller.clientHeight;
      if (isAttempt) scroller.scrollTo({ top, behavior: 'instant' });
    }
    this.#comeIntoView();
  };

  readonly #onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget instanceof Element && isWithin(relatedTarget, this.#bar.element)) this.#comeIntoView();
  };

  /** With no motion, or the browser would scroll the page after a control that is still out of view. */
  readonly #comeIntoView = (): void => {
    if (this.#scroller && this.#rules) this.#setPose(poseInView(this.#pose, this.#rules.shrinksBy), this.#scroller, 0);
  };
}
