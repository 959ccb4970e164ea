/** The kit's one ResizeObserver. It reports the outermost box first, and never raises the observer's loop error. */
import type { Size } from '../core/box.js';
import { currentSize, sizeOfEntry } from './border-box.js';
import { grewIntoScrollbar, noteReport } from './scrollbar-loop.js';
import { isWithin, pathOf } from './tree.js';

/** Hears the size of a border box. It returns true if it has started something that may change the layout. */
export type SizeListener = (size: Size) => boolean;

interface WatchOptions {
  readonly signal: AbortSignal;
  /** Also report during the window's `resize` event, so that the page's own listeners find the final layout. */
  readonly early?: boolean;
}

interface Report {
  readonly element: Element;
  readonly size: Size;
}

const listeners = new Map<Element, Set<SizeListener>>();
const earlyElements = new Set<Element>();
let observer: ResizeObserver | undefined;

/**
 * Within a frame the browser reports only on ever deeper elements, and raises an error if another one changes size. So
 * after a change, the elements down to this depth are not observed until the next frame.
 */
let pausedDepth = 0;
const paused = new Set<Element>();

function depthOf(element: Element): number {
  return pathOf(element).length;
}

/** Reports an element's size before each frame in which it changed, until the signal aborts. */
export function watchSize(element: Element, listener: SizeListener, { signal, early }: WatchOptions): void {
  const own = listeners.get(element) ?? new Set();
  listeners.set(element, own.add(listener));
  remeasure(element);
  if (early) {
    earlyElements.add(element);
    window.addEventListener('resize', onWindowResize, { capture: true });
  }

  signal.addEventListener('abort', () => {
    own.delete(listener);
    if (own.size > 0) return;
    listeners.delete(element);
    observer?.unobserve(element);
    earlyElements.delete(element);
    if (earlyElements.size === 0) window.removeEventListener('resize', onWindowResize, { capture: true });
  });
}

/** Has the size of a watched element reported again, even if it stays the same. */
export function remeasure(element: Element): void {
  if (!listeners.has(element)) return;
  observer ??= new ResizeObserver(onObserved);
  observer.unobserve(element);
  if (pausedDepth > 0 && depthOf(element) <= pausedDepth) paused.add(element);
  else observer.observe(element, { box: 'border-box' });
}

function onObserved(entries: ResizeObserverEntry[]): void {
  const changed = deliver(entries.map((entry) => ({ element: entry.target, size: sizeOfEntry(entry) })));
  if (changed) pauseDownTo(Math.min(...entries.map(({ target }) => depthOf(target))));
}

/** Reports early, because maps and charts measure themselves in animation callbacks, which come before the observer. */
function onWindowResize(): void {
  if (deliverNow(earlyElements)) requestAnimationFrame(() => deliverNow(listeners.keys()));
}

function deliverNow(elements: Iterable<Element>): boolean {
  return deliver([...elements].map((element) => ({ element, size: currentSize(element) })));
}

/** Returns whether any listener may change the layout. */
function deliver(reports: Report[]): boolean {
  const changed: Element[] = [];
  for (const report of reports.sort((a, b) => depthOf(a.element) - depthOf(b.element))) {
    // An ancestor's change is about to outdate this size. The right one comes later in the same frame.
    if (changed.some((ancestor) => isWithin(report.element, ancestor))) remeasure(report.element);
    else if (tellListeners(report)) changed.push(report.element);
  }
  return changed.length > 0;
}

function tellListeners({ element, size }: Report): boolean {
  if (grewIntoScrollbar(element, size.width)) return false;
  const answers = [...(listeners.get(element) ?? [])].map((listener) => listener(size));
  const changed = answers.includes(true);
  noteReport(element, size.width, changed);
  return changed;
}

function pauseDownTo(depth: number): void {
  if (pausedDepth === 0) requestAnimationFrame(resume);
  pausedDepth = Math.max(pausedDepth, depth);
  for (const element of listeners.keys()) {
    if (depthOf(element) <= pausedDepth) remeasure(element);
  }
}

function resume(): void {
  pausedDepth = 0;
  for (const element of paused) remeasure(element);
  paused.clear();
}
