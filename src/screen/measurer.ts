import { createBox, givesSameAnswers, type Size } from '../core/box.js';
import type { Measurement } from '../core/screen-info.js';
import { abortQuietly } from './connection.js';
import { readFold, readPointer, watchDevice } from './device.js';
import { remeasure, watchSize } from './size-observer.js';

export const MEASURES = ['self', 'inherit', 'viewport'] as const;
export type Measure = (typeof MEASURES)[number];

/** Measures an element's box, or the viewport, and speaks up only when an answer may have changed. */
export class Measurer {
  readonly #onChange: () => void;
  readonly #element?: Element;
  #running?: AbortController;
  #measurement?: Measurement;
  /** The element's size when it last showed. It is kept while stopped, so that moving the element changes nothing. */
  #size?: Size;
  #wasHidden = false;

  /** With no element, it measures the viewport. */
  constructor(onChange: () => void, element?: Element) {
    this.#onChange = onChange;
    this.#element = element;
  }

  /**
   * Until the element is first laid out, the viewport stands in for it. Nothing is read before it is asked for, since
   * reading the window's size may lay out a page that is still loading.
   */
  get measurement(): Measurement {
    return (this.#measurement ??= this.#read());
  }

  start(): void {
    if (this.#running) return;
    this.#running = new AbortController();
    const { signal } = this.#running;

    // An element that has just been connected was not on screen. The viewport always is.
    this.#wasHidden = this.#element !== undefined;
    if (this.#measurement) this.refresh();
    watchDevice(this.#onWindowChange, signal);
    if (this.#element) watchSize(this.#element, this.#onResize, { signal, early: true });
    else window.addEventListener('resize', this.#onWindowChange, { signal, capture: true });
  }

  stop(): void {
    abortQuietly(this.#running);
    this.#running = undefined;
  }

  /** Reads the window and the device again, and returns whether there is a new measurement. */
  refresh(): boolean {
    const last = this.#measurement;
    const next = this.#read();
    if (last && isSameDevice(last, next) && givesSameAnswers(last.box, next.box)) {
      last.box.width = next.box.width;
      last.box.height = next.box.height;
      return false;
    }
    this.#measurement = next;
    return true;
  }

  #read(): Measurement {
    const { width, height } = this.#size ?? { width: innerWidth, height: innerHeight };
    return {
      box: createBox({ width, height: Math.min(height, innerHeight) }),
      measured: !this.#element || this.#size !== undefined,
      justShown: this.#wasHidden,
      pointer: readPointer(),
      fold: readFold(),
    };
  }

  readonly #onResize = (size: Size): boolean => {
    // A hidden box measures 0, which would read as compact.
    if (size.width === 0) {
      this.#wasHidden = true;
      return false;
    }
    this.#size = size;
    const changed = this.refresh();
    this.#wasHidden = false;
    if (changed) this.#onChange();
    return changed;
  };

  readonly #onWindowChange = (): void => {
    // An element's new size is not known yet when the window's is, so the two are read together.
    if (this.#element) remeasure(this.#element);
    else if (this.refresh()) this.#onChange();
  };
}

function isSameDevice(a: Measurement, b: Measurement): boolean {
  return a.measured === b.measured && a.pointer === b.pointer && JSON.stringify(a.fold) === JSON.stringify(b.fold);
}
