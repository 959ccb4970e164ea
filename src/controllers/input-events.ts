/** Whether a key is held that makes a press or a click the browser's to handle. */
export function isModified(event: MouseEvent | KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}

/** A `mousedown` listener for what takes a press, but is neither to take focus nor to select text. */
export function keepFocus(press: MouseEvent): void {
  press.preventDefault();
}

/**
 * Gives an event a default action, as the browser would: it runs after every listener, unless one cancelled the event.
 * Call it from a capturing listener.
 */
export function asDefaultAction(event: Event, action: () => void): void {
  const waiting = new AbortController();
  const finish = (): void => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    if (!event.defaultPrevented) action();
  };

  const stops = event.bubbles ? event.composedPath() : event.composedPath().slice(0, 1);
  for (const stop of stops) {
    const finishIfLast = (heard: Event): void => {
      if (heard === event && (event.cancelBubble || stop === stops.at(-1))) finish();
    };
    stop.addEventListener(event.type, finishIfLast, { signal: waiting.signal });
  }
  // For an event that is stopped before it reaches any of those listeners.
  setTimeout(finish);
}
