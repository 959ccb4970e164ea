/** The size of an element's border box as it is laid out, whatever its writing mode or transform. */
import type { Size } from '../core/box.js';

export function sizeOfEntry({ target, borderBoxSize }: ResizeObserverEntry): Size {
  const [{ inlineSize, blockSize }] = borderBoxSize;
  const isVertical = /^(vertical|sideways)/.test(getComputedStyle(target).writingMode);
  return isVertical ? { width: blockSize, height: inlineSize } : { width: inlineSize, height: blockSize };
}

/** Lays the page out, if that is due. */
export function currentSize(element: Element): Size {
  const { width, height } = element.getBoundingClientRect();
  // The rectangle has the fractions, but a transform scales it.
  const isScaled = element instanceof HTMLElement && Math.abs(element.offsetWidth - width) >= 1;
  return isScaled ? { width: element.offsetWidth, height: element.offsetHeight } : { width, height };
}
