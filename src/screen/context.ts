import { ContextConsumer, ContextProvider, ContextRoot, createContext, type Context } from '@lit/context';
import type { ReactiveControllerHost } from 'lit';
import type { ScreenInfo } from '../core/screen-info.js';
import { hasDocument } from './device.js';

/** The Lit context through which providers share their `ScreenInfo`. */
export const screenContext = createContext<ScreenInfo>('adaptive-scaffold/screen');

// It repeats unanswered requests when a provider appears, so elements may be defined in any order.
if (hasDocument) new ContextRoot().attach(document.documentElement);

export type ContextHost = ReactiveControllerHost & HTMLElement;

/** A subscriber that forgets its provider when it is disconnected, since its next place may have none. */
export class NearestConsumer<T> extends ContextConsumer<Context<unknown, T>, ContextHost> {
  constructor(host: ContextHost, context: Context<unknown, T>, callback?: (value: T | undefined) => void) {
    super(host, { context, callback, subscribe: true });
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.value = undefined;
  }
}

/** A provider whose subscribers all hear of a new value, even if one of them throws. */
export class ReliableProvider<T> extends ContextProvider<Context<unknown, T>, ContextHost> {
  override updateObservers = (): void => {
    for (const [callback, { disposer }] of this.subscriptions) {
      try {
        callback(this.value, disposer);
      } catch (error) {
        reportError(error);
      }
    }
  };
}
