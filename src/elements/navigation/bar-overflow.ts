import { html, nothing, type TemplateResult } from 'lit';
import { FirstUse } from '../../controllers/first-use.js';
import { SwitchController } from '../../controllers/switch-controller.js';
import { MAX_BAR_DESTINATIONS } from '../../core/navigation-mode.js';
import { isWithin } from '../../screen/tree.js';
import type { AdaptiveNavigation } from './adaptive-navigation.js';
import type { NavigationItem } from './items.js';
import type { MoreController } from './more-controller.js';

const moreModule = new FirstUse(() => import('./more-controller.js'));

/** Which items of a bar go behind More. The More item itself loads on first use, and its place is kept until then. */
export class BarOverflow {
  /** Those behind More. */
  items: NavigationItem[] = [];
  more?: MoreController;

  readonly #host: AdaptiveNavigation;
  #failedToLoad = false;

  /**
   * @param openScaffoldsDrawer Returns false if there is none.
   * @param onLoaded Called when the More item has come, or has failed to.
   */
  constructor(host: AdaptiveNavigation, openScaffoldsDrawer: () => boolean, onLoaded: () => void) {
    this.#host = host;
    new SwitchController(host, {
      isWanted: () => host.overflow === 'more',
      start: () => void this.#load(openScaffoldsDrawer).then(onLoaded),
    });
  }

  get isOffered(): boolean {
    return this.#host.overflow === 'more' && !this.#failedToLoad;
  }

  /** Call before the navigation renders, with the items that want a place in a bar. */
  present(wanted: NavigationItem[]): void {
    if (!this.isOffered || wanted.length <= MAX_BAR_DESTINATIONS) this.items = [];
    else this.items = this.more?.standsFor(wanted) ?? wanted.slice(MAX_BAR_DESTINATIONS - 1);
  }

  holds(element: Element | undefined): boolean {
    return this.items.some((item) => isWithin(element, item));
  }

  /** The More button, if it stands for an element. */
  buttonFor(element: Element | undefined): HTMLElement | null | undefined {
    return this.holds(element) ? this.more?.button : null;
  }

  render(isIndicated: boolean): TemplateResult | typeof nothing {
    if (this.items.length === 0) return nothing;
    return this.more?.render(this.items, isIndicated) ?? html`<div class="more"></div>`;
  }

  async #load(openScaffoldsDrawer: () => boolean): Promise<void> {
    await moreModule.load();
    const { module } = moreModule;
    if (module) this.more ??= new module.MoreController(this.#host, openScaffoldsDrawer);
    else this.#failedToLoad = true;
  }
}
