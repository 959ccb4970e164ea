import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { abortQuietly } from './connection.js';
import { remeasure, watchSize, type SizeListener } from './size-observer.js';

export interface SizeOptions {
  /** The box to watch, asked for after each update. Watching costs time in every resize, so give none when idle. */
  readonly target: () => Element | null | undefined;
  readonly onResize: SizeListener;
}

/** Watches the size of one box while its host is connected. */
export class SizeController implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  readonly #options: SizeOptions;
  #target?: Element | null;
  #watching?: AbortController;

  constructor(host: ReactiveControllerHost & Element, options: SizeOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    if (this.#host.isConnected) this.#watch(this.#options.target());
  }

  hostDisconnected(): void {
    this.#watch(null);
  }

  /** Has the size reported again, even if it stays the same. */
  remeasure(): void {
    if (this.#target) remeasure(this.#target);
  }

  #watch(target: Element | null | undefined): void {
    if (target === this.#target) return;
    this.#target = target;
    abortQuietly(this.#watching);
    if (!target) return;
    this.#watching = new AbortController();
    watchSize(target, this.#options.onResize, { signal: this.#watching.signal });
  }
}
