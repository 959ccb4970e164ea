import type { ReactiveElement } from 'lit';
import { scrollWithin } from '../../controllers/scrollers.js';
import type { Size } from '../../core/box.js';
import { focusedElement } from '../../controllers/focus.js';
import { SizeController } from '../../screen/size-controller.js';
import { byId } from '../../screen/tree.js';
import type { NavigationView } from './navigation-context.js';

/** Scrolls a navigation, and nothing around it, to its selection: when that changes, or comes into a new look. */
export class InViewController {
  readonly #host: ReactiveElement;
  readonly #size: SizeController;
  #view?: NavigationView;
  #scrollerId = '';
  #isDue = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
    // The size observer reports once the layout is done, so the measuring forces none.
    this.#size = new SizeController(host, { target: () => this.#scroller, onResize: this.#onResize });
  }

  /** @param scrollerId The box of the navigation that scrolls its destinations. */
  follow(view: NavigationView, scrollerId: string): void {
    const before = this.#view;
    const isAsBefore = view.selected === before?.selected && view.look === before?.look;
    this.#view = view;
    if (isAsBefore && scrollerId === this.#scrollerId) return;
    this.#scrollerId = scrollerId;
    this.#isDue = true;
    this.#size.remeasure();
  }

  get #scroller(): HTMLElement | null {
    return this.#view?.selected && this.#view.look !== 'bar' ? byId(this.#host, this.#scrollerId) : null;
  }

  readonly #onResize = ({ height }: Size): boolean => {
    const isShown = height > 0;
    if (isShown && this.#isDue) this.#scroll();
    // A drawer that has closed shows its selection when it opens again.
    this.#isDue = !isShown;
    return false;
  };

  #scroll(): void {
    const scroller = this.#scroller;
    if (!scroller || scroller.scrollHeight <= scroller.clientHeight) return;
    scrollWithin(scroller, this.#view?.indicated);
    // Someone who is using the keys keeps their place.
    const focused = focusedElement();
    if (focused?.matches(':focus-visible')) scrollWithin(scroller, focused);
  }
}
