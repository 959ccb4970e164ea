import type { ReactiveController } from 'lit';
import { AdoptedRules } from '../../controllers/adopted-rules.js';
import { focusedElement, focusFirst } from '../../controllers/focus.js';
import { StatesController } from '../../controllers/states-controller.js';
import { TOUCH_TARGET } from '../../core/measures.js';
import { POPOVER_MARGIN } from '../../core/measures.js';
import { remeasure, watchSize } from '../../screen/size-observer.js';
import { directionOf, isWithin } from '../../screen/tree.js';
import { overflowStyles } from './top-app-bar-overflow.styles.js';
import type { TopAppBar } from './top-app-bar.js';

/** What does its job when it is pressed. A field is to be typed in, and a button with a menu has more to show. */
const ACTION = ':is(a[href], button, [role=button], [role=menuitem]):not([aria-haspopup], [aria-expanded])';

/**
 * Puts an app bar's `overflow` actions behind its More button while they do not fit, until the signal aborts. The box
 * around their slot becomes a popover, so the user's nodes stay where they are.
 */
export class ActionOverflow implements ReactiveController {
  readonly #host: TopAppBar;
  readonly #states: StatesController;
  readonly #bar: HTMLElement;
  readonly #headline: HTMLElement;
  readonly #actions: HTMLElement;
  readonly #button: HTMLElement;
  /** The width of the bar from which the actions may fit again. Only standing them in the bar can tell if they do. */
  #retryFrom = 0;
  #height = 0;

  constructor(host: TopAppBar, signal: AbortSignal) {
    const box = (id: string): HTMLElement => host.renderRoot.querySelector(`#${id}`) as HTMLElement;
    this.#host = host;
    this.#states = new StatesController(host);
    this.#bar = box('bar');
    this.#headline = box('headline');
    this.#actions = box('overflow');
    this.#button = box('more-button');

    const styles = new AdoptedRules(() => host.shadowRoot);
    styles.set(overflowStyles.cssText);
    this.#watch(signal);
    signal.addEventListener('abort', () => {
      this.#setOverflowing(false);
      styles.clear();
    });
  }

  hostUpdated(): void {
    this.#retry();
  }

  get #isOverflowing(): boolean {
    return this.#actions.popover !== null;
  }

  get #isOpen(): boolean {
    return this.#actions.matches(':popover-open');
  }

  #watch(signal: AbortSignal): void {
    for (const box of [this.#bar, this.#headline, this.#actions]) watchSize(box, this.#fit, { signal });
    const mutations = new MutationObserver(this.#retry);
    mutations.observe(this.#host, { subtree: true, childList: true, characterData: true, attributeFilter: ['hidden'] });
    document.fonts?.addEventListener('loadingdone', this.#retry, { signal });
    this.#host.addController(this);

    this.#actions.addEventListener('beforetoggle', this.#onBeforeToggle, { signal });
    // Before the action does its job, so that a dialog that it opens gives focus back to the button.
    this.#actions.addEventListener('click', this.#onClick, { capture: true, signal });
    this.#actions.addEventListener('focusout', this.#onFocusOut, { signal });
    this.#actions.addEventListener('keydown', this.#onKeyDown, { signal });
    this.#button.addEventListener('keydown', this.#onKeyDown, { signal });

    signal.addEventListener('abort', () => {
      mutations.disconnect();
      this.#host.removeController(this);
    });
  }

  /** Returns whether the layout has changed. */
  readonly #fit = (): boolean => {
    const { offsetWidth: width, offsetHeight: height } = this.#bar;
    if (width === 0) return false;
    // A tall bar that has grown has taken its headline out of the way.
    if (height !== this.#height) this.#retryFrom = 0;

    const wasOverflowing = this.#isOverflowing;
    if (!wasOverflowing || width >= this.#retryFrom) this.#tryInBar(width);
    this.#height = this.#bar.offsetHeight;
    if (this.#isOpen) this.#place();
    return this.#isOverflowing !== wasOverflowing;
  };

  #tryInBar(width: number): void {
    const focused = focusedElement();
    const wasOpen = this.#isOpen;
    this.#setOverflowing(false);

    const shortfall = this.#shortfall();
    // The button would take as much room as a single icon does.
    const overflows = shortfall > 0 && this.#actions.offsetWidth > TOUCH_TARGET;
    this.#retryFrom = width + shortfall;
    this.#setOverflowing(overflows);
    if (overflows && wasOpen) this.#actions.showPopover();

    if (focused !== this.#button && !isWithin(focused, this.#actions)) return;
    const actions = this.#actions.querySelector('slot')?.assignedElements({ flatten: true }) ?? [];
    focusFirst([focused, this.#button, ...actions]);
  }

  /** How much wider the bar would have to be. A headline in a row of its own does not compete with the actions. */
  #shortfall(): number {
    const excess = (box: HTMLElement): number => box.scrollWidth - box.clientWidth;
    const isBeside = this.#host.matches(':state(small)');
    return excess(this.#bar) + (isBeside ? Math.max(...this.#headlineBoxes().map(excess)) : 0);
  }

  #headlineBoxes(): HTMLElement[] {
    return [this.#headline, ...this.#headline.querySelectorAll<HTMLElement>('[part=subtitle]')];
  }

  #setOverflowing(overflows: boolean): void {
    if (overflows === this.#isOverflowing) return;
    this.#actions.popover = overflows ? 'auto' : null;
    this.#actions.style.cssText = '';
    this.#button.hidden = !overflows;
    this.#button.ariaExpanded = 'false';
    this.#states.set(overflows && 'overflowing');
  }

  /** Under the button, and in line with its end. */
  #place(): void {
    const { left, right, bottom } = this.#button.getBoundingClientRect();
    const { clientWidth } = document.documentElement;
    const fromEnd = directionOf(this.#host) === 'rtl' ? left : clientWidth - right;
    const end = Math.max(0, Math.min(fromEnd, clientWidth - this.#actions.offsetWidth - POPOVER_MARGIN));
    Object.assign(this.#actions.style, {
      insetBlock: `${bottom}px auto`,
      insetInline: `auto ${end}px`,
      maxHeight: `calc(100dvh - ${bottom + POPOVER_MARGIN}px)`,
    });
  }

  #close(): void {
    if (!this.#isOpen) return;
    if (isWithin(focusedElement(), this.#actions)) focusFirst([this.#button]);
    this.#actions.hidePopover();
  }

  #pathAmongActions(event: Event): Element[] {
    const path = event.composedPath().filter((node) => node instanceof Element);
    return path.slice(0, Math.max(0, path.indexOf(this.#actions)));
  }

  readonly #retry = (): void => {
    this.#retryFrom = 0;
    remeasure(this.#bar);
  };

  readonly #onBeforeToggle = (event: Event): void => {
    const opens = (event as ToggleEvent).newState === 'open';
    this.#button.ariaExpanded = String(opens);
    if (opens) this.#place();
  };

  readonly #onClick = (event: Event): void => {
    const path = this.#pathAmongActions(event);
    if (!path.some(isDialog) && path.some((box) => box.matches(ACTION))) this.#close();
  };

  readonly #onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    const staysNear = !(relatedTarget instanceof Element) || relatedTarget === this.#button;
    if (!staysNear && !isWithin(relatedTarget, this.#actions) && this.#isOpen) this.#actions.hidePopover();
  };

  /** The browser would close it too, but so would a sheet around the bar close itself. */
  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || !this.#isOpen) return;
    if (this.#pathAmongActions(event).some(isDialog)) return;
    event.preventDefault();
    event.stopPropagation();
    this.#close();
  };
}

function isDialog(box: Element): boolean {
  return box.localName === 'dialog';
}
