/** The tree as it is rendered: through slots, and out of shadow roots. */
import type { ReactiveElement } from 'lit';
import type { Direction } from '../core/screen-info.js';

function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** An element and its ancestors, innermost first. */
export function pathOf(element: Element | null | undefined): Element[] {
  const path: Element[] = [];
  for (let step = element; step; step = parentOf(step)) path.push(step);
  return path;
}

/** Whether an element is, or is inside, another. */
export function isWithin(element: Element | null | undefined, ancestor: Element | null | undefined): boolean {
  return ancestor != null && pathOf(element).includes(ancestor);
}

/** The name of the slot of `host` that an element is in, at any depth. */
export function slotWithin(host: Element, element: Element): string | undefined {
  return pathOf(element).find((ancestor) => ancestor.parentNode === host)?.slot;
}

/** An element of a host's own template, once that has been rendered. */
export function byId<T extends HTMLElement = HTMLElement>(host: ReactiveElement, id: string): T | null {
  return host.renderRoot?.querySelector<T>(`#${id}`) ?? null;
}

export function directionOf(element: Element): Direction {
  return getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr';
}
