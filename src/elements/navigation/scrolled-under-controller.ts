import type { ReactiveController, ReactiveElement } from 'lit';
import { pageScroller, watchScrolling } from '../../controllers/scrollers.js';
import { BAR_REACH } from '../../core/measures.js';
import { whileConnected } from '../../screen/connection.js';

/** Knows whether content has scrolled under an app bar. It goes by place, so any scroller counts, whoever made it. */
export class ScrolledUnderController implements ReactiveController {
  readonly #host: ReactiveElement;
  #scrollers: Element[] = [];

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
    whileConnected(host, (signal) => {
      watchScrolling((scroller) => this.#check([scroller]), signal);
      // Focus moves when one pane replaces another, which may take the scrolled one away or bring it back.
      window.addEventListener('focusin', (event) => this.#check(event.composedPath()), { capture: true, signal });
    });
  }

  get value(): boolean {
    return this.#scrollers.length > 0;
  }

  hostUpdate(): void {
    this.#scrollers = this.#scrollers.filter((scroller) => scroller.isConnected);
  }

  /** Looks again at what was under the bar, and at some new candidates. */
  #check(candidates: EventTarget[]): void {
    const wasUnder = this.value;
    const bar = this.#host.getBoundingClientRect();
    this.#scrollers = [...new Set([...this.#scrollers, ...candidates, pageScroller()])]
      .filter((candidate) => candidate instanceof Element)
      .filter((scroller) => scroller.scrollTop > 0 && isUnder(bar, scroller));
    if (this.value !== wasUnder) this.#host.requestUpdate();
  }
}

function isUnder(bar: DOMRect, scroller: Element): boolean {
  const box = scroller.getBoundingClientRect();
  if (box.left >= bar.right || box.right <= bar.left) return false;
  if (scroller === pageScroller()) return bar.top < BAR_REACH;
  return box.top < bar.bottom + BAR_REACH && box.bottom > bar.bottom;
}
