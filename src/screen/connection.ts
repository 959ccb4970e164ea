import type { ReactiveControllerHost } from 'lit';

/** Calls `start` each time the host is connected, with a signal that aborts when it is disconnected. */
export function whileConnected(host: ReactiveControllerHost, start: (signal: AbortSignal) => void): void {
  let connection: AbortController | undefined;
  host.addController({
    hostConnected() {
      connection = new AbortController();
      start(connection.signal);
    },
    hostDisconnected() {
      abortQuietly(connection);
    },
  });
}

/** Aborts with a reason. Without one the browser makes an error, and parses the calling script again for its stack. */
export function abortQuietly(running: AbortController | undefined): void {
  running?.abort('stopped');
}
