import { navigationContext, type NavigationOwner } from './navigation-context.js';

interface Announcement {
  readonly group: HTMLElement;
  readonly owner: NavigationOwner | undefined;
  readonly event: Event;
}

const waiting: Announcement[] = [];
const heldBack = new WeakSet<Event>();

/**
 * A group announces itself as a provider, and its owner then has every one of its members ask for a provider again. For
 * many groups that would be quadratic, so those that appear together make one announcement to each owner.
 */
export function announceTogether(group: HTMLElement, owner: () => NavigationOwner | undefined): void {
  group.addEventListener('context-provider', (event) => {
    if (event.context !== navigationContext || event.contextTarget !== group || heldBack.has(event)) return;
    event.stopPropagation();
    heldBack.add(event);
    if (waiting.length === 0) queueMicrotask(release);
    waiting.push({ group, owner: owner(), event });
  });
}

function release(): void {
  const connected = waiting.splice(0).filter(({ group }) => group.isConnected);
  const byOwner = new Map(connected.map((announcement) => [announcement.owner, announcement]));
  for (const { group, event } of byOwner.values()) group.dispatchEvent(event);
}
