import { html, LitElement, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { FirstUse } from '../../controllers/first-use.js';
import { FocusController } from '../../controllers/focus-controller.js';
import { MemberController, MembersController } from '../../controllers/members-controller.js';
import { MotionController } from '../../controllers/motion-controller.js';
import { stagger } from '../../controllers/motion.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import { SwitchController } from '../../controllers/switch-controller.js';
import type { Adaptive } from '../../core/adaptive-value.js';
import { defaultNavigation, NAVIGATION_MODES, type NavigationMode } from '../../core/navigation-mode.js';
import { adaptive, flag, keyword, text } from '../../core/readers.js';
import { durationOn, SOURCE } from '../../core/screen-info.js';
import { ScreenController } from '../../screen/screen-controller.js';
import { isWithin, pathOf } from '../../screen/tree.js';
import { sharedStyles } from '../../styles/shared.styles.js';
import { scaffoldContext } from '../contexts.js';
import { define } from '../define.js';
import { input, resolveInput } from '../input.js';
import { styles } from './adaptive-navigation.styles.js';
import { BarController } from './bar-controller.js';
import { BarOverflow } from './bar-overflow.js';
import { ChildStylesController } from './child-styles-controller.js';
import { moveWithKeys } from './destination-keys.js';
import type { HeaderFooterRoom } from './header-footer-room.js';
import { InViewController } from './in-view-controller.js';
import { moveIndicator } from './indicator-motion.js';
import { isStacked } from './item-face.js';
import { destinationsOf, inPageOrder, isAvailable, withNested, type NavigationItem } from './items.js';
import type { NavDestination } from './nav-destination.js';
import {
  navigationContext,
  type NavigationLook,
  type NavigationOwner,
  type NavigationView,
} from './navigation-context.js';
import { SelectionController } from './selection-controller.js';

const ALIGNMENTS = ['start', 'center', 'end'] as const;
export type Alignment = (typeof ALIGNMENTS)[number];

const OVERFLOWS = ['modal', 'more'] as const;
export type NavigationOverflow = (typeof OVERFLOWS)[number];

const roomModule = new FirstUse(() => import('./header-footer-room.js'));

export interface DestinationSelectDetail {
  value: string | undefined;
  href: string | undefined;
}

/**
 * A `nav` landmark that shows one set of destinations as a bar, a rail or a drawer.
 *
 * @tag adaptive-navigation
 * @slot - Destinations, groups, headings, `<hr>` and spacers, also inside wrappers. A bar shows only destinations and groups.
 * @slot header - Above the destinations, except in a bar. It stays put while they scroll, if that leaves them room.
 * @slot footer - Below the destinations, except in a bar. It stays put as the header does.
 * @csspart navigation - The landmark. It scrolls, unless a header or footer stays put.
 * @csspart items - The box of the default slot. It scrolls while a header or footer stays put.
 * @csspart more-button - The More item.
 * @csspart target - The More item, under the name that a destination's button has.
 * @csspart indicator - The pill behind the More item.
 * @csspart icon - The box of the More item's icon.
 * @csspart label - The box of the More item's label.
 * @csspart badge - The More item's dot.
 * @csspart selected - The More item and its indicator, while it stands for the selected destination.
 * @csspart drawer - The surface of the drawer that More opens outside a scaffold.
 * @csspart scrim - What covers the page behind that drawer.
 * @cssstate bar - It is shown as a bar.
 * @cssstate rail - It is shown as a rail.
 * @cssstate extended-rail - It is shown as an extended rail.
 * @cssstate drawer - It is shown as a drawer, standing or modal.
 * @cssstate modal - It is in a modal drawer.
 * @fires {CustomEvent<DestinationSelectDetail>} destination-select - The user chose a destination. Cancel it to keep the selection and the page as they are.
 * @fires {Event} input - The user's choice changed `value`.
 * @fires {Event} change - The user's choice changed `value`.
 */
export class AdaptiveNavigation extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, styles];

  /** How it is shown outside a scaffold. Adaptive. Unset, it follows the size class as a scaffold does. */
  @input(adaptive) declare mode?: Adaptive<NavigationMode>;

  /** Where the destinations gather in a rail or drawer. */
  @input(keyword(ALIGNMENTS), 'start') declare alignment: Alignment;

  /** Makes the destinations enter one after another, at first and on each change of mode. */
  @input(flag, false) declare stagger: boolean;

  /** What more than five destinations do where a bar is due: go in a modal drawer, or leave four in the bar beside a More item. */
  @input(keyword(OVERFLOWS), 'modal') declare overflow: NavigationOverflow;

  /** The label of the More item. */
  @input(text, 'More') declare moreLabel: string;

  /** Makes a bar leave as the content scrolls down. */
  @input(flag, false) declare hideOnScroll: boolean;

  /** The name of the landmark. */
  @input(text, 'Main') declare navigationLabel: string;

  /** The value of the selected destination. It may match none. Unset, the link that matches the location is selected. */
  @input(text, (navigation: AdaptiveNavigation) => navigation.impliedValue) declare value?: string;

  readonly #screen = new ScreenController(this);
  readonly #motion = new MotionController(this, () => this.#screen.value);
  readonly #states = new StatesController(this);
  readonly #slots = new SlotsController(this);
  readonly #selection = new SelectionController(this, () => destinationsOf(this.#items));
  readonly #inView = new InViewController(this);
  readonly #bar = new BarController(
    this,
    () => this.#items,
    () => this.#recount(),
  );
  readonly #overflow: BarOverflow = new BarOverflow(
    this,
    () => this.#openScaffoldsDrawer(),
    () => this.#recount(),
  );
  readonly #scaffold = new MemberController(this, scaffoldContext, {
    kind: 'navigation',
    element: this,
    fitsBar: () => this.#overflow.isOffered || this.#bar.fits(),
    hidesOnScroll: () => this.hideOnScroll,
  });
  readonly #owner: NavigationOwner = {
    view: () => this.#view,
    findSelected: () => this.#selection.find(),
    duration: () => durationOn(this.#screen.value),
    choose: (destination) => this.#onChoice(destination),
    destinationChanged: () => this.#onDestinationChange(),
    badgeChanged: () => this.#onBadgeChange(),
  };
  readonly #members = new MembersController(this, navigationContext, this.#owner, () => this.#recount());

  #mode: NavigationMode = 'none';
  #view?: NavigationView;
  /** The mode that a scaffold has given it. */
  #placedAs?: NavigationMode;
  #staggeredAs?: NavigationLook;
  #headerFooterRoom?: HeaderFooterRoom;

  constructor() {
    super();
    new ChildStylesController(this, () => this.#members.all);
    new FocusController(this, (lost) => [this.#overflow.buttonFor(lost), this]);
    new SwitchController(this, { isWanted: () => this.#hasHeaderOrFooter, start: () => void this.#loadRoom() });
  }

  /** @internal The default of `value`. */
  get impliedValue(): string | undefined {
    return this.#selection.impliedValue;
  }

  /** Focuses the selected destination or what stands for it, or else the first. */
  override focus(options?: FocusOptions): void {
    const selected = this.#view?.selected;
    const items = inPageOrder(withNested(this.#items));
    const holders = items.filter((item) => isWithin(selected, item)).reverse();
    const more = this.#overflow.buttonFor(selected);
    [...holders, more, ...items].find((item) => item && isAvailable(item))?.focus(options);
  }

  /** The destinations and groups that are in no group. */
  get #items(): NavigationItem[] {
    return this.#members.all.filter((item) => !item.hidden);
  }

  get #hasHeaderOrFooter(): boolean {
    return this.#mode !== 'bar' && (this.#slots.has('header') || this.#slots.has('footer'));
  }

  get #pinsHeaderAndFooter(): boolean {
    return this.#hasHeaderOrFooter && this.#headerFooterRoom?.isEnough !== false;
  }

  protected override update(changed: PropertyValues): void {
    this.#placedAs = this.#scaffold.owner?.modeOf(this);
    this.#mode = this.#presentMode();
    const look = this.#mode === 'modal' ? 'drawer' : this.#mode;
    const hidden = this.#bar.present(look === 'bar', this.#overflow.isOffered);
    this.#overflow.present(look === 'bar' ? this.#items.filter((item) => !hidden.includes(item)) : []);
    const selected = this.#selection.find();
    const indicated = isStacked(look) ? this.#standInFor(selected) : selected;
    const view = { look, selected, indicated, leftOut: new Set([...hidden, ...this.#overflow.items]) };

    moveIndicator(this.#view, view, this.#motion.duration);
    this.#view = view;
    this.#inView.follow(view, this.#pinsHeaderAndFooter ? 'items' : 'navigation');
    this.#states.set(look, this.#mode === 'modal' && 'modal', this.#placedAs && '_placed');
    this.#staggerOnce(look);
    if (this.hasUpdated && (changed.has('hideOnScroll') || changed.has('overflow'))) this.#scaffold.owner?.recount();
    super.update(changed);
  }

  protected override render(): TemplateResult {
    const drawer = this.#overflow.more?.drawer;
    const landmark = this.#renderLandmark();
    return html`${drawer?.hasNavigation ? nothing : landmark}${drawer?.render(landmark)}`;
  }

  #renderLandmark(): TemplateResult {
    const more = this.#overflow.render(this.#view?.indicated === this);
    return html`
      <nav
        id="navigation"
        class="${this.#mode} align-${this.alignment} ${this.#pinsHeaderAndFooter ? 'pinned' : ''}"
        part="navigation"
        aria-label=${this.navigationLabel}
        @keydown=${this.#onKeydown}
      >
        <slot id="header" class="edge" name="header"></slot>
        <div id="items" class="items" part="items"><slot></slot>${more}</div>
        <slot id="footer" class="edge" name="footer"></slot>
      </nav>
    `;
  }

  #presentMode(): NavigationMode {
    const screen = this.#screen.value;
    const ownMode = resolveInput(this, 'mode', screen, keyword(NAVIGATION_MODES));
    const mode = this.#placedAs ?? ownMode ?? defaultNavigation(screen);
    const drawer = this.#overflow.more?.drawer;
    drawer?.present(mode, screen, this.#motion.duration);
    return drawer?.hasNavigation ? 'modal' : mode;
  }

  /** What a bar or rail shows of a destination: the destination, its outermost group, or this with its More item. */
  #standInFor(destination: NavDestination | undefined): LitElement | undefined {
    const path = pathOf(destination);
    return this.#overflow.holds(destination) ? this : this.#items.find((item) => path.includes(item));
  }

  async #loadRoom(): Promise<void> {
    await roomModule.load();
    const { module } = roomModule;
    if (module) this.#headerFooterRoom ??= new module.HeaderFooterRoom(this, () => this.#hasHeaderOrFooter);
  }

  #openScaffoldsDrawer(): boolean {
    if (this.#placedAs) this.#scaffold.owner?.openDrawer();
    return this.#placedAs !== undefined;
  }

  #staggerOnce(look: NavigationLook): void {
    const { measured, settings } = this.#screen.value[SOURCE];
    if (!this.stagger || !measured || look === this.#staggeredAs || this.#items.length === 0) return;
    this.#staggeredAs = look;
    stagger(inPageOrder(this.#items), settings.transitionDuration);
  }

  #recount(): void {
    this.requestUpdate();
    this.#scaffold.owner?.recount();
  }

  #onDestinationChange(): void {
    this.#selection.reconsider();
    this.#recount();
  }

  #onBadgeChange(): void {
    if (this.#overflow.items.length > 0) this.requestUpdate();
  }

  #onChoice(destination: NavDestination): boolean {
    const isAllowed = this.#selection.choose(destination);
    if (this.#placedAs) this.#scaffold.owner?.closeDrawer();
    else this.#overflow.more?.drawer.close();
    return isAllowed;
  }

  #onKeydown(event: KeyboardEvent): void {
    // A flyout has the keys for what is in it.
    const items = isStacked(this.#view?.look) ? this.#items : withNested(this.#items);
    const more = this.#overflow.more?.button;
    moveWithKeys(event, more ? [...items, more] : items);
  }
}

define('adaptive-navigation', AdaptiveNavigation);

declare global {
  interface HTMLElementTagNameMap {
    'adaptive-navigation': AdaptiveNavigation;
  }
}
