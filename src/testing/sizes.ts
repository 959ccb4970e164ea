/** A ResizeObserver to which every element is as large as the window. jsdom has none, and happy-dom's never reports. */
import { fillIn } from './fill-in.js';

/** The observers that have something to observe. */
const observers = new Set<WindowSizeObserver>();

class WindowSizeObserver implements ResizeObserver {
  readonly #callback: ResizeObserverCallback;
  readonly #targets = new Set<Element>();
  readonly #due = new Set<Element>();

  constructor(callback: ResizeObserverCallback) {
    this.#callback = callback;
  }

  observe(target: Element): void {
    observers.add(this);
    this.#targets.add(target);
    this.#schedule(target);
  }

  unobserve(target: Element): void {
    this.#targets.delete(target);
    this.#due.delete(target);
    if (this.#targets.size === 0) observers.delete(this);
  }

  disconnect(): void {
    for (const target of this.#targets) this.unobserve(target);
  }

  reportAll(): void {
    for (const target of this.#targets) this.#schedule(target);
  }

  #schedule(target: Element): void {
    this.#due.add(target);
    void Promise.resolve().then(() => this.#report());
  }

  #report(): void {
    const entries = [...this.#due].map(entryFor);
    this.#due.clear();
    if (entries.length > 0) withPromptFrames(() => this.#callback(entries, this));
  }
}

/** Nothing ever scrolls into view. */
class SilentIntersectionObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
  takeRecords(): IntersectionObserverEntry[] {
    return [];
  }
}

export function addSizes(): void {
  window.ResizeObserver = WindowSizeObserver;
  fillIn(globalThis, { IntersectionObserver: SilentIntersectionObserver });
}

export function reportSizes(): void {
  for (const observer of observers) observer.reportAll();
}

function entryFor(target: Element): ResizeObserverEntry {
  // A provider reads the text direction from its probe's width. Given none, it goes by the `dir` attribute.
  const isProbe = target.id === 'probe' && target.parentNode instanceof ShadowRoot;
  const width = isProbe ? 0 : innerWidth;
  const sizes = [{ inlineSize: width, blockSize: innerHeight }];
  return {
    target,
    contentRect: new DOMRect(0, 0, width, innerHeight),
    borderBoxSize: sizes,
    contentBoxSize: sizes,
    devicePixelContentBoxSize: sizes,
  };
}

/** After a change the kit stops observing until the next frame. Under fake timers that frame would never come. */
function withPromptFrames(work: () => void): void {
  const { requestAnimationFrame } = window;
  window.requestAnimationFrame = (callback) => {
    void Promise.resolve().then(() => callback(performance.now()));
    return 0;
  };
  try {
    work();
  } finally {
    window.requestAnimationFrame = requestAnimationFrame;
  }
}
