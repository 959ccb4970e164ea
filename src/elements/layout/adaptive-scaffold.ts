import type { Adaptive } from '../../core/adaptive-value.js';
import { defaultNavigation, isWide, MAX_BAR_DESTINATIONS, NAVIGATION_MODES, type NavigationMode } from '../../core/navigation-mode.js';
import { isRoomy } from '../../core/scales.js';
import { SOURCE } from '../../core/screen-info.js';
import { flag, keyword, text } from '../../core/values.js';
import { listen, whileChosen } from '../../screen/connection.js';
import { provide } from '../../screen/context.js';
import { pathOf, slotWithin } from '../../screen/tree.js';
import { base, iconButtons } from '../../styles/shared.styles.js';
import { sheetStyles } from '../../styles/sheet.styles.js';
import { scaffoldContext, type ScaffoldHead, type ScaffoldMember } from '../base/contexts.js';
import { define } from '../base/define.js';
import { assign, create, iconButton, place, slot } from '../base/dom.js';
import { join } from '../base/family.js';
import { focusFirst } from '../base/focus.js';
import { adaptive, input } from '../base/input.js';
import { settled } from '../base/settled.js';
import { createSheet } from '../base/sheet.js';
import { styles } from './adaptive-scaffold.styles.js';
import { holdWidth } from './held-width.js';
import { animateModeChange } from './mode-motion.js';
import { providerStyles } from './provider-element.styles.js';
import { RegionLayout } from './region-layout.js';
import { regionStyles } from './region-layout.styles.js';
import { watchStickyRegions } from './sticky-regions.js';

const SCROLLINGS = ['panes', 'page'] as const;
export type Scrolling = (typeof SCROLLINGS)[number];

export interface NavigationChangeDetail {
  mode: NavigationMode;
  collapsed: boolean;
  drawerOpen: boolean;
}

const PRIMARY = 'primary-navigation';

/**
 * The app shell. It fills the window, and shows one navigation as a bar, a rail or a drawer to suit its width.
 *
 * @tag adaptive-scaffold
 * @slot fab - Heads a rail or drawer, and otherwise floats at the bottom end.
 * @csspart fab - The box of that slot.
 * @csspart drawer - The modal drawer's surface.
 * @csspart scrim - What covers the page behind it.
 * @csspart menu-button - The scaffold's own menu button, for when it has no top app bar.
 * @csspart skip-link - The link to the body.
 * @cssstate bar - The navigation is a bar.
 * @cssstate rail - The navigation is a rail.
 * @cssstate extended-rail - The navigation is an extended rail.
 * @cssstate drawer - The navigation is a standing drawer.
 * @cssstate modal - The navigation is a modal drawer.
 * @cssstate none - No navigation is shown.
 * @fires {CustomEvent<NavigationChangeDetail>} navigation-change - The mode, `collapsed` or `drawerOpen` changed.
 */
export class AdaptiveScaffold extends RegionLayout {
  static override styles = [base, iconButtons, providerStyles, regionStyles, sheetStyles, styles];

  /** How `primary-navigation` is shown. Adaptive. Unset, it is a bar, a rail, an extended rail or a drawer by size class. */
  @input(adaptive) declare navigation?: Adaptive<NavigationMode>;

  /** Offers a menu button at every width. */
  @input(flag) declare collapsible: boolean;

  /** Turns an extended rail or drawer into a rail. It is kept across resizes. */
  @input(flag) declare collapsed: boolean;

  /** Whether the modal drawer is open. It closes on a choice, Escape, the scrim and a change of mode. */
  @input(flag) declare drawerOpen: boolean;

  /** Whether each body scrolls itself, or the document scrolls and the navigation sticks. */
  @input(keyword(SCROLLINGS), 'panes') declare scrolling: Scrolling;

  /** The name of the menu button and of the modal drawer. */
  @input(text, 'Menu') declare menuLabel: string;

  /** The name of the landmark around the FAB. */
  @input(text, 'Main action') declare fabLabel: string;

  /** The text of the skip link. */
  @input(text, 'Skip to content') declare skipLabel: string;

  readonly #outerScaffold = join(this, scaffoldContext);
  readonly #skipLink = create('a', { part: 'skip-link', href: '#body' });
  /** @internal */
  readonly menuButton = iconButton('menu', () => this.toggleNavigation());
  readonly #fab = create('section', { part: 'fab' }, slot('fab'));
  readonly #navigationSlot = this.regionBoxes[1].firstChild as HTMLSlotElement;
  readonly #start = create('div', { id: '_start' }, this.menuButton, this.#fab, this.regionBoxes[1]);
  readonly #drawer = createSheet(this, 'drawer', () => (this.drawerOpen = false));
  readonly #standIn = create('div', { id: '_standIn' });
  readonly #watchSticky = whileChosen(this, (signal) => watchStickyRegions(this, this.regionBoxes, signal));
  readonly #holdWidth = holdWidth(this.outerFrame);
  /** The mode as last rendered. */
  #mode?: NavigationMode;
  #wasMeasured = false;
  #pageHasMain = false;

  constructor() {
    super();
    const [top, , secondary, bottom] = this.regionBoxes;
    this.firstBody.id = 'body';
    this.#skipLink.onclick = (event) => {
      // Following the link would change the address, which is the router's.
      event.preventDefault();
      focusFirst(super.refuge());
    };
    // A user's own markup has no other way to tell of a choice.
    this.#navigationSlot.onclick = (event) => {
      if (event.composedPath().some((node) => (node as HTMLAnchorElement).href) && !this.#navigations()[0]) this.drawerOpen = false;
    };
    top.prepend(this.#skipLink);
    this.outerFrame.append(top, this.#start, this.bodies, secondary, bottom, this.#standIn);
    provide<ScaffoldHead>(this, scaffoldContext, this);
    // A router may bring a main landmark at any time. It matters by the time the keyboard gets here.
    listen(this, 'focusin', () => this.#findMain());
  }

  /** The mode in force. With nothing in `primary-navigation` it is `none`. */
  get navigationMode(): NavigationMode {
    const mode = this.#fullMode();
    return this.collapsed && isWide(mode) ? 'rail' : mode;
  }

  /** The element that scrolls the body, for routers. */
  get scroller(): Element {
    return this.scrolling === 'page' ? document.scrollingElement! : this.firstBody;
  }

  /** Does what the menu button does: collapses or expands where there is room, else opens or closes the modal drawer. */
  toggleNavigation(): void {
    if (isWide(this.#fullMode()) && !this.drawerOpen) this.collapsed = !this.collapsed;
    else this.drawerOpen = !this.drawerOpen;
  }

  /** @internal */
  modeOf(navigation: Element): NavigationMode | undefined {
    if (slotWithin(this, navigation) === PRIMARY) return this.regionBoxes[1].firstChild ? this.#mode : 'modal';
  }

  /** @internal */
  renderMenu(owner: ScaffoldMember): void {
    const mode = this.#mode;
    const shown = (mode === 'modal' || (this.collapsible && mode !== 'none')) && this.#menuOwners().includes(owner);
    assign(owner.menuButton!, { hidden: !shown, ariaLabel: this.menuLabel, ariaExpanded: `${this.drawerOpen || isWide(mode)}` });
  }

  /** @internal */
  override readChildren(): void {
    super.readChildren();
    this.#findMain();
  }

  /** @internal Focus passes between the navigation and the menu button, since one of them shows when the other goes. */
  override refuge(lost?: Element): Element[] {
    const fromNavigation = lost?.matches('.menu-button') || slotWithin(this, lost!) === PRIMARY;
    return [...(fromNavigation ? [...this.#menuOwners().map((owner) => owner.menuButton!), ...this.#navigations(), ...this.shownIn(PRIMARY)] : []), ...super.refuge()];
  }

  /** @internal */
  protected override stacksByDefault(): boolean {
    return !isRoomy(this.sizeClass);
  }

  /** @internal */
  protected override render(): void {
    super.render();
    const [top, primary] = this.regionBoxes;
    const [present, dialog, drawer] = this.#drawer;
    const before = this.#mode;
    const mode = (this.#mode = this.navigationMode);
    const { measured } = this.screen[SOURCE];
    if ((this.#wasMeasured && mode !== before) || (measured && (isWide(mode) || !this.shownIn(PRIMARY)[0]))) this.drawerOpen &&= false;
    const { collapsed, drawerOpen, scrolling } = this;
    // The navigation stays in the drawer until that has slid away.
    const inDrawer = mode === 'modal' || drawerOpen || (!dialog.hidden && mode === before);
    this.#wasMeasured = measured;

    const isMain = !this.#pageHasMain && !this.#outerScaffold();
    assign(this.#skipLink, { hidden: !isMain, text: this.skipLabel });
    assign(this.bodies, { role: isMain ? 'main' : null });
    assign(top, { role: isMain && !this.shownIn('top-navigation').some((child) => child.matches('header,:has(header)')) ? 'banner' : null });
    assign(this.#fab, { hidden: !this.shownIn('fab')[0], ariaLabel: this.fabLabel });
    this.renderMenu(this);
    this.addStates(mode, scrolling);
    assign(this.outerFrame, { className: `${mode} ${scrolling}` });
    this.#watchSticky(scrolling === 'page');
    this.#holdWidth(this.measure === 'self' && this.screen);

    place(this.#navigationSlot, inDrawer ? drawer : primary);
    assign(dialog, { ariaLabel: this.menuLabel });
    // With the navigation gone from it, the drawer does not linger.
    const opened = present(drawerOpen, 'start', this.screen, inDrawer ? this.motionTime : 0);
    if (opened) void settled().then(() => focusFirst(this.#navigations()));

    this.announce('navigation-change', { mode, collapsed, drawerOpen });
    if (mode !== before) animateModeChange([this.bodies, primary, this.#standIn], before, mode, this.screen, this.motionTime);
  }

  /** The mode if it were not collapsed. */
  #fullMode(): NavigationMode {
    const chosen = this.adapt('navigation', keyword(NAVIGATION_MODES));
    const content = this.shownIn(PRIMARY);
    const navigations = this.#navigations();
    const fitsBar =
      navigations.every((navigation) => navigation.destinationCount! <= MAX_BAR_DESTINATIONS) &&
      content.every((child) => child.localName === 'adaptive-navigation' || navigations.some((navigation) => pathOf(navigation).includes(child)));
    return content[0] ? (chosen ?? defaultNavigation(this.screen, fitsBar)) : 'none';
  }

  #members(tag: string, slotName: string): ScaffoldMember[] {
    const content = this.shownIn(slotName);
    return [...this.members].filter((member) => member.localName === tag && content.some((child) => pathOf(member).includes(child)));
  }

  #navigations(): ScaffoldMember[] {
    return this.#members('adaptive-navigation', PRIMARY);
  }

  /** Every bar at the top, since a slot layout may choose among several. Without one, the scaffold itself. */
  #menuOwners(): ScaffoldMember[] {
    const bars = this.#members('top-app-bar', 'top-navigation');
    return bars[0] ? bars : [this];
  }

  #findMain(): void {
    const found = !!document.querySelector('main,[role=main]');
    if (found !== this.#pageHasMain) this.requestUpdate();
    this.#pageHasMain = found;
  }
}

define('adaptive-scaffold', AdaptiveScaffold);

declare global {
  interface HTMLElementTagNameMap {
    'adaptive-scaffold': AdaptiveScaffold;
  }
}
