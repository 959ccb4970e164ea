import { AdoptedRules } from '../../../controllers/adopted-rules.js';
import { FrameTask } from '../../../controllers/frame-task.js';
import { watchSize } from '../../../screen/size-observer.js';
import { byId, isWithin } from '../../../screen/tree.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';

const MEASURED = ['top-navigation', 'primary-navigation', 'bottom-navigation'] as const;

/**
 * When the page scrolls, one sticky region has to stop short of another, and what is scrolled into view has to clear
 * them all. This tells CSS how high each region is, until the signal aborts.
 */
export class StickyRegions {
  readonly #host: AdaptiveScaffold;
  readonly #heights = { 'top-navigation': 0, 'primary-navigation': 0, 'bottom-navigation': 0 };
  readonly #frameRules: AdoptedRules;
  readonly #pageRules = new AdoptedRules(() => document);
  readonly #restorePadding = new FrameTask(() => this.#pageRules.set(this.#padding));
  #padding = '';

  constructor(host: AdaptiveScaffold, signal: AbortSignal) {
    this.#host = host;
    this.#frameRules = new AdoptedRules(() => host.shadowRoot);
    for (const id of MEASURED) {
      const region = byId(host, id);
      if (!region) continue;
      watchSize(region, ({ height }) => this.#onResize(id, height), { signal });
      // From an app bar that gives way, and is about to measure what has moved.
      region.addEventListener('resize', () => this.#onResize(id, region.getBoundingClientRect().height), { signal });
    }

    // Firefox scrolls to an element before it tells of its focus, but after it tells of the blur before.
    window.addEventListener('focusout', ({ relatedTarget }) => this.#spare(relatedTarget), { capture: true, signal });
    for (const type of ['focusin', 'keydown', 'beforeinput']) {
      host.addEventListener(type, this.#onUse, { capture: true, signal });
    }

    signal.addEventListener('abort', () => {
      this.#restorePadding.cancel();
      this.#frameRules.clear();
      this.#pageRules.clear();
    });
  }

  #onResize(region: (typeof MEASURED)[number], height: number): boolean {
    this.#heights[region] = height;
    const top = this.#heights['top-navigation'];
    const bar = this.#host.navigationMode === 'bar' ? this.#heights['primary-navigation'] : 0;
    const bottom = this.#heights['bottom-navigation'];

    const isFirst = this.#padding === '';
    // An app bar that has given way may return, and leaves the room for that as a margin.
    const fullTop = top + parseFloat(byId(this.#host, 'top-navigation')?.style.marginBottom || '0');
    this.#padding = `:where(html) { scroll-padding: ${fullTop}px 0 ${bar + bottom}px }`;
    this.#pageRules.set(this.#padding);
    if (isFirst) uncoverTarget(top);
    return this.#frameRules.set(
      `.frame > :not(.bodies) { --_top-height: ${top}px; --_bar-height: ${bar}px; --_bottom-height: ${bottom}px }`,
    );
  }

  readonly #onUse = (event: Event): void => {
    // Enter and Tab may lead into the content, which needs the padding.
    const mayLeaveBar = event instanceof KeyboardEvent && (event.key === 'Enter' || event.key === 'Tab');
    if (mayLeaveBar) this.#pageRules.set(this.#padding);
    else this.#spare(event.composedPath()[0]);
  };

  /**
   * To the browser, a control in a sticky bar lies in the padding and so out of view. It would scroll the page in a vain
   * attempt to show it, and so the padding is lifted for the frame in which one is used.
   */
  #spare(control: EventTarget | null): void {
    if (!(control instanceof Element) || !isWithin(control, this.#host)) return;
    if (isWithin(control, byId(this.#host, 'bodies'))) {
      this.#pageRules.set(this.#padding);
    } else {
      this.#pageRules.clear();
      this.#restorePadding.schedule();
    }
  }
}

/** The browser may have scrolled to the address's fragment before there was any padding. */
function uncoverTarget(barHeight: number): void {
  const target = document.querySelector(':target');
  const top = target?.getBoundingClientRect().top ?? barHeight;
  if (top > -1 && top < barHeight) target?.scrollIntoView({ behavior: 'instant' });
}
