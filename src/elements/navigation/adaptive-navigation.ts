import { html, LitElement, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { FocusController } from '../../controllers/focus-controller.js';
import { MemberController, MembersController } from '../../controllers/members-controller.js';
import { MotionController } from '../../controllers/motion-controller.js';
import { stagger } from '../../controllers/motion.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import type { Adaptive } from '../../core/adaptive-value.js';
import { defaultNavigation, NAVIGATION_MODES, type NavigationMode } from '../../core/navigation-mode.js';
import { adaptive, flag, keyword, text } from '../../core/readers.js';
import { SOURCE } from '../../core/screen-info.js';
import { ScreenController } from '../../screen/screen-controller.js';
import { sharedStyles } from '../../styles/shared.styles.js';
import { scaffoldContext } from '../contexts.js';
import { define } from '../define.js';
import { input, resolveInput } from '../input.js';
import { styles } from './adaptive-navigation.styles.js';
import { BarController } from './bar-controller.js';
import { ChildStylesController } from './child-styles-controller.js';
import { moveWithKeys } from './destination-keys.js';
import { InViewController } from './in-view-controller.js';
import { moveIndicator } from './indicator-motion.js';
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

export interface DestinationSelectDetail {
  value: string | undefined;
  href: string | undefined;
}

/**
 * A `nav` landmark that shows one set of destinations as a bar, a rail or a drawer.
 *
 * @tag adaptive-navigation
 * @slot - Destinations, headings, `<hr>` and spacers, also inside wrappers. A bar shows only the destinations.
 * @slot header - Above the destinations, except in a bar.
 * @slot footer - Below the destinations, except in a bar.
 * @csspart navigation - The landmark, which scrolls.
 * @csspart items - The box of the default slot.
 * @cssstate bar - It is shown as a bar.
 * @cssstate rail - It is shown as a rail.
 * @cssstate extended-rail - It is shown as an extended rail.
 * @cssstate drawer - It is shown as a drawer, standing or modal.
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

  /** Makes a bar leave as the content scrolls down. */
  @input(flag, false) declare hideOnScroll: boolean;

  /** The name of the landmark. */
  @input(text, 'Main') declare navigationLabel: string;

  /** The value of the selected destination. It may match none. Unset, the link that matches the location is selected. */
  @input(text, (navigation: AdaptiveNavigation) => navigation.impliedValue) declare value?: string;

  readonly #screen = new ScreenController(this);
  readonly #motion = new MotionController(this, () => this.#screen.value);
  readonly #states = new StatesController(this);
  readonly #selection = new SelectionController(this, () => this.#destinations);
  readonly #inView = new InViewController(this);
  readonly #bar = new BarController(
    this,
    () => this.#destinations,
    () => this.#recount(),
  );
  readonly #scaffold = new MemberController(this, scaffoldContext, {
    kind: 'navigation',
    element: this,
    fitsBar: () => this.#bar.fits(),
    hidesOnScroll: () => this.hideOnScroll,
  });
  readonly #owner: NavigationOwner = {
    view: () => this.#view,
    findSelected: () => this.#selection.find(),
    choose: (destination) => this.#onChoice(destination),
    destinationChanged: () => this.#onDestinationChange(),
  };
  readonly #members = new MembersController(this, navigationContext, this.#owner, () => this.#recount());

  #view?: NavigationView;
  /** The mode that a scaffold has given it. */
  #placedAs?: NavigationMode;
  #staggeredAs?: NavigationLook;

  constructor() {
    super();
    new SlotsController(this);
    new ChildStylesController(this, () => this.#members.all);
    new FocusController(this, () => [this]);
  }

  /** @internal The default of `value`. */
  get impliedValue(): string | undefined {
    return this.#selection.impliedValue;
  }

  /** Focuses the selected destination, or the first. */
  override focus(options?: FocusOptions): void {
    const candidates = [this.#view?.selected, ...this.#destinations];
    candidates.find((destination) => destination && !destination.disabled)?.focus(options);
  }

  get #destinations(): NavDestination[] {
    return this.#members.all.filter((destination) => !destination.hidden);
  }

  protected override update(changed: PropertyValues): void {
    const screen = this.#screen.value;
    const ownMode = resolveInput(this, 'mode', screen, keyword(NAVIGATION_MODES));
    this.#placedAs = this.#scaffold.owner?.modeOf(this);
    const mode = this.#placedAs ?? ownMode ?? defaultNavigation(screen);
    const look = mode === 'modal' ? 'drawer' : mode;
    const view = { look, selected: this.#selection.find(), leftOut: this.#bar.present(look === 'bar') };

    moveIndicator(this.#view, view, this.#motion.duration);
    this.#view = view;
    this.#inView.follow(view);
    this.#states.set(look, this.#placedAs && '_placed', this.#placedAs === 'modal' && 'modal');
    this.#staggerOnce(look);
    if (this.hasUpdated && changed.has('hideOnScroll')) this.#scaffold.owner?.recount();
    super.update(changed);
  }

  protected override render(): TemplateResult {
    return html`
      <nav
        id="navigation"
        class="${this.#placedAs ?? this.#view?.look} align-${this.alignment}"
        part="navigation"
        aria-label=${this.navigationLabel}
        @keydown=${this.#onKeydown}
      >
        <slot class="edge" name="header"></slot>
        <div class="items" part="items"><slot></slot></div>
        <slot class="edge" name="footer"></slot>
      </nav>
    `;
  }

  #staggerOnce(look: NavigationLook): void {
    const { measured, settings } = this.#screen.value[SOURCE];
    if (!this.stagger || !measured || look === this.#staggeredAs || this.#destinations.length === 0) return;
    this.#staggeredAs = look;
    stagger(this.#destinations, settings.transitionDuration);
  }

  #recount(): void {
    this.requestUpdate();
    this.#scaffold.owner?.recount();
  }

  #onDestinationChange(): void {
    this.#selection.reconsider();
    this.#recount();
  }

  #onChoice(destination: NavDestination): boolean {
    const isAllowed = this.#selection.choose(destination);
    if (this.#placedAs) this.#scaffold.owner?.closeDrawer();
    return isAllowed;
  }

  #onKeydown(event: KeyboardEvent): void {
    moveWithKeys(event, this.#destinations);
  }
}

define('adaptive-navigation', AdaptiveNavigation);

declare global {
  interface HTMLElementTagNameMap {
    'adaptive-navigation': AdaptiveNavigation;
  }
}
