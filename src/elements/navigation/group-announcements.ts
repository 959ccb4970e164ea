import { navigationContext, type NavigationOwner } from './navigation-context.js';

/** For each owner, the announcement that is about to reach it. */
const waiting = new Map<NavigationOwner | undefined, () => void>();
const released = new WeakSet<Event>();

/**
 * A group announces itself as a provider, and its owner then has every one of its members ask for a provider again. For
 * many groups that would be quadratic, so those that appear together make one announcement.
 */
export function announceTogether(group: HTMLElement, owner: () => NavigationOwner | undefined): void {
  group.addEventListener('context-provider', (event) => {
    if (event.context !== navigationContext || event.contextTarget !== group || released.has(event)) return;
    event.stopPropagation();
    released.add(event);
    if (waiting.size === 0) queueMicrotask(release);
    waiting.set(owner(), () => group.dispatchEvent(event));
  });
}

function release(): void {
  const announcements = [...waiting.values()];
  waiting.clear();
  for (const announce of announcements) announce();
}
