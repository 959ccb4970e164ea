import type { ReactiveElement } from 'lit';
import { StatesController } from '../../controllers/states-controller.js';
import { MAX_BAR_DESTINATIONS } from '../../core/navigation-mode.js';
import { pathOf } from '../../screen/tree.js';
import type { NavigationItem } from './items.js';

/** While a navigation has this state, its child styles take away the boxes of all that is not an item. */
const UNWRAPPED = '_unwrapped';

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
    const observer = new MutationObserver(() => {
      this.#refreshStyles();
      onChange();
    });
    observer.observe(host, { subtree: true, attributeFilter: ['class', 'style', 'hidden'] });
  }

  fits(): boolean {
    const items = this.#items();
    if (items.length <= MAX_BAR_DESTINATIONS) return true;
    return items.length - this.#hiddenByPage(items).length <= MAX_BAR_DESTINATIONS;
  }

  /**
   * Makes the navigation a bar or not. Returns the items whose wrappers were hidden before a bar unwrapped them.
   *
   * @param checksAll Also returns those that the page hides by themselves.
   */
  present(isBar: boolean, checksAll: boolean): NavigationItem[] {
    const items = isBar ? this.#items() : [];
    const hidden = this.#hiddenByPage(items.filter((item) => checksAll || this.#isWrapped(item)));
    this.#isBar = isBar;
    this.#states.set(isBar && UNWRAPPED);
    return hidden;
  }

  /** This asks for styles, not for boxes, since nothing has a box in a drawer that is closed. */
  #hiddenByPage(items: NavigationItem[]): NavigationItem[] {
    // Wrappers have to get their own display back for this, which restyles the whole navigation.
    if (items.some((item) => this.#isWrapped(item))) this.#states.set();
    const hidden = items.filter((item) => this.#pagesPathTo(item).some(isNotDisplayed));
    this.#states.set(this.#isBar && UNWRAPPED);
    return hidden;
  }

  #isWrapped(item: NavigationItem): boolean {
    return item.parentNode !== this.#host;
  }

  /** WebKit goes on reporting the old styles of what is in a closed drawer, until that has been displayed again. */
  #refreshStyles(): void {
    const drawer = pathOf(this.#host).find((box) => box.matches('dialog[hidden]'));
    if (!drawer) return;
    drawer.toggleAttribute('hidden');
    getComputedStyle(this.#host).getPropertyValue('display');
    drawer.toggleAttribute('hidden');
  }

  /** An item, and the page's own elements between it and the navigation. */
  #pagesPathTo(item: Element): Element[] {
    const path = pathOf(item);
    return path.slice(0, path.indexOf(this.#host)).filter((element) => element.getRootNode() !== this.#host.renderRoot);
  }
}

function isNotDisplayed(element: Element): boolean {
  return getComputedStyle(element).display === 'none';
}
