import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { ScreenInfo } from '../core/screen-info.js';
import { NearestConsumer, screenContext, type ContextHost } from './context.js';
import { serverScreen, subscribeToViewport, unsubscribeFromViewport, viewportScreen } from './viewport-screen.js';

/** Gives a Lit element the screen it is on, and renders it again when a threshold is crossed. */
export class ScreenController implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  readonly #consumer: NearestConsumer<ScreenInfo>;
  #latest?: ScreenInfo;
  /** The host came with a shadow tree from a server. Its first render has to agree with that one. */
  #isHydrating: boolean;

  constructor(host: ReactiveControllerHost & Element) {
    this.#host = host;
    this.#isHydrating = host.shadowRoot?.firstChild != null && !('hasUpdated' in host && host.hasUpdated);
    // The consumer is added first, so it has asked for a provider by the time `hostConnected` runs here.
    this.#consumer = new NearestConsumer(host as ContextHost, screenContext, this.#onProvided);
    host.addController(this);
  }

  /** The nearest provider's screen, else the viewport's. On a server it is one of 1024 × 768. */
  get value(): ScreenInfo {
    if (this.#isHydrating) return serverScreen();
    return this.#consumer.value ?? this.#latest ?? viewportScreen();
  }

  hostConnected(): void {
    if (this.#consumer.value) return;
    // The viewport is not read yet: a provider may be defined before the host first renders.
    this.#latest = undefined;
    subscribeToViewport(this.#onViewportChange);
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    if (!this.#isHydrating) return;
    this.#isHydrating = false;
    queueMicrotask(() => this.#host.requestUpdate());
  }

  hostDisconnected(): void {
    unsubscribeFromViewport(this.#onViewportChange);
  }

  readonly #onProvided = (screen: ScreenInfo | undefined): void => {
    // A provider that is not connected has no screen yet.
    if (!screen) return;
    this.#latest = screen;
    unsubscribeFromViewport(this.#onViewportChange);
  };

  readonly #onViewportChange = (screen: ScreenInfo): void => {
    this.#latest = screen;
    this.#host.requestUpdate();
  };
}
