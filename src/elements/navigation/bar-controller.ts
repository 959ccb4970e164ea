import type { ReactiveElement } from 'lit';
import { StatesController } from '../../controllers/states-controller.js';
import { MAX_BAR_DESTINATIONS } from '../../core/navigation-mode.js';
import { pathOf, slotWithin } from '../../screen/tree.js';
import type { NavigationItem } from './items.js';

/** While a navigation has this state, its child styles take away the boxes of all that is not an item. */
const UNWRAPPED = '_unwrapped';

/** The items that a bar does not show. */
export interface BarRest {
  /** The page hid them, or their wrappers before a bar unwrapped those. */
  readonly hidden: NavigationItem[];
  readonly behindMore: NavigationItem[];
}

/** A bar shows items and nothing else, and only those that the page shows. This finds out which they are. */
export class BarController {
  readonly #host: ReactiveElement;
  readonly #items: () => NavigationItem[];
  readonly #states: StatesController;
  #isBar = false;

  /** @param onChange Called when the page may have hidden or shown an item. */
  constructor(host: ReactiveElement, items: () => NavigationItem[], onChange: () => void) {
    this.#host = host;
    this.#items = items;
    this.#states = new StatesController(host);
    new MutationObserver(onChange).observe(host, { subtree: true, attributeFilter: ['class', 'style', 'hidden'] });
  }

  fits(): boolean {
    const items = this.#items();
    if (items.length <= MAX_BAR_DESTINATIONS) return true;
    return items.length - this.#hiddenByPage(items).length <= MAX_BAR_DESTINATIONS;
  }

  /** Makes the navigation a bar or not. */
  present({ isBar, offersMore }: { isBar: boolean; offersMore: boolean }): BarRest {
    const items = isBar ? this.#items() : [];
    const mayOverflow = offersMore && items.length > MAX_BAR_DESTINATIONS;
    const hidden = this.#hiddenByPage(items.filter(({ parentNode }) => mayOverflow || parentNode !== this.#host));
    this.#isBar = isBar;
    this.#states.set(isBar && UNWRAPPED);
    return { hidden, behindMore: mayOverflow ? this.#behindMore(items.filter((item) => !hidden.includes(item))) : [] };
  }

  /** More takes the last place. It also stands for what is in the header and footer, which a bar lacks. */
  #behindMore(items: NavigationItem[]): NavigationItem[] {
    if (items.length <= MAX_BAR_DESTINATIONS) return [];
    const inBar = items
      .filter((item) => !slotWithin(this.#host, item))
      .sort(this.#inPageOrder)
      .slice(0, MAX_BAR_DESTINATIONS - 1);
    return items.filter((item) => !inBar.includes(item));
  }

  /** This asks for styles, not for boxes, since nothing has a box in a drawer that is closed. */
  #hiddenByPage(items: NavigationItem[]): NavigationItem[] {
    if (items.length === 0) return [];
    this.#states.set();
    const hidden = items.filter((item) => this.#pagesPathTo(item).some(isNotDisplayed));
    this.#states.set(this.#isBar && UNWRAPPED);
    return hidden;
  }

  /** An item, and the page's own elements between it and the navigation. */
  #pagesPathTo(item: Element): Element[] {
    const path = pathOf(item);
    return path.slice(0, path.indexOf(this.#host)).filter((element) => element.getRootNode() !== this.#host.renderRoot);
  }

  /** Only nodes of one tree can be compared, so an item in another goes by the nearest one in the navigation's. */
  readonly #inPageOrder = (a: Element, b: Element): number => {
    const [first, second] = [a, b].map((item) => pathOf(item).find((step) => this.#host.contains(step)) ?? item);
    if (first === second) return 0;
    return first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  };
}

function isNotDisplayed(element: Element): boolean {
  return getComputedStyle(element).display === 'none';
}
