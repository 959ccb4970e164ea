/** One update often causes the next. This finds the moment when they are all done, still before the frame is painted. */
import type { ReactiveElement } from 'lit';

const connected = new Set<ReactiveElement>();
let waiting: Promise<void> | undefined;

/** Makes `settled` wait for an element's updates. */
export function trackUpdates(host: ReactiveElement): void {
  host.addController({
    hostConnected: () => connected.add(host),
    hostDisconnected: () => connected.delete(host),
  });
}

/** Resolves when no element of the kit has an update left. */
export function settled(): Promise<void> {
  waiting ??= waitForUpdates();
  return waiting;
}

async function waitForUpdates(): Promise<void> {
  let updates: Promise<unknown>[] = [];
  do {
    await Promise.allSettled(updates);
    updates = [...connected].filter((host) => host.isUpdatePending).map((host) => host.updateComplete);
  } while (updates.length > 0);
  waiting = undefined;
}
