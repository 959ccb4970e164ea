import type { ReactiveElement } from 'lit';
import { StatesController } from '../../controllers/states-controller.js';
import { MAX_BAR_DESTINATIONS } from '../../core/navigation-mode.js';
import { pathOf } from '../../screen/tree.js';
import type { NavDestination } from './nav-destination.js';

/** While a navigation has this state, its child styles take away the boxes of all that is not a destination. */
const UNWRAPPED = '_unwrapped';

/** A bar shows destinations and nothing else, and only those that the page shows. This finds out which they are. */
export class BarController {
  readonly #host: ReactiveElement;
  readonly #destinations: () => NavDestination[];
  readonly #states: StatesController;
  #isBar = false;

  /** @param onChange Called when the page may have hidden or shown a destination. */
  constructor(host: ReactiveElement, destinations: () => NavDestination[], onChange: () => void) {
    this.#host = host;
    this.#destinations = destinations;
    this.#states = new StatesController(host);
    new MutationObserver(onChange).observe(host, { subtree: true, attributeFilter: ['class', 'style', 'hidden'] });
  }

  fits(): boolean {
    const destinations = this.#destinations();
    if (destinations.length <= MAX_BAR_DESTINATIONS) return true;
    return destinations.length - this.#hiddenByPage(destinations).length <= MAX_BAR_DESTINATIONS;
  }

  /** Makes the navigation a bar or not. Returns the destinations whose wrappers were hidden before a bar unwrapped them. */
  present(isBar: boolean): NavDestination[] {
    const wrapped = isBar ? this.#destinations().filter(({ parentNode }) => parentNode !== this.#host) : [];
    const leftOut = this.#hiddenByPage(wrapped);
    this.#isBar = isBar;
    this.#states.set(isBar && UNWRAPPED);
    return leftOut;
  }

  /** This asks for styles, not for boxes, since nothing has a box in a drawer that is closed. */
  #hiddenByPage(destinations: NavDestination[]): NavDestination[] {
    if (destinations.length === 0) return [];
    this.#states.set();
    const hidden = destinations.filter((destination) => this.#pagesPathTo(destination).some(isNotDisplayed));
    this.#states.set(this.#isBar && UNWRAPPED);
    return hidden;
  }

  /** A destination, and the page's own elements between it and the navigation. */
  #pagesPathTo(destination: Element): Element[] {
    const path = pathOf(destination);
    return path.slice(0, path.indexOf(this.#host)).filter((element) => element.getRootNode() !== this.#host.renderRoot);
  }
}

function isNotDisplayed(element: Element): boolean {
  return getComputedStyle(element).display === 'none';
}
