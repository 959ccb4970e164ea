/**
 * The boxes of the kit that scroll content. An element marks them in its template with the class `scroller`. Those that
 * hold a view, and not a sheet's content, also have a name in `data-view`.
 */
import { isWithin, pathOf } from '../screen/tree.js';
import { isReachable } from './focus.js';

export type ScrollListener = (scroller: Element) => void;

const roots = new Set<ParentNode>();
const scrollListeners = new Set<ScrollListener>();
const renderListeners = new Set<() => void>();

/** Returns how many roots there are now. */
export function addScrollerRoot(root: ParentNode): number {
  return roots.add(root).size;
}

/** Returns how many roots are left. */
export function removeScrollerRoot(root: ParentNode): number {
  roots.delete(root);
  return roots.size;
}

export function allScrollers(): HTMLElement[] {
  return [...roots].flatMap((root) => [...root.querySelectorAll<HTMLElement>('.scroller')]);
}

/** The scrollers of the views in a box, itself included, whether or not they show. */
export function viewsWithin(box: Element | null): HTMLElement[] {
  return allScrollers().filter((scroller) => scroller.hasAttribute('data-view') && isWithin(scroller, box));
}

/** Tells one view from the others in a box, also after a reload: `body/list/content`. */
export function viewName(view: Element, box: Element): string {
  const path = pathOf(view);
  const inside = path.slice(0, path.indexOf(box)).reverse();
  return inside
    .flatMap((element) => (element.matches('.scroller') && element.getAttribute('data-view')) || [])
    .join('/');
}

/** The page's own elements in a view. */
export function contentOf(view: Element): Element[] {
  return [...view.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements({ flatten: true }));
}

export function overflowsDown(box: Element): boolean {
  return box.scrollHeight > box.clientHeight;
}

export function overflows(box: Element): boolean {
  return overflowsDown(box) || box.scrollWidth > box.clientWidth;
}

/** The widest scroller in a box that has something to scroll to. */
export function mainScroller(box: Element): HTMLElement | undefined {
  return allScrollers()
    .filter((scroller) => isWithin(scroller, box) && isReachable(scroller) && overflowsDown(scroller))
    .sort((a, b) => b.offsetWidth - a.offsetWidth)[0];
}

/** Hears the page, the page's own scrollers and the kit's scroll, though `scroll` never leaves a shadow root. */
export function watchScrolling(listener: ScrollListener, signal: AbortSignal): void {
  const onScroll = ({ target }: Event): void => listener(target instanceof Element ? target : pageScroller());
  window.addEventListener('scroll', onScroll, { capture: true, signal });
  scrollListeners.add(listener);
  signal.addEventListener('abort', () => scrollListeners.delete(listener));
}

/** Hears that scrollers may have come, gone or changed places. */
export function watchScrollerRenders(listener: () => void, signal: AbortSignal): void {
  renderListeners.add(listener);
  signal.addEventListener('abort', () => renderListeners.delete(listener));
}

export function reportScroll(scroller: Element): void {
  for (const listener of scrollListeners) listener(scroller);
}

export function reportScrollerRender(): void {
  for (const listener of renderListeners) listener();
}

export function pageScroller(): Element {
  return document.scrollingElement ?? document.documentElement;
}

/** Scrolls at once. Safari skips a scroll to 0, 0 in a box that has been out of the layout, so each axis goes alone. */
export function scrollAtOnce(scroller: Element, left: number, top: number): void {
  scroller.scrollTo({ left, behavior: 'instant' });
  scroller.scrollTo({ top, behavior: 'instant' });
}

/** Scrolls one box, and none around it, just far enough to show something in it. */
export function scrollWithin(scroller: Element, target: Element | undefined): void {
  if (!target?.checkVisibility() || !isWithin(target, scroller)) return;
  const room = scroller.getBoundingClientRect();
  const { top, bottom } = target.getBoundingClientRect();
  if (top < room.top) scroller.scrollTop -= Math.ceil(room.top - top);
  else if (bottom > room.bottom) scroller.scrollTop += Math.ceil(bottom - room.bottom);
}
