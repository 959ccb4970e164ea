import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { AnnouncerController } from '../../controllers/announcer-controller.js';
import { FocusController } from '../../controllers/focus-controller.js';
import { focusFirst } from '../../controllers/focus.js';
import { MotionController } from '../../controllers/motion-controller.js';
import { PersistController } from '../../controllers/persist-controller.js';
import { pageScroller } from '../../controllers/scrollers.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import type { Adaptive } from '../../core/adaptive-value.js';
import { defaultBodyOrientation, type BodyOrientation } from '../../core/body-orientation.js';
import { isStanding, type NavigationMode } from '../../core/navigation-mode.js';
import { adaptive, flag, keyword, text } from '../../core/readers.js';
import { scrollerStyles, sharedStyles } from '../../styles/shared.styles.js';
import { sheetStyles } from '../../styles/sheet.styles.js';
import { renderMenuButton } from '../controls/icon-button.js';
import { iconButtonStyles } from '../controls/icon-button.styles.js';
import { define } from '../define.js';
import { input } from '../input.js';
import { BodiesController } from './bodies-controller.js';
import { probe, ProviderElement } from './provider-element.js';
import { providerStyles } from './provider-element.styles.js';
import { renderRegion } from './regions.js';
import { regionStyles } from './regions.styles.js';
import { styles } from './adaptive-scaffold.styles.js';
import { FabController } from './scaffold/fab-controller.js';
import { HeldWidth } from './scaffold/held-width.js';
import { LandmarksController } from './scaffold/landmarks-controller.js';
import { NavigationController } from './scaffold/navigation-controller.js';
import { addOptionalBehaviours } from './scaffold/optional-behaviours.js';
import { pageScrollingStyles } from './scaffold/page-scrolling.styles.js';

const SCROLLINGS = ['panes', 'page'] as const;
export type Scrolling = (typeof SCROLLINGS)[number];

export interface NavigationChangeDetail {
  mode: NavigationMode;
  collapsed: boolean;
  drawerOpen: boolean;
}

/**
 * The app shell. It fills the window, and shows one navigation as a bar, a rail or a drawer to suit its width.
 *
 * @tag adaptive-scaffold
 * @slot - The same as `body`.
 * @slot body - The main content.
 * @slot secondary-body - Shares the room with the body.
 * @slot top-navigation - Spans the top.
 * @slot bottom-navigation - Spans the bottom.
 * @slot primary-navigation - The bar, rail or drawer.
 * @slot secondary-navigation - Stands at the end.
 * @slot fab - Heads a rail or drawer. Over a bar, or if it is wider than the rail, it floats at the bottom end.
 * @slot extended-fab - Stands in for `fab` in an extended rail or drawer, and takes over its focus.
 * @slot snackbar - A polite live region, centred on the body, above the FAB and the bar.
 * @csspart bodies - The box around the body and the secondary body.
 * @csspart body - The box of the body, which scrolls it.
 * @csspart secondary-body - The box of the secondary body, which scrolls it.
 * @csspart top-navigation - The box of that slot.
 * @csspart bottom-navigation - The box of that slot.
 * @csspart primary-navigation - The box of that slot.
 * @csspart secondary-navigation - The box of that slot.
 * @csspart fab - The box of the FAB that shows.
 * @csspart floating - The same box, while the FAB floats.
 * @csspart snackbar - The box of that slot.
 * @csspart drawer - The modal drawer's surface.
 * @csspart scrim - What covers the page behind it.
 * @csspart menu-button - The scaffold's own menu button, for when it has no top app bar.
 * @csspart skip-link - The link to the body.
 * @cssprop --adaptive-z-index - The layer of the bars, the FAB and the snackbar: 30, which is above content and below a page's overlays.
 * @cssprop --adaptive-bar-height - The height of the navigation as a bar: 80 px.
 * @cssprop --adaptive-rail-width - The width of the rail: 80 px.
 * @cssprop --adaptive-extended-rail-width - The width of the extended rail: 220 px.
 * @cssprop --adaptive-drawer-width - The width of the drawer, standing or modal: 360 px.
 * @cssstate bar - The navigation is a bar.
 * @cssstate rail - The navigation is a rail.
 * @cssstate extended-rail - The navigation is an extended rail.
 * @cssstate drawer - The navigation is a standing drawer.
 * @cssstate modal - The navigation is a modal drawer.
 * @cssstate none - No navigation is shown.
 * @fires {CustomEvent<NavigationChangeDetail>} navigation-change - The mode, `collapsed` or `drawerOpen` changed.
 */
export class AdaptiveScaffold extends ProviderElement {
  static override styles: CSSResultGroup = [
    sharedStyles,
    scrollerStyles,
    iconButtonStyles,
    providerStyles,
    regionStyles,
    sheetStyles,
    styles,
    pageScrollingStyles,
  ];

  /** How `primary-navigation` is shown. Adaptive. Unset, it is a bar, a rail, an extended rail or a drawer by size class. */
  @input(adaptive) declare navigation?: Adaptive<NavigationMode>;

  /** Offers a menu button at every width. */
  @input(flag, false) declare collapsible: boolean;

  /** Turns an extended rail or drawer into a rail. It is kept across resizes. */
  @input(flag, false) declare collapsed: boolean;

  /** Whether the modal drawer is open. It closes on a choice, a link, Back, Escape, the scrim and a change of mode. */
  @input(flag, false) declare drawerOpen: boolean;

  /** The body's share of the room that the two bodies have. Adaptive. Unset, each has half. */
  @input(adaptive) declare bodyRatio?: Adaptive<number>;

  /** Whether the bodies are side by side or stacked. Adaptive. Unset, they are stacked below `expanded`. */
  @input(adaptive) declare bodyOrientation?: Adaptive<BodyOrientation>;

  /** Whether each body scrolls itself, or the document scrolls and the navigation sticks. */
  @input(keyword(SCROLLINGS), 'panes') declare scrolling: Scrolling;

  /** Gives the body and its panes a scroll position for each entry of the browser's history, as a page has. */
  @input(flag, false) declare restoreScroll: boolean;

  /** A name under which `collapsed` is kept from one visit to the next. */
  @input(text) declare persist?: string;

  /** Lets the browser's Back close the modal drawer, and do nothing else. */
  @input(flag, false) declare browserHistory: boolean;

  /** Lets a drag from the start edge open the modal drawer. */
  @input(flag, false) declare swipeOpen: boolean;

  /** The name of the menu button and of the modal drawer. */
  @input(text, 'Menu') declare menuLabel: string;

  /** The name of the landmark around the FAB. */
  @input(text, 'Main action') declare fabLabel: string;

  /** The text of the skip link. */
  @input(text, 'Skip to content') declare skipLabel: string;

  readonly #states = new StatesController(this);
  readonly #motion = new MotionController(this, () => this.screen);
  readonly #slots: SlotsController = new SlotsController(this, () => this.#landmarks.lookForMain());
  readonly #landmarks = new LandmarksController(this, this.#slots);
  readonly #navigation = new NavigationController(this, this.#slots, this.#motion);
  readonly #fab = new FabController(this, this.#slots, () => this.#navigation.mode);
  readonly #bodies = new BodiesController(this, {
    slots: this.#slots,
    motion: this.#motion,
    defaultOrientation: () => defaultBodyOrientation(this.sizeClass),
  });
  readonly #heldWidth = new HeldWidth();
  readonly #navigationChange = new AnnouncerController<NavigationChangeDetail>(this, 'navigation-change');

  constructor() {
    super();
    new PersistController(this, {
      field: 'collapsed',
      get: () => this.collapsed,
      restore: (stored) => {
        if (typeof stored === 'boolean') this.collapsed = stored;
      },
    });
    new FocusController(this, (lost) => [
      ...this.#navigation.focusFallback(lost),
      ...this.#fab.focusFallback(lost),
      ...this.#bodyBoxes,
    ]);
    addOptionalBehaviours(this, this.#navigation, this.#fab);
  }

  /** The mode in force. With nothing in `primary-navigation` it is `none`. */
  get navigationMode(): NavigationMode {
    return this.#navigation.decideMode();
  }

  /** The element that scrolls the body, for routers. */
  get scroller(): Element {
    // A router may ask before the first update has come.
    if (!this.hasUpdated) this.performUpdate();
    return this.scrolling === 'page' ? pageScroller() : (this.#bodies.first ?? this);
  }

  /** Does what the menu button does: collapses or expands where there is room, else opens or closes the modal drawer. */
  toggleNavigation(): void {
    if (this.#navigation.canCollapse() && !this.drawerOpen) this.collapsed = !this.collapsed;
    else this.drawerOpen = !this.drawerOpen;
  }

  get #bodyBoxes(): (Element | null)[] {
    return [this.#bodies.first, this.#bodies.second];
  }

  protected override update(changed: PropertyValues): void {
    const { mode } = this.#navigation;
    this.#states.set(mode, this.scrolling);
    super.update(changed);
    this.#navigationChange.announce({ mode, collapsed: this.collapsed, drawerOpen: this.drawerOpen });
  }

  protected override render(): TemplateResult {
    const { mode } = this.#navigation;
    const classes = { [mode]: true, standing: isStanding(mode), page: this.scrolling === 'page' };
    const heldWidth = this.measure === 'self' ? this.#heldWidth.styleFor(this.screen) : '';
    return html`
      ${probe}
      <div class="frame ${classMap(classes)}" .style=${heldWidth}>
        ${this.#renderTop()} ${this.#renderStart()} ${this.#bodies.render(this.#landmarks.bodyRole)}
        ${renderRegion('secondary')} ${renderRegion('bottom')} ${this.#fab.renderSnackbar()}
        <div id="leaving-bar" class="leaving-bar"></div>
      </div>
      ${this.#navigation.drawer.render()}
    `;
  }

  #renderTop(): TemplateResult {
    return html`
      <div id="top-navigation" class="top-navigation" part="top-navigation" role=${this.#landmarks.topRole ?? nothing}>
        <a class="skip-link" part="skip-link" href="#body" ?hidden=${!this.#landmarks.bodyRole} @click=${this.#onSkip}>
          ${this.skipLabel}
        </a>
        <slot name="top-navigation"></slot>
      </div>
    `;
  }

  #renderStart(): TemplateResult {
    const fab = this.#fab.render(this.fabLabel);
    const { leavesRail } = this.#fab;
    return html`
      ${leavesRail ? fab : nothing}
      <div id="start-column" class="start-column">
        ${renderMenuButton(this.#navigation.menuFor(this))} ${leavesRail ? nothing : fab}
        <div id="primary-navigation" class="primary-navigation" part="primary-navigation">
          ${this.#navigation.drawer.hasNavigation ? nothing : html`<slot name="primary-navigation"></slot>`}
        </div>
      </div>
    `;
  }

  #onSkip(event: Event): void {
    // Following the link would change the address, which is the router's.
    event.preventDefault();
    focusFirst(this.#bodyBoxes);
  }
}

define('adaptive-scaffold', AdaptiveScaffold);

declare global {
  interface HTMLElementTagNameMap {
    'adaptive-scaffold': AdaptiveScaffold;
  }
}
