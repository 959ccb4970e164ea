import type { ReactiveController, ReactiveElement } from 'lit';
import { pageScroller, watchScrolling } from '../../controllers/scrollers.js';
import { StatesController } from '../../controllers/states-controller.js';
import { BAR_REACH } from '../../core/measures.js';
import { whileConnected } from '../../screen/connection.js';

/** Gives an app bar its `scrolled` state while content is under it. It goes by place, so any scroller counts, whoever made it. */
export class ScrolledUnderController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #states: StatesController;
  #scrollers: Element[] = [];

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#states = new StatesController(host);
    host.addController(this);
    whileConnected(host, (signal) => {
      watchScrolling((scroller) => this.#check([scroller]), signal);
      // Focus moves when one pane replaces another, which may take the scrolled one away or bring it back.
      window.addEventListener('focusin', (event) => this.#check(event.composedPath()), { capture: true, signal });
    });
  }

  hostUpdate(): void {
    this.#setScrollers(this.#scrollers.filter((scroller) => scroller.isConnected));
  }

  /** Looks again at what was under the bar, and at some new candidates. */
  #check(candidates: EventTarget[]): void {
    const bar = this.#host.getBoundingClientRect();
    const under = [...new Set([...this.#scrollers, ...candidates, pageScroller()])]
      .filter((candidate) => candidate instanceof Element)
      .filter((scroller) => scroller.scrollTop > 0 && isUnder(bar, scroller));
    this.#setScrollers(under);
  }

  /** The bar need not render for this, and a render would have it fit its actions again. */
  #setScrollers(scrollers: Element[]): void {
    this.#scrollers = scrollers;
    this.#states.set(scrollers.length > 0 && 'scrolled');
  }
}

function isUnder(bar: DOMRect, scroller: Element): boolean {
  const box = scroller.getBoundingClientRect();
  if (box.left >= bar.right || box.right <= bar.left) return false;
  if (scroller === pageScroller()) return bar.top < BAR_REACH;
  return box.top < bar.bottom + BAR_REACH && box.bottom > bar.bottom;
}
