import { AdoptedRules } from '../../../controllers/adopted-rules.js';
import { FrameTask } from '../../../controllers/frame-task.js';
import { keptRoomOf } from '../../../controllers/giving-way/kept-room.js';
import { pageScroller } from '../../../controllers/scrollers.js';
import { watchSize } from '../../../screen/size-observer.js';
import { byId, isWithin } from '../../../screen/tree.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';
import { STICKY_REGIONS, type StickyRegion } from './sticky-regions.js';

/** For the browser's rounding, in px. */
const TOLERANCE = 2;

/**
 * Gives the page a scroll padding, so that what is scrolled into view clears the sticky bars, until the signal aborts.
 * To the browser, a control in a bar then lies in the padding and so out of view, and it would scroll the page in a vain
 * attempt to show it. This prevents that too.
 */
export class ScrollPadding {
  readonly #host: AdaptiveScaffold;
  readonly #rules = new AdoptedRules(() => document);
  // Safari scrolls to the focused element from a timer, which may come after the frame.
  readonly #restoring = new FrameTask(() => setTimeout(() => this.#apply()));
  #padding?: { readonly top: number; readonly bottom: number };
  /** Where the page was in the last frame. */
  #offset = scrollY;

  constructor(host: AdaptiveScaffold, signal: AbortSignal) {
    this.#host = host;
    for (const id of STICKY_REGIONS) {
      const region = byId(host, id);
      if (region) watchSize(region, this.#onResize, { signal });
    }

    const options = { capture: true, signal };
    // A browser scrolls to an element before it tells of its focus, but after it tells of the blur before.
    window.addEventListener('focusout', ({ relatedTarget }) => this.#liftPaddingFor(relatedTarget), options);
    window.addEventListener('scroll', () => (this.#offset = scrollY), { signal });
    host.addEventListener('focusin', this.#undoAttempt, options);
    for (const type of ['focusin', 'keydown', 'beforeinput']) host.addEventListener(type, this.#onUse, options);

    signal.addEventListener('abort', () => {
      this.#padding = undefined;
      this.#rules.clear();
    });
  }

  #apply(): void {
    const padding = this.#padding;
    if (padding) this.#rules.set(`:where(html) { scroll-padding: ${padding.top}px 0 ${padding.bottom}px }`);
  }

  /** Lifts the padding for the frame in which a control of a bar is used. */
  #liftPaddingFor(control: EventTarget | null): void {
    if (!(control instanceof Element) || !isWithin(control, this.#host)) return;
    if (this.#isInContent(control)) {
      this.#apply();
    } else {
      this.#rules.clear();
      this.#restoring.schedule();
    }
  }

  #isInContent(control: Element): boolean {
    return isWithin(control, byId(this.#host, 'bodies'));
  }

  /** An app bar that has given way may return, and keeps the room for that as a margin. */
  #roomOf(id: StickyRegion): number {
    const region = byId(this.#host, id);
    return region ? region.offsetHeight + keptRoomOf(region) : 0;
  }

  #offsetThatCentres(control: Element): number {
    const { scrollHeight, clientHeight } = pageScroller();
    const { top, bottom } = this.#padding ?? { top: 0, bottom: 0 };
    const box = control.getBoundingClientRect();
    const distance = box.top + box.height / 2 - (top + clientHeight - bottom) / 2;
    return Math.min(this.#offset + distance, scrollHeight - clientHeight);
  }

  readonly #onResize = (): boolean => {
    const isFirst = !this.#padding;
    const bar = this.#host.navigationMode === 'bar' ? this.#roomOf('primary-navigation') : 0;
    this.#padding = { top: this.#roomOf('top-navigation'), bottom: bar + this.#roomOf('bottom-navigation') };
    this.#apply();
    if (isFirst) uncoverTarget(this.#padding.top);
    return false;
  };

  readonly #onUse = (event: Event): void => {
    // Enter and Tab may lead into the content, which needs the padding.
    const mayLeaveBar = event instanceof KeyboardEvent && (event.key === 'Enter' || event.key === 'Tab');
    if (mayLeaveBar) this.#apply();
    else this.#liftPaddingFor(event.composedPath()[0]);
  };

  /** With no blur to announce the focus, the attempt is taken back before it is painted. Any other scroll is the page's own. */
  readonly #undoAttempt = (event: Event): void => {
    const [control] = event.composedPath();
    // A router may go to the top, and then focus a heading in the app bar.
    if (scrollY === this.#offset || scrollY === 0) return;
    if (!(control instanceof Element) || this.#isInContent(control)) return;
    const wasAttempt = Math.abs(scrollY - this.#offsetThatCentres(control)) <= TOLERANCE;
    if (wasAttempt) scrollTo({ top: this.#offset, behavior: 'instant' });
  };
}

/** The browser may have scrolled to the address's fragment before there was any padding. */
function uncoverTarget(barHeight: number): void {
  const target = document.querySelector(':target');
  const top = target?.getBoundingClientRect().top ?? barHeight;
  if (top > -1 && top < barHeight) target?.scrollIntoView({ behavior: 'instant' });
}
