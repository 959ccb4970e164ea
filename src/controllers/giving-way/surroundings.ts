/** What is around a bar: the scrollers that it answers to, and the boxes that move when it gives way. */
import { BAR_REACH } from '../../core/measures.js';
import { pathOf } from '../../screen/tree.js';
import { overflowsDown } from '../scrollers.js';

/** The boxes in which the kit puts a bar together with its content: of a surface, a scaffold or layout, and a pane. */
const FRAMES = '[part~=surface], .frame, .scroller';

/** A scroller with less than this share of the frame's height is a detail of the content, such as a list box. */
const MAIN_SHARE = 1 / 3;

export function isKitScroller(box: Element): boolean {
  return box.matches('.scroller[part]');
}

function frameOf(bar: Element): Element | undefined {
  return pathOf(bar).find((box) => box.getRootNode() !== document && box.matches(FRAMES));
}

/** An element and its ancestors, short of the frame. */
function pathWithin(element: Element | undefined, frame: Element | undefined): Element[] {
  const path = pathOf(element);
  const end = path.indexOf(frame ?? document.body);
  return end < 0 ? [] : path.slice(0, end);
}

/** The bar, or the box around it, that stays in view while the content that they are part of scrolls. */
export function pinnedBoxOf(bar: Element): Element | undefined {
  return pathWithin(bar, frameOf(bar)).find((box) => /sticky|fixed/.test(getComputedStyle(box).position));
}

/** Whether a scroller holds the content that a bar belongs to. */
export function scrollsContentOf(bar: Element, scroller: Element): boolean {
  if (pathOf(bar).includes(scroller)) return pinnedBoxOf(bar) !== undefined;

  const frame = frameOf(bar);
  const [inFrame, ...around] = pathWithin(scroller, frame);
  const isAside = (box: Element): boolean => box.localName === 'dialog' || (isKitScroller(box) && overflowsDown(box));
  if (!inFrame || around.some(isAside) || pathOf(scroller).includes(bar)) return false;

  const barBox = bar.getBoundingClientRect();
  const box = scroller.getBoundingClientRect();
  if (box.left >= barBox.right || box.right <= barBox.left) return false;
  if (frame) return isKitScroller(scroller) || box.height >= frame.clientHeight * MAIN_SHARE;
  return box.top < barBox.bottom + BAR_REACH && box.bottom > barBox.top;
}

/** The largest boxes in a bar's frame that hold neither the bar nor the scroller. An empty one has nothing to show. */
export function boxesThatShift(bar: Element, scroller: Element | undefined): Element[] {
  const frame = frameOf(bar);
  const holders = new Set([...pathWithin(bar, frame), ...pathWithin(scroller, frame)]);
  const siblings = [...holders].flatMap(
    (box) => box.assignedSlot?.assignedElements() ?? [...(box.parentNode?.children ?? [])],
  );
  return [...new Set(siblings)].filter((box) => !holders.has(box) && hasArea(box));
}

function hasArea(box: Element): boolean {
  const { width, height } = box.getBoundingClientRect();
  return width > 0 && height > 0;
}
