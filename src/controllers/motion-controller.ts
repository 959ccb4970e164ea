import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { durationOn, SOURCE, type ScreenInfo, type Source } from '../core/screen-info.js';
import { whileConnected } from '../screen/connection.js';
import { noteTraversal } from './motion.js';

/** Decides whether a host's update is shown with motion: not when the host has only just come into view, or has left. */
export class MotionController implements ReactiveController {
  readonly #host: Element;
  readonly #screen: () => ScreenInfo;
  #rendered?: Source;

  constructor(host: ReactiveControllerHost & Element, screen: () => ScreenInfo) {
    this.#host = host;
    this.#screen = screen;
    host.addController(this);
    whileConnected(host, (signal) => {
      // Each host needs a function of its own, or the first to leave would take the listener from the rest.
      window.addEventListener('popstate', (event) => noteTraversal(event), { capture: true, signal });
    });
  }

  /** Whether there is something on screen for this update to move away from. */
  isAnimated = false;

  /** How long a motion that starts in this update lasts, in ms. */
  get duration(): number {
    return this.isAnimated ? durationOn(this.#screen()) : 0;
  }

  hostConnected(): void {
    this.#rendered = undefined;
  }

  hostUpdate(): void {
    const before = this.#rendered;
    const now = this.#screen()[SOURCE];
    const wasHidden = now.justShown && now.box !== before?.box;
    this.isAnimated = this.#host.isConnected && before?.measured === true && !wasHidden;
    this.#rendered = now;
  }
}
