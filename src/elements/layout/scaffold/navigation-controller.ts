import type { ReactiveController } from 'lit';
import type { FocusCandidate } from '../../../controllers/focus.js';
import { MembersController } from '../../../controllers/members-controller.js';
import { modalWithin } from '../../../controllers/modals.js';
import type { MotionController } from '../../../controllers/motion-controller.js';
import type { SlotsController } from '../../../controllers/slots-controller.js';
import { collapse, defaultNavigation, isStanding, isWide, NAVIGATION_MODES } from '../../../core/navigation-mode.js';
import type { NavigationMode } from '../../../core/navigation-mode.js';
import { keyword } from '../../../core/readers.js';
import { byId, isWithin, slotWithin } from '../../../screen/tree.js';
import { scaffoldContext } from '../../contexts.js';
import type { AppBarMember, Menu, NavigationMember, ScaffoldMember, ScaffoldOwner } from '../../contexts.js';
import { resolveInput } from '../../input.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';
import { DrawerController } from './drawer-controller.js';
import { animateModeChange } from './mode-motion.js';

const PRIMARY = 'primary-navigation';

/** Decides how a scaffold shows its navigation, and tells the navigation and the app bars inside it. */
export class NavigationController implements ReactiveController {
  readonly drawer: DrawerController;

  /** The mode of the update in progress, or else of the last. */
  mode: NavigationMode = 'none';

  readonly #host: AdaptiveScaffold;
  readonly #slots: SlotsController;
  readonly #motion: MotionController;
  readonly #members: MembersController<ScaffoldOwner, ScaffoldMember>;
  #modeBefore: NavigationMode = 'none';

  constructor(host: AdaptiveScaffold, slots: SlotsController, motion: MotionController) {
    this.#host = host;
    this.#slots = slots;
    this.#motion = motion;
    this.drawer = new DrawerController(host, () => this.#navigations().map(({ element }) => element));
    this.#members = new MembersController(host, scaffoldContext, {
      modeOf: (navigation) => this.#modeOf(navigation),
      menuFor: (appBar) => this.menuFor(appBar),
      openDrawer: () => {
        host.drawerOpen = true;
      },
      closeDrawer: () => this.drawer.close(),
      recount: () => host.requestUpdate(),
    });
    host.addController(this);
  }

  /** The mode that the scaffold's settings and size call for now. */
  decideMode(): NavigationMode {
    // A scaffold that has been removed has lost its members, and would decide by their absence.
    if (this.#host.hasUpdated && !this.#host.isConnected) return this.mode;
    const uncollapsed = this.#uncollapsedMode();
    const mode = this.#host.collapsed ? collapse(uncollapsed) : uncollapsed;
    return !isStanding(mode) && this.#dialogInNavigation() ? 'rail' : mode;
  }

  /** Whether the navigation is a bar that is to leave as the content scrolls down. */
  get barHidesOnScroll(): boolean {
    return this.mode === 'bar' && this.#navigations().some((navigation) => navigation.hidesOnScroll());
  }

  canCollapse(): boolean {
    return isWide(this.#uncollapsedMode());
  }

  /** Every app bar at the top gets the button, since a slot layout may choose among several. Failing one, the scaffold does. */
  menuFor(element: Element): Menu | undefined {
    const host = this.#host;
    const isOffered = this.mode === 'modal' || (host.collapsible && this.mode !== 'none');
    if (!isOffered) return undefined;
    const appBars = this.#appBars().map((appBar) => appBar.element);
    const carriers: Element[] = appBars.length > 0 ? appBars : [host];
    if (!carriers.includes(element)) return undefined;
    return { label: host.menuLabel, expanded: host.drawerOpen || isWide(this.mode), toggle: this.#toggle };
  }

  /** Focus passes between the navigation and the menu button, since one of them shows when the other goes. */
  focusFallback(lost: Element): FocusCandidate[] {
    if (!lost.matches('[part=menu-button]') && slotWithin(this.#host, lost) !== PRIMARY) return [];
    return [
      ...this.#appBars().map((appBar) => appBar.menuButton()),
      byId(this.#host, 'menu-button'),
      ...this.#navigations().map(({ element }) => element),
      ...this.#slots.shownIn(PRIMARY),
    ];
  }

  hostUpdate(): void {
    this.#modeBefore = this.mode;
    this.mode = this.decideMode();
    if (this.mode === 'rail') this.#dialogInNavigation()?.addEventListener('close', this.#update, { once: true });
    this.drawer.present({
      mode: this.mode,
      modeChanged: this.mode !== this.#modeBefore,
      isEmpty: !this.#slots.has(PRIMARY),
      duration: this.#motion.duration,
    });
  }

  hostUpdated(): void {
    if (this.mode === this.#modeBefore) return;
    animateModeChange(this.#host, { from: this.#modeBefore, to: this.mode, duration: this.#motion.duration });
  }

  #uncollapsedMode(): NavigationMode {
    const { screen } = this.#host;
    const chosen = resolveInput(this.#host, 'navigation', screen, keyword(NAVIGATION_MODES));
    if (!this.#slots.has(PRIMARY)) return 'none';
    if (chosen) return chosen;
    const usual = defaultNavigation(screen);
    return usual === 'bar' && !this.#fitsBar() ? 'modal' : usual;
  }

  /** A user's own markup does not know how to be a bar. */
  #fitsBar(): boolean {
    const navigations = this.#navigations();
    const isOrHoldsNavigation = (child: Element): boolean =>
      navigations.some(({ element }) => isWithin(element, child)) ||
      // It cannot join before it is defined, and the first-paint stylesheet has already made it a bar.
      child.matches('adaptive-navigation:not(:defined)');
    return this.#slots.shownIn(PRIMARY).every(isOrHoldsNavigation) && navigations.every((each) => each.fitsBar());
  }

  /** A bar or a closed drawer would hide such a dialog, so the navigation stays a rail until that has closed. */
  #dialogInNavigation(): Element | undefined {
    return isStanding(this.mode) ? modalWithin(byId(this.#host, PRIMARY)) : undefined;
  }

  #modeOf(navigation: Element): NavigationMode | undefined {
    if (slotWithin(this.#host, navigation) !== PRIMARY) return undefined;
    // A navigation that renders first would otherwise render all its destinations twice.
    if (!this.#host.hasUpdated) return this.decideMode();
    return this.drawer.hasNavigation ? 'modal' : this.mode;
  }

  #navigations(): NavigationMember[] {
    return this.#membersIn(PRIMARY).filter((member) => member.kind === 'navigation');
  }

  #appBars(): AppBarMember[] {
    return this.#membersIn('top-navigation').filter((member) => member.kind === 'app-bar');
  }

  #membersIn(slot: string): ScaffoldMember[] {
    const content = this.#slots.shownIn(slot);
    return this.#members.all.filter(({ element }) => content.some((child) => isWithin(element, child)));
  }

  readonly #toggle = (): void => this.#host.toggleNavigation();
  readonly #update = (): void => this.#host.requestUpdate();
}
