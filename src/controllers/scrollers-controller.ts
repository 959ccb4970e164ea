import type { ReactiveController, ReactiveElement } from 'lit';
// It has to run before any element is defined.
import './early-scroll.js';
import { startKeyboardScrolling, stopKeyboardScrolling } from './keyboard-scrolling.js';
import { addScrollerRoot, removeScrollerRoot, reportScroll, reportScrollerRender } from './scrollers.js';

/** Makes the `.scroller` boxes of a host's template known to the rest of the kit, and to the keyboard. */
export class ScrollersController implements ReactiveController {
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    const root = this.#host.renderRoot;
    root.addEventListener('scroll', this.#onScroll, { capture: true });
    if (addScrollerRoot(root) === 1) startKeyboardScrolling();
  }

  hostUpdated(): void {
    reportScrollerRender();
  }

  hostDisconnected(): void {
    const root = this.#host.renderRoot;
    root.removeEventListener('scroll', this.#onScroll, { capture: true });
    if (removeScrollerRoot(root) === 0) stopKeyboardScrolling();
  }

  readonly #onScroll = ({ target }: Event): void => {
    // The scrolling of slotted content passes through here too.
    if (target instanceof Element && target.getRootNode() === this.#host.renderRoot) reportScroll(target);
  };
}
