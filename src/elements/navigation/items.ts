import { FirstUse } from '../../controllers/first-use.js';
import { pathOf } from '../../screen/tree.js';
import type { NavDestination } from './nav-destination.js';
import type { NavGroup } from './nav-group.js';

/** The keys that move among items. */
export const keysModule = new FirstUse(() => import('./destination-keys.js'));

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

/** Items join in any order. Only nodes of one tree can be compared, so one in another goes by the nearest in the navigation's. */
export function inPageOrder(items: readonly NavigationItem[], navigation: Element): NavigationItem[] {
  const standIn = (item: Element): Element => pathOf(item).find((step) => navigation.contains(step)) ?? item;
  return [...items].sort((a, b) => {
    const [first, second] = [standIn(a), standIn(b)];
    if (first === second) return 0;
    return first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  });
}
