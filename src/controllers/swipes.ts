/** Drags that begin on content: each is the content's own unless it has no use for it. Import this on first use only. */
import { releaseSpeed, type Sample } from '../core/drag.js';
import { directionOf } from '../screen/tree.js';
import { keepsDrag, scrollerFor } from './content-gestures.js';
import { DragController } from './drag-controller.js';

/** A finger shows its intent after this many px. Any later, and a phone would have begun to scroll. */
const SLOP = 8;

/** How near an edge, in px, a drag from that edge begins. */
const EDGE = 50;

/** The click of a release comes within this many ms, if it comes at all. */
const CLICK_DELAY = 100;

/** A drag that has been claimed. Distances are in px and speeds in px/ms, positive to the right or downward. */
export interface Swipe {
  /** The pointer is so far from where it was pressed. */
  onMove(distance: number): void;
  onRelease(speed: number): void;
  /** A second finger, the browser, a resize or the signal has ended the drag. Put things back. */
  onCancel(): void;
}

export interface SwipeStart {
  /** 1 to the right or downward, else -1. */
  readonly sign: number;
  /** The box that this drag would scroll up or down, if it is not claimed. */
  readonly scroller?: Element;
}

export interface SwipeOptions {
  /** Asked at each press: the axis on which it may become a drag, or nothing to leave it alone. */
  readonly axisFor: (press: PointerEvent) => 'x' | 'y' | undefined;
  /** Asked once, when the pointer has set off along that axis. */
  readonly claim: (start: SwipeStart) => Swipe | undefined;
  /** Motions that stop under a finger. They play on if it claims nothing; after a claim they are yours to cancel. */
  readonly motions?: () => Animation[];
  /** A selector for what a mouse can drag too, whatever the content would do. Elsewhere a mouse selects text. */
  readonly grip?: string;
  readonly signal: AbortSignal;
}

/** Boxes inside one another hear the same press. The innermost is asked first, and only one may have it. */
const claimed = new WeakSet<PointerEvent>();

/** Offers the drags of a finger or a pen in a box, until the signal aborts. */
export function watchSwipes(box: HTMLElement, options: SwipeOptions): void {
  const { signal } = options;
  let gesture: Gesture | undefined;

  const onPress = (press: PointerEvent): void => {
    if (!press.isPrimary || press.button !== 0 || press.defaultPrevented) return;
    const everything = press.composedPath();
    const path = everything.slice(0, everything.indexOf(box)).filter((node) => node instanceof Element);
    const isOnGrip = options.grip !== undefined && path[0]?.matches(options.grip);
    const axis = isOnGrip || press.pointerType !== 'mouse' ? options.axisFor(press) : undefined;
    if (!axis) return;
    if (press.pointerType === 'mouse') path[0].setPointerCapture(press.pointerId);
    gesture = new Gesture(press, { axis, path: isOnGrip ? [] : path, options });
  };

  // Only a touch event can keep the browser from scrolling, and only if its listener was there before the finger.
  const onTouch = (event: TouchEvent): void => {
    if (event.defaultPrevented) gesture?.cancel();
    else if (gesture?.isDragging && event.cancelable) event.preventDefault();
  };

  box.addEventListener('pointerdown', onPress, { signal });
  box.addEventListener('touchmove', onTouch, { passive: false, signal });
  signal.addEventListener('abort', () => gesture?.cancel());
}

/** Whether a press is at the edge of a box where its lines begin. */
export function isAtStartEdge({ x }: PointerEvent, box: Element): boolean {
  const { left, right } = box.getBoundingClientRect();
  return (directionOf(box) === 'rtl' ? right - x : x - left) <= EDGE;
}

interface GestureSetting {
  readonly axis: 'x' | 'y';
  /** The content under the pointer, innermost first. */
  readonly path: readonly Element[];
  readonly options: SwipeOptions;
}

/** One press, until it ends or turns out to be the content's. */
class Gesture {
  readonly #press: PointerEvent;
  readonly #setting: GestureSetting;
  readonly #drag = new DragController();
  readonly #listening = new AbortController();
  readonly #samples: Sample[];
  readonly #held: Animation[];
  #swipe?: Swipe;

  constructor(press: PointerEvent, setting: GestureSetting) {
    this.#press = press;
    this.#setting = setting;
    this.#samples = [{ position: 0, time: press.timeStamp }];
    this.#held = setting.options.motions?.().filter(({ playState }) => playState === 'running') ?? [];
    for (const motion of this.#held) motion.pause();

    const { signal } = this.#listening;
    window.addEventListener('pointerdown', this.cancel, { capture: true, signal });
    window.addEventListener('resize', this.cancel, { signal });
    this.#drag.follow(press, {
      axis: setting.axis,
      onMove: (distance, event) => this.#onMove(distance, event),
      onRelease: (event) => this.#onRelease(event),
      onTap: this.cancel,
      onCancel: this.cancel,
    });
  }

  get isDragging(): boolean {
    return this.#swipe !== undefined;
  }

  readonly cancel = (): void => {
    this.#end()?.onCancel();
  };

  #onMove(distance: number, event: PointerEvent): void {
    this.#samples.push({ position: distance, time: event.timeStamp });
    if (!this.#swipe) {
      const strayed = Math.hypot(event.x - this.#press.x, event.y - this.#press.y);
      if (strayed < SLOP) return;
      const isAlongAxis = Math.abs(distance) >= strayed * Math.SQRT1_2;
      if (isAlongAxis) this.#offer(Math.sign(distance));
    }
    if (this.#swipe) this.#swipe.onMove(distance);
    else this.cancel();
  }

  #offer(sign: number): void {
    const { axis, path, options } = this.#setting;
    if (claimed.has(this.#press) || keepsDrag(path, axis)) return;
    this.#swipe = options.claim({ sign, scroller: axis === 'y' ? scrollerFor(path, sign) : undefined });
    if (this.#swipe) claimed.add(this.#press);
  }

  #onRelease({ type, timeStamp }: PointerEvent): void {
    if (type === 'pointercancel' || !this.#swipe) return this.cancel();
    swallowClick();
    this.#end()?.onRelease(releaseSpeed(this.#samples, timeStamp));
  }

  /** Returns the swipe, if one was under way. */
  #end(): Swipe | undefined {
    const swipe = this.#swipe;
    this.#swipe = undefined;
    this.#drag.cancel();
    this.#listening.abort();
    for (const motion of this.#held.splice(0)) {
      if (motion.playState === 'paused') motion.play();
    }
    return swipe;
  }
}

/** A drag that began on a link or a button does not choose it. */
function swallowClick(): void {
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  const onClick = (event: MouseEvent): void => {
    const isFromKeyOrScript = event.detail === 0;
    if (isFromKeyOrScript) return;
    event.preventDefault();
    event.stopPropagation();
  };
  window.addEventListener('click', onClick, options);
  window.addEventListener('pointerdown', () => waiting.abort(), options);
  setTimeout(() => waiting.abort(), CLICK_DELAY);
}
