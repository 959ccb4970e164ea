/**
 * Lets keys scroll the kit's scrollers as they would a page. The browser only scrolls the box around the focus, so on
 * a page that has just loaded, or from a bar, it finds nothing to scroll.
 */
import { pathOf } from '../screen/tree.js';
import { focusedElement } from './focus.js';
import { openModals } from './modals.js';
import { prefersReducedMotion } from './motion.js';
import { allScrollers, mainScroller, overflows, overflowsDown, pageScroller } from './scrollers.js';

const LINE = 40;

/** As in the browsers, a page is a little less than the box, so that the reader keeps the thread. */
const PAGE = 0.875;

/** What has no use of its own for the scrolling keys. */
const PASSES_KEYS_ON = 'a[href], button, dialog, .scroller';

let listening: AbortController | undefined;

/** With focus nowhere, the browser scrolls from what was last pressed. */
let lastPressed: WeakRef<Element> | undefined;

export function startKeyboardScrolling(): void {
  listening = new AbortController();
  const { signal } = listening;
  window.addEventListener('keydown', updateTabStops, { capture: true, signal });
  window.addEventListener('keydown', scrollByKey, { signal });
  window.addEventListener('pointerdown', notePress, { capture: true, signal });
}

export function stopKeyboardScrolling(): void {
  listening?.abort();
  // An aborted signal keeps its reason's call stack alive, and with it the element that left last.
  listening = undefined;
}

/** A scroller is a tab stop while it overflows. Content can grow with no event, but that only matters on Tab. */
function updateTabStops({ key }: KeyboardEvent): void {
  if (key !== 'Tab') return;
  for (const scroller of allScrollers()) scroller.tabIndex = overflows(scroller) ? 0 : -1;
}

function notePress(event: Event): void {
  const [target] = event.composedPath();
  if (target instanceof Element) lastPressed = new WeakRef(target);
}

function scrollByKey(event: KeyboardEvent): void {
  const distanceInBox = distanceOfKey(event);
  if (!distanceInBox || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;

  const focused = focusedElement();
  if (focused && usesKey(focused, event)) return;
  const [modal] = openModals();
  if (browserScrolls(focused ?? lastPressed?.deref(), modal)) return;

  const scroller = mainScroller(modal ?? document.body);
  if (!scroller) return;
  event.preventDefault();
  // A held key would start each smooth scroll before the last had got anywhere.
  const behavior = event.repeat || prefersReducedMotion() ? 'instant' : 'smooth';
  scroller.scrollBy({ top: distanceInBox(scroller), behavior });
}

function usesKey(focused: Element, { key }: KeyboardEvent): boolean {
  const pressesButton = key === ' ' && focused.matches('button');
  return pressesButton || !focused.matches(PASSES_KEYS_ON);
}

function distanceOfKey({ key, shiftKey }: KeyboardEvent): ((box: Element) => number) | undefined {
  const distances: Record<string, (box: Element) => number> = {
    ArrowDown: () => LINE,
    ArrowUp: () => -LINE,
    PageDown: (box) => box.clientHeight * PAGE,
    PageUp: (box) => -box.clientHeight * PAGE,
    End: (box) => box.scrollHeight,
    Home: (box) => -box.scrollHeight,
  };
  if (key === ' ') return shiftKey ? distances.PageUp : distances.PageDown;
  return shiftKey ? undefined : distances[key];
}

/** Whether the browser will find something to scroll, on its way out from an element to a modal dialog or the page. */
function browserScrolls(from: Element | undefined, modal: Element | undefined): boolean {
  const path = pathOf(from);
  const reach = modal ? path.slice(0, path.indexOf(modal) + 1) : path;
  const scrolls = (box: Element): boolean => overflowsDown(box) && /auto|scroll/.test(getComputedStyle(box).overflowY);
  return reach.some(scrolls) || (!modal && overflowsDown(pageScroller()));
}
