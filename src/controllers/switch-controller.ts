import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { abortQuietly } from '../screen/connection.js';

export interface SwitchOptions {
  /** Asked after each update. */
  readonly isWanted: () => boolean;
  /** Gets a signal that aborts when the behaviour is to stop. An update has just ended, so it must wait to ask for one. */
  readonly start: (signal: AbortSignal) => void;
}

/** Runs an optional behaviour for as long as its host is connected and wants it. */
export class SwitchController implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  readonly #options: SwitchOptions;
  #running?: AbortController;

  constructor(host: ReactiveControllerHost & Element, options: SwitchOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    if (!this.#host.isConnected || !this.#options.isWanted()) {
      this.#stop();
    } else if (!this.#running) {
      this.#running = new AbortController();
      this.#options.start(this.#running.signal);
    }
  }

  hostDisconnected(): void {
    this.#stop();
  }

  #stop(): void {
    abortQuietly(this.#running);
    this.#running = undefined;
  }
}
