import { onAbort } from './connection.js';
import { pathOf } from './tree.js';

/** Hears the size of a border box, and returns true if it will change the layout. */
export type SizeListener = (width: number, height: number) => unknown;

const listeners = new Map<Element, Set<SizeListener>>();
const resting = new Set<Element>();
/** An element's width without and with the scrollbars around it, if its last report changed the layout. */
const actedOn = new WeakMap<Element, number[]>();
let observer: ResizeObserver | undefined;

const depthOf = (element: Element): number => pathOf(element).length;

/** Has the size of a watched element reported again, even if it stays the same. */
export function remeasure(element: Element): void {
  observer ??= new ResizeObserver(deliver);
  observer.unobserve(element);
  if (listeners.has(element) && !resting.has(element)) observer.observe(element, { box: 'border-box' });
}

/** Tells an element's listeners of its size, and returns whether one of them will change the layout. */
function report(element: Element, { inlineSize: width, blockSize: height }: ResizeObserverSize): boolean {
  const withScrollbars = (): number =>
    (pathOf(element).slice(1, -1) as HTMLElement[]).reduce(
      (sum, { offsetWidth, clientWidth }) => sum + (clientWidth && offsetWidth - clientWidth),
      width + innerWidth - document.documentElement.clientWidth,
    );
  const [inner, outer] = actedOn.get(element) ?? [];
  // The last change took a scrollbar away. Growing into its room would bring it back, in every frame.
  if (width > inner! + 1 && Math.abs(withScrollbars() - outer!) < 1) return false;

  const changed = [...(listeners.get(element) ?? [])].map((listener) => listener(width, height)).includes(true);
  actedOn.set(element, changed ? [width, withScrollbars()] : []);
  return changed;
}

function deliver(entries: ResizeObserverEntry[]): void {
  const changed: Element[] = [];
  entries.sort((a, b) => depthOf(a.target) - depthOf(b.target));

  for (const { target, borderBoxSize: [size] } of entries) {
    // This size is about to be outdated by an ancestor's change. The right one comes later in the same frame.
    if (changed.some((ancestor) => pathOf(target).includes(ancestor))) remeasure(target);
    else if (report(target, size)) changed.push(target);
  }
  if (!changed[0]) return;

  // Within a frame the browser reports only on ever deeper elements, and raises an error if another one changes size.
  // Those rest until the next frame.
  listeners.forEach((_own, element) => depthOf(element) <= depthOf(entries[0].target) && resting.add(element) && remeasure(element));
  requestAnimationFrame(() => resting.forEach((element) => resting.delete(element) && remeasure(element)));
}

/** Reports an element's size before each frame in which it changed, until the signal aborts. */
export function watchSize(element: Element, listener: SizeListener, signal: AbortSignal): void {
  const own = listeners.get(element) ?? new Set();
  listeners.set(element, own.add(listener));
  remeasure(element);
  onAbort(signal, () => {
    own.delete(listener);
    if (!own.size) listeners.delete(element);
    remeasure(element);
  });
}
