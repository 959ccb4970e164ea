import { pathOf } from '../../screen/tree.js';
import type { NavDestination } from './nav-destination.js';
import type { NavGroup } from './nav-group.js';

/** What takes one place in a navigation or a group. */
export type NavigationItem = NavDestination | NavGroup;

/** Not by its class, which a page with no groups does not load. */
function isGroup(item: NavigationItem): item is NavGroup {
  return 'items' in item;
}

/** Some items, and those in the groups among them, at any depth. */
export function withNested(items: readonly NavigationItem[]): NavigationItem[] {
  return items.flatMap((item) => (isGroup(item) ? [item, ...withNested(item.items)] : item));
}

export function destinationsOf(items: readonly NavigationItem[]): NavDestination[] {
  return withNested(items).filter((item): item is NavDestination => !isGroup(item));
}

/** The button or link of an item. The More button is its own. */
export function targetOf(item: HTMLElement): HTMLElement {
  return item.shadowRoot?.getElementById('target') ?? item;
}

/** Whether an item is on screen and can be chosen. */
export function isAvailable(item: HTMLElement): boolean {
  const target = targetOf(item);
  return target.checkVisibility() && !target.matches(':disabled, [inert]');
}

/** Items join in any order, and may be in different shadow roots. A group comes before what it holds. */
export function inPageOrder<Item extends Element>(items: readonly Item[]): Item[] {
  return [...items].sort((a, b) => {
    const [first, second] = [branchTo(a, b), branchTo(b, a)];
    if (!first || !second) return first ? 1 : -1;
    return first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  });
}

/** The outermost element on an item's path that does not hold the other. Two such are in one tree, so they compare. */
function branchTo(item: Element, other: Element): Element | undefined {
  const holdersOfOther = pathOf(other);
  return pathOf(item).findLast((step) => !holdersOfOther.includes(step));
}
