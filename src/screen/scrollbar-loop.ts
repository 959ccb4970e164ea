/**
 * A change of layout can take a scrollbar away, and so free the very room that undoes the change. A page near a
 * threshold would then flip in every frame. The way out is to ignore room that only a scrollbar has freed.
 */
import { pathOf } from './tree.js';

interface Widths {
  readonly own: number;
  readonly withScrollbars: number;
}

/** For each element whose last report changed the layout, its widths at that time. */
const widthsAtChange = new WeakMap<Element, Widths>();

/** The room that the scrollbars around an element take, the window's included. */
function scrollbarsAround(element: Element): number {
  const root = document.documentElement;
  let total = innerWidth - root.clientWidth;
  for (const ancestor of pathOf(element).slice(1)) {
    const hasBox = ancestor instanceof HTMLElement && ancestor !== root && ancestor.clientWidth > 0;
    if (hasBox) total += ancestor.offsetWidth - ancestor.clientWidth;
  }
  return total;
}

export function grewIntoScrollbar(element: Element, width: number): boolean {
  const before = widthsAtChange.get(element);
  if (!before || width <= before.own + 1) return false;
  return Math.abs(width + scrollbarsAround(element) - before.withScrollbars) < 1;
}

/** Call after each report of a width, with whether it changed the layout. */
export function noteReport(element: Element, width: number, changedLayout: boolean): void {
  if (changedLayout) widthsAtChange.set(element, { own: width, withScrollbars: width + scrollbarsAround(element) });
  else widthsAtChange.delete(element);
}
