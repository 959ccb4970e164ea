/**
 * Before the script arrives, the first-paint stylesheet lets other boxes scroll than afterwards. As it loads, this
 * module notes how far the reader has come, and carries that over once the elements have rendered.
 */
import { hasDocument } from '../screen/device.js';
import { pageScroller } from './scrollers.js';

/** What that stylesheet lets scroll. No element is defined yet, so tags are all there is to go by. */
const EARLY_SCROLLERS =
  ':is(adaptive-scaffold, adaptive-layout):not(:defined) > *, :is(adaptive-scaffold, pane-container):not(:defined)';

type WithScroller = (Element & { readonly scroller?: Element }) | null;

/** The box that scrolls in an element's place from now on. */
function successorOf(element: Element): Element | undefined {
  return (element as WithScroller)?.scroller ?? (element.parentElement as WithScroller)?.scroller;
}

function carryOverScrolling(): void {
  const page = pageScroller();
  const pageOffset = page.scrollTop;
  const early = [...document.querySelectorAll(EARLY_SCROLLERS)].map((element) => ({
    element,
    offset: element.scrollTop,
  }));
  const scrolled = early.filter(({ offset }) => offset > 0);

  requestAnimationFrame(() => {
    // Between its definition and its first render an element is empty, and a layout then would shorten the page.
    if (early.length > 0 && page.scrollTop < pageOffset) page.scrollTo({ top: pageOffset, behavior: 'instant' });

    for (const { element, offset } of scrolled) {
      if (element.scrollTop === 0) successorOf(element)?.scrollTo(0, offset);
    }

    // Without the stylesheet it was the page that had scrolled to the row in the address, and it scrolls no longer.
    const keptItsPlace = scrolled.length > 0 || page.scrollTop > 0;
    const target = document.querySelector(':target');
    if (!keptItsPlace && early.some(({ element }) => element.contains(target))) target?.scrollIntoView();
  });
}

// Without a paint nobody has scrolled, and reading the offsets would force a layout for nothing.
if (hasDocument && performance.getEntriesByType('paint').length > 0) carryOverScrolling();
