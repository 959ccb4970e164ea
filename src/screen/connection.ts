import type { ReactiveControllerHost } from '@lit/reactive-element';

/** Calls `start` each time the host is connected, with a signal that aborts when it is disconnected. */
export function whileConnected(host: ReactiveControllerHost, start: (signal: AbortSignal) => void): void {
  const choose = whileChosen(host, start);
  host.addController({ hostConnected: () => choose(host) });
}

export const onAbort = (signal: AbortSignal, stop: () => unknown): void => listen(signal, 'abort', stop);

/** Listens until any signal aborts, while capturing, so that no one can keep the event from us. */
export const listen = <E extends Event>(target: EventTarget | undefined, type: string, listener: (event: E) => unknown, signal?: AbortSignal): void =>
  target?.addEventListener(type, listener as EventListener, { capture: true, signal });

/**
 * Returns a way to choose what runs. A new choice aborts the last one's signal and, unless it is nothing, is started.
 * Disconnecting the host chooses nothing.
 */
export function whileChosen<T>(host: ReactiveControllerHost, start: (signal: AbortSignal, choice: T) => void): (choice?: T | false | null) => void {
  let last: unknown;
  let running: AbortController | undefined;
  const choose = (choice?: T | false | null): void => {
    if (last === (last = choice)) return;
    running?.abort();
    if (choice) start((running = new AbortController()).signal, choice);
  };
  host.addController({ hostDisconnected: choose });
  return choose;
}
