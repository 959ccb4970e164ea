import { createContext, type Context, type ContextEvent } from '@lit/context';
import type { ReactiveElement } from '@lit/reactive-element';
import type { ScreenInfo } from '../core/screen-info.js';
import { listen, onAbort, whileConnected } from './connection.js';

/*
 * Both ends of Lit's context protocol. Lit's own provider, consumer and root would add half a kilobyte to the shell, and
 * work with these: either end may be a user's.
 */

/** The Lit context through which providers share their `ScreenInfo`. */
export const screenContext = createContext<ScreenInfo>('adaptive-scaffold/screen');

type Request = ContextEvent<Context<unknown, unknown>>;

const send = (from: Element, type: string, context: unknown, contextTarget: Element, callback?: unknown): boolean =>
  from.dispatchEvent(Object.assign(new Event(type, { bubbles: true, composed: true }), { context, contextTarget, callback, subscribe: true }));

/** Requests that found no provider. They are repeated when one appears, so elements may be defined in any order. */
const unanswered = new Set<() => unknown>();
listen(globalThis.document, 'context-provider', () => unanswered.forEach((ask) => ask()));

/** Answers the requests from inside `host`. Returns a way to give all who have subscribed a new value. */
export function provide<T>(host: ReactiveElement, context: Context<unknown, T>, value?: T): (value: T) => void {
  const subscribers = new Map<Request['callback'], [asker: Element, unsubscribe: () => void]>();
  const hear = (type: string, listener: (request: Request, asker: Element) => void): void =>
    host.addEventListener(type, (event) => {
      const asker = (event as Request).contextTarget ?? event.composedPath()[0];
      if ((event as Request).context !== context || asker === host) return;
      event.stopPropagation();
      listener(event as Request, asker);
    });

  hear('context-request', ({ callback, subscribe }, asker) => {
    if (subscribe && !subscribers.has(callback)) subscribers.set(callback, [asker, () => subscribers.delete(callback)]);
    callback(value, subscribers.get(callback)?.[1]);
  });
  // A provider has appeared further in, which may be nearer to some.
  hear('context-provider', () => subscribers.forEach(([asker], callback) => send(asker, 'context-request', context, asker, callback)));
  whileConnected(host, () => send(host, 'context-provider', context, host));

  return (next) => {
    value = next;
    subscribers.forEach(([, unsubscribe], callback) => callback(value, unsubscribe));
  };
}

/**
 * Hears the value of the nearest provider, now or whenever one appears, until the signal aborts.
 *
 * @param asker On whose behalf the request is made. A provider does not answer itself.
 */
export function subscribe<T>(element: Element, context: Context<unknown, T>, listener: (value: T) => void, signal: AbortSignal, asker = element): void {
  let leave: (() => void) | undefined;
  const callback = (value?: T, unsubscribe?: () => void): void => {
    unanswered.delete(ask);
    // A nearer provider has taken over.
    if (leave !== unsubscribe) leave?.();
    leave = unsubscribe;
    if (value) listener(value);
  };
  const ask = (): unknown => send(element, 'context-request', context, asker, callback);
  onAbort(signal, () => callback());
  unanswered.add(ask);
  ask();
}
