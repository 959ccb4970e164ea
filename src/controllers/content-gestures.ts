/** What content does with a finger by itself. A path runs from what was touched outward. */
import { focusedElement } from './focus.js';

type Axis = 'x' | 'y';

const TEXT_FIELD = 'textarea, input:read-write, [contenteditable]:read-write';

/** Whether a drag along an axis is for a slider, a map, a carousel, a selection, or an overlay of the content's own. */
export function keepsDrag(path: readonly Element[], axis: Axis): boolean {
  return hasSelection(path[0]) || path.some((element) => takesDrag(element, axis));
}

/** The innermost box that a finger would scroll by moving down (1) or up (-1). */
export function scrollerFor(path: readonly Element[], sign: number): Element | undefined {
  return path.find((box) => {
    const room = sign > 0 ? box.scrollTop : box.scrollHeight - box.clientHeight - box.scrollTop;
    // A column that is reversed counts its offsets from the bottom, and so they are negative.
    const isReversed = getComputedStyle(box).flexDirection === 'column-reverse';
    const reversedRoom = sign > 0 ? box.scrollHeight - box.clientHeight + box.scrollTop : -box.scrollTop;
    return scrolls(box, 'y') && (isReversed ? reversedRoom : room) >= 1;
  });
}

function takesDrag(element: Element, axis: Axis): boolean {
  if (element.matches('input[type=range], [role=slider], :modal, :popover-open')) return true;
  if (element === focusedElement() && element.matches(TEXT_FIELD)) return true;
  // A carousel keeps a drag at its ends too, or one swipe too many would dismiss what it is in.
  if (axis === 'x' && scrolls(element, 'x')) return true;
  // Content that follows a finger itself has to tell the browser not to pan.
  const { touchAction } = getComputedStyle(element);
  return !['auto', 'manipulation', `pan-${axis}`].some((value) => touchAction.includes(value));
}

function scrolls(box: Element, axis: Axis): boolean {
  const { overflowX, overflowY } = getComputedStyle(box);
  const excess = axis === 'x' ? box.scrollWidth - box.clientWidth : box.scrollHeight - box.clientHeight;
  return excess > 1 && ['auto', 'scroll'].includes(axis === 'x' ? overflowX : overflowY);
}

function hasSelection(element: Element | undefined): boolean {
  const selection = getSelection();
  return element !== undefined && selection?.type === 'Range' && selection.containsNode(element, true);
}
