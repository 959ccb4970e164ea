import { html, LitElement, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { AnnouncerController } from '../../controllers/announcer-controller.js';
import { FocusController } from '../../controllers/focus-controller.js';
import { focusedElement } from '../../controllers/focus.js';
import { MemberController, MembersController } from '../../controllers/members-controller.js';
import { modalWithin } from '../../controllers/modals.js';
import { move } from '../../controllers/motion.js';
import { reveal } from '../../controllers/reveal.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import { flag, text } from '../../core/readers.js';
import { byId, isWithin } from '../../screen/tree.js';
import { sharedStyles } from '../../styles/shared.styles.js';
import { feedbackStyles } from '../controls/feedback.js';
import { define } from '../define.js';
import { input } from '../input.js';
import type { OpenChangeDetail } from '../open-change.js';
import { ApproachController } from './approach-controller.js';
import { isMarkedCurrent } from './destination-link.js';
import { FlyoutController } from './flyout-controller.js';
import { announceTogether } from './group-announcements.js';
import { isStacked, partName, renderFace, targetClasses } from './item-face.js';
import { itemHostStyles, itemStyles } from './item.styles.js';
import { destinationsOf, type NavigationItem } from './items.js';
import type { NavDestination } from './nav-destination.js';
import { styles } from './nav-group.styles.js';
import { navigationContext, type NavigationLook, type NavigationOwner } from './navigation-context.js';

/**
 * Destinations under one label. In a drawer or extended rail it is a disclosure. In a rail or bar it is one item, which
 * shows its destinations in a flyout. A group inside a group is always a disclosure.
 *
 * @tag nav-group
 * @slot - Destinations, groups, headings and `<hr>`.
 * @slot icon - The icon, 24 px.
 * @csspart target - The button.
 * @csspart indicator - The pill behind the group, while it stands for the selected destination.
 * @csspart icon - The box of the icon.
 * @csspart label - The box of the label.
 * @csspart selected - The target and the indicator, while the group stands for the selected destination.
 * @csspart arrow - The chevron of a disclosure.
 * @csspart items - The box of the default slot, which a disclosure indents.
 * @csspart flyout - The same box, while it is a flyout.
 * @cssstate bar - It is an item of a bar.
 * @cssstate rail - It is an item of a rail.
 * @cssstate open - Its destinations show.
 * @cssstate selected - It holds the selected destination.
 * @fires {CustomEvent<OpenChangeDetail>} open-change - The group opened or closed, for whatever reason.
 */
export class NavGroup extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, feedbackStyles, itemHostStyles, itemStyles, styles];

  /** The name of the group. */
  @input(text, '') declare label: string;

  /** Whether its destinations show. A disclosure opens when it gets the selection, and a change of mode closes a flyout. */
  @input(flag, false) declare open: boolean;

  readonly #navigation = new MemberController(this, navigationContext, this);
  readonly #owner: NavigationOwner = {
    view: () => ({ look: this.#isFlyout ? 'drawer' : this.#look, selected: this.#held }),
    findSelected: () => this.#findSelected(),
    duration: () => this.#navigation.owner?.duration() ?? 0,
    choose: (destination) => this.#onChoice(destination),
    destinationChanged: () => this.#onDestinationChange(),
    badgeChanged: () => this.#navigation.owner?.badgeChanged(),
  };
  readonly #members = new MembersController(this, navigationContext, this.#owner, () => this.#onDestinationChange());
  readonly #states = new StatesController(this);
  readonly #approach = new ApproachController(this);
  readonly #openChange = new AnnouncerController<OpenChangeDetail>(this, 'open-change');

  #look: NavigationLook = 'drawer';
  /** The selected destination, if it is in this group. */
  #held?: NavDestination;
  /** How the disclosure was left when the group became a flyout. */
  #wasDisclosed = false;

  constructor() {
    super();
    new SlotsController(this);
    new FocusController(this, () => [this]);
    new FlyoutController(this, () => (this.#isFlyout && this.open ? this.#look : undefined));
    announceTogether(this, () => this.#navigation.owner);
  }

  /** Whether the current destination is in this group. */
  get selected(): boolean {
    return this.#holds(this.#findSelected());
  }

  /** @internal The destinations and groups that are directly in it. */
  get items(): NavigationItem[] {
    return this.#members.all.filter((item) => !item.hidden);
  }

  /** Focuses the button. */
  override focus(options?: FocusOptions): void {
    byId(this, 'target')?.focus(options);
  }

  /** Opens or closes the group, as a user would. */
  override click(): void {
    byId(this, 'target')?.click();
  }

  get #isFlyout(): boolean {
    return isStacked(this.#look);
  }

  get #isIndicated(): boolean {
    return this.#held !== undefined && (this.#isFlyout || !this.open);
  }

  get #isLeftOut(): boolean {
    return this.#navigation.owner?.view()?.leftOut?.has(this) ?? false;
  }

  protected override update(changed: PropertyValues): void {
    const { owner } = this.#navigation;
    const view = owner?.view();
    // Both may set `open`, and the second goes by the new look.
    this.#followLook(view?.look ?? 'drawer');
    this.#followSelection(owner ? view?.selected : this.#findSelected());
    if (!this.open) this.#moveFocusToButton();

    this.#states.set(
      this.#isFlyout && this.#look,
      this.open && 'open',
      this.#held && 'selected',
      this.#isLeftOut && '_left-out',
    );
    super.update(changed);
    this.#openChange.announce({ open: this.open });
  }

  protected override render(): TemplateResult {
    const classes = targetClasses({
      look: this.#look,
      isIndicated: this.#isIndicated,
      hasLabel: this.label !== '',
      isLeftOut: this.#isLeftOut,
    });
    return html`
      <button
        id="target"
        class=${classMap(classes)}
        part=${partName('target', this.#isIndicated)}
        aria-label=${this.getAttribute('aria-label') ?? nothing}
        aria-expanded=${this.open}
        aria-controls="items"
        aria-current=${this.#isIndicated ? 'true' : nothing}
        @click=${this.#onToggle}
      >
        ${renderFace({
          icon: html`<slot name="icon"></slot>`,
          label: this.label,
          trailing: html`<div class="arrow" part="arrow" ?hidden=${this.#isFlyout}></div>`,
          isIndicated: this.#isIndicated,
          hasFeedback: this.#approach.isApproached,
        })}
      </button>
      <div
        id="items"
        class=${this.#isFlyout ? 'flyout' : 'disclosure'}
        part=${this.#isFlyout ? 'items flyout' : 'items'}
        role="group"
        aria-labelledby="target"
        ${reveal(this.open && !this.#isLeftOut)}
      >
        <slot></slot>
      </div>
    `;
  }

  /** A flyout never outlives its mode. A disclosure comes back as it was left, or open if it has the selection. */
  #followLook(look: NavigationLook): void {
    if (look === this.#look) return;
    const wasFlyout = this.#isFlyout;
    this.#look = look;
    if (!wasFlyout) this.#wasDisclosed = this.open;
    if (this.#isFlyout) this.open = false;
    else if (wasFlyout) this.open = this.#wasDisclosed || this.#held !== undefined;
  }

  #followSelection(selected: NavDestination | undefined): void {
    const held = this.#holds(selected) ? selected : undefined;
    if (held && held !== this.#held && !this.#isFlyout) this.open = true;
    this.#held = held;
  }

  #moveFocusToButton(): void {
    const box = byId(this, 'items');
    if (box?.hidden || !isWithin(focusedElement(), box) || modalWithin(box)) return;
    this.focus({ preventScroll: true });
  }

  #holds(destination: NavDestination | undefined): boolean {
    return destination !== undefined && destinationsOf(this.items).includes(destination);
  }

  #findSelected(): NavDestination | undefined {
    const { owner } = this.#navigation;
    return owner ? owner.findSelected() : destinationsOf(this.items).find(isMarkedCurrent);
  }

  #onToggle(): void {
    this.open = !this.open;
    const duration = this.#owner.duration();
    if (this.open) move(byId(this, 'items'), { opacity: 0 }, { duration });
  }

  #onChoice(destination: NavDestination): boolean {
    if (this.#isFlyout) this.open = false;
    return this.#navigation.owner?.choose(destination) ?? true;
  }

  #onDestinationChange(): void {
    // The navigation first, so that the group renders by its new view.
    this.#navigation.owner?.destinationChanged();
    this.requestUpdate();
  }
}

define('nav-group', NavGroup);

declare global {
  interface HTMLElementTagNameMap {
    'nav-group': NavGroup;
  }
}
