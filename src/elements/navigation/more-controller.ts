import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { AdoptedRules } from '../../controllers/adopted-rules.js';
import { focusedElement, focusFirst } from '../../controllers/focus.js';
import { settled } from '../../controllers/settled.js';
import { MAX_BAR_DESTINATIONS } from '../../core/navigation-mode.js';
import { byId, isWithin, slotWithin } from '../../screen/tree.js';
import type { AdaptiveNavigation } from './adaptive-navigation.js';
import { partName, renderBadge, renderFace, targetClasses } from './item-face.js';
import { destinationsOf, inPageOrder, type NavigationItem } from './items.js';
import { styles } from './more.styles.js';
import { OwnDrawerController } from './own-drawer-controller.js';

const ICON = html`
  <svg viewBox="0 0 24 24">
    <circle cx="6" cy="12" r="2"></circle>
    <circle cx="12" cy="12" r="2"></circle>
    <circle cx="18" cy="12" r="2"></circle>
  </svg>
`;

/** Where a scaffold puts focus while its drawer slides away. */
const WAITING_PLACES = '[part~=body], [part~=menu-button]';

/** The More item of a bar, which stands for the items that have no place in it, and opens a drawer with them all. */
export class MoreController implements ReactiveController {
  /** For a navigation that has no scaffold to lend it one. */
  readonly drawer: OwnDrawerController;

  readonly #host: AdaptiveNavigation;
  readonly #openScaffoldsDrawer: () => boolean;
  /** The button is gone while the drawer has the navigation, so the browser cannot give focus back to it. */
  #drawerState?: 'opening' | 'open';

  /** @param openScaffoldsDrawer Returns false if there is none. */
  constructor(host: AdaptiveNavigation, openScaffoldsDrawer: () => boolean) {
    this.#host = host;
    this.#openScaffoldsDrawer = openScaffoldsDrawer;
    this.drawer = new OwnDrawerController(host);
    new AdoptedRules(() => host.shadowRoot).set(styles.cssText);
    host.addController(this);
  }

  get button(): HTMLElement | null {
    return byId(this.#host, 'target');
  }

  /** More takes the last place of a bar. It also stands for what is in the header and footer, which a bar lacks. */
  standsFor(items: NavigationItem[]): NavigationItem[] {
    const inBar = inPageOrder(items)
      .filter((item) => !slotWithin(this.#host, item))
      .slice(0, MAX_BAR_DESTINATIONS - 1);
    return items.filter((item) => !inBar.includes(item));
  }

  render(items: readonly NavigationItem[], isIndicated: boolean): TemplateResult {
    const badged = destinationsOf(items).filter(({ badge }) => badge !== undefined);
    const badgeLabel = badged.find((destination) => destination.badgeLabel)?.badgeLabel;
    const dot = badged.length > 0 ? renderBadge('', badgeLabel) : nothing;
    const label = this.#host.moreLabel;
    return html`
      <button
        id="target"
        class="more ${classMap(targetClasses({ look: 'bar', isIndicated, hasLabel: true }))}"
        part=${partName('more-button target', isIndicated)}
        aria-haspopup="dialog"
        aria-expanded="false"
        aria-current=${isIndicated ? 'true' : nothing}
        @click=${this.#onClick}
      >
        ${renderFace({ icon: ICON, label, trailing: dot, isIndicated, hasFeedback: true })}
      </button>
    `;
  }

  hostUpdated(): void {
    if (this.#host.matches(':state(modal)')) {
      this.#drawerState &&= 'open';
    } else if (this.#drawerState === 'open') {
      this.#drawerState = undefined;
      void this.#takeFocusBack();
    }
  }

  /** Unless the page or the user has put it somewhere since. */
  async #takeFocusBack(): Promise<void> {
    await settled();
    const focused = focusedElement();
    if (!focused || isWithin(focused, this.#host) || focused.matches(WAITING_PLACES)) focusFirst([this.button]);
  }

  readonly #onClick = (): void => {
    this.#drawerState = 'opening';
    if (!this.#openScaffoldsDrawer()) this.drawer.open();
  };
}
