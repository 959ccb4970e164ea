import type { Adaptive } from '../../core/adaptive-value.js';
import { defaultNavigation, NAVIGATION_MODES, type NavigationMode } from '../../core/navigation-mode.js';
import { SOURCE } from '../../core/screen-info.js';
import { flag, keyword, text } from '../../core/values.js';
import { whileConnected } from '../../screen/connection.js';
import { provide } from '../../screen/context.js';
import { ScreenController } from '../../screen/screen-controller.js';
import { base } from '../../styles/shared.styles.js';
import { scaffoldContext } from '../base/contexts.js';
import { define } from '../base/define.js';
import { assign, create, part, slot } from '../base/dom.js';
import { join } from '../base/family.js';
import { adaptive, input } from '../base/input.js';
import { KitElement } from '../base/kit-element.js';
import { stagger } from '../base/motion.js';
import { childStyles, styles } from './adaptive-navigation.styles.js';
import { destinationAt, watchLocation } from './current-location.js';
import { moveWithKeys } from './destination-keys.js';
import { moveIndicator } from './indicator-motion.js';
import type { NavDestination } from './nav-destination.js';
import { navigationContext, type NavigationHead } from './navigation-context.js';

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
export class AdaptiveNavigation extends KitElement {
  static override styles = [base, styles];

  /** How it is shown outside a scaffold. Adaptive. Unset, it follows the size class as a scaffold does. */
  @input(adaptive) declare mode?: Adaptive<NavigationMode>;

  /** Where the destinations gather in a rail or drawer. */
  @input(keyword(ALIGNMENTS), 'start') declare alignment: Alignment;

  /** Makes the destinations enter one after another, at first and on each change of mode. */
  @input(flag) declare stagger: boolean;

  /** The name of the landmark. */
  @input(text, 'Main') declare navigationLabel: string;

  /** The value of the selected destination. It may match none. Unset, the link that matches the location is selected. */
  @input(text, (navigation: AdaptiveNavigation) => navigation.findCurrent()?.value) declare value?: string;

  /** @internal */
  declare shownAs?: NavigationMode;
  /** @internal The selected destination, as last rendered. */
  declare current?: NavDestination;
  /** @internal */
  destinationCount = 0;
  /** @internal */
  protected override surroundings = new ScreenController(this);
  readonly #scaffold = join(this, scaffoldContext);
  readonly #landmark = create('nav', { part: 'navigation' }, slot('header'), part('items', slot()), slot('footer'));
  /** The value of a link that the user followed. It stands only until the location or the router has its say. */
  #followed?: string;
  #staggeredAs?: NavigationMode;

  constructor() {
    super();
    this.#landmark.onkeydown = (event) => moveWithKeys(event, this.#destinations());
    this.shadowRoot!.append(this.#landmark);
    provide<NavigationHead>(this, navigationContext, this);
    whileConnected(this, (signal) => {
      watchLocation(() => this.relocate(), signal);
      // `::slotted` cannot reach into wrappers, so the children's styles go to the tree that they are in.
      const sheets = (this.getRootNode() as Document).adoptedStyleSheets;
      if (sheets && !sheets.includes(childStyles.styleSheet!)) sheets.push(childStyles.styleSheet!);
    });
  }

  /** Focuses the selected destination, or the first. */
  override focus(options?: FocusOptions): void {
    [this.current, ...this.#destinations()].find((each) => each && !each.disabled)?.focus(options);
  }

  /** @internal */
  choose({ value, linkAddress, ownLink }: NavDestination): boolean {
    const allowed = this.fireOwn('destination-select', { value, href: linkAddress }, true);
    const scaffold = this.#scaffold();
    if (scaffold?.modeOf(this)) scaffold.drawerOpen = false;

    if (allowed && value !== this.value) {
      this.#followed = ownLink || (linkAddress && this.given.value === this.#followed) ? value : undefined;
      this.value = value;
      this.fireOwn('input');
      this.fireOwn('change');
      // A router that marks its links decides, and may yet refuse to go.
      if (this.current?.linkIsCurrent) this.relocate();
    }
    // A page that routes by itself may have changed the location, and not every browser tells of that.
    this.requestUpdate();
    return allowed;
  }

  /** @internal */
  relocate(): void {
    if (this.given.value === this.#followed) this.value = undefined;
    this.#followed = undefined;
    this.requestUpdate();
  }

  /** @internal */
  findCurrent(): NavDestination | undefined {
    const destinations = this.#destinations();
    const { value } = this.given;
    return destinations.find((each) => each.linkIsCurrent) ?? (value === undefined ? destinationAt(destinations) : destinations.find((each) => each.value === value));
  }

  /** @internal */
  refuge(): Element[] {
    return [this];
  }

  /** @internal */
  protected render(): void {
    const screen = this.surroundings.value;
    const own = this.adapt('mode', keyword(NAVIGATION_MODES));
    const placed = this.#scaffold()?.modeOf(this);
    const mode = placed ?? own ?? defaultNavigation(screen, true);
    const shownAs = mode === 'modal' ? 'drawer' : mode;
    const current = this.findCurrent();
    const destinations = this.#destinations();

    this.addStates(shownAs, placed && '_placed', placed === 'modal' && placed);
    const from = shownAs === this.shownAs ? this.current : undefined;
    if (current && current !== from) moveIndicator(from, current, this.motionTime);
    if (destinations.length !== this.destinationCount) this.#scaffold()?.requestUpdate();
    this.shownAs = shownAs;
    this.current = current;
    this.destinationCount = destinations.length;
    assign(this.#landmark, { className: `${placed ?? shownAs} ${this.alignment}`, ariaLabel: this.navigationLabel });

    const { measured, settings } = screen[SOURCE];
    if (this.stagger && destinations[0] && measured && this.#staggeredAs !== shownAs) {
      this.#staggeredAs = shownAs;
      stagger(destinations, settings.transitionDuration);
    }
  }

  #destinations(): NavDestination[] {
    return ([...this.members] as NavDestination[]).filter((destination) => !destination.hidden);
  }
}

define('adaptive-navigation', AdaptiveNavigation);

declare global {
  interface HTMLElementTagNameMap {
    'adaptive-navigation': AdaptiveNavigation;
  }
}
