import { html, LitElement, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { FocusController } from '../../controllers/focus-controller.js';
import { isModified } from '../../controllers/input-events.js';
import { MemberController } from '../../controllers/members-controller.js';
import { isText, SlotsController } from '../../controllers/slots-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import { flag, text } from '../../core/readers.js';
import { byId } from '../../screen/tree.js';
import { sharedStyles } from '../../styles/shared.styles.js';
import { feedbackStyles } from '../controls/feedback.js';
import { define } from '../define.js';
import { input } from '../input.js';
import { childLinkOf, isMarkedCurrent, linkOf, opensElsewhere } from './destination-link.js';
import { styles } from './nav-destination.styles.js';
import { navigationContext } from './navigation-context.js';

/**
 * One place to go: the same element is the bar item, the rail item and the drawer item. It is a button; with `href`, a
 * link; and with a child `<a>`, such as a router's, that link covers it and its `aria-current` selects it.
 *
 * @tag nav-destination
 * @slot - The label, or a link with the label in it.
 * @slot icon - The icon, 24 px.
 * @slot selected-icon - Takes the icon's place while selected.
 * @csspart target - The button or link.
 * @csspart indicator - The pill behind a selected destination.
 * @csspart icon - The box of the icon.
 * @csspart label - The box of the label.
 * @csspart badge - The badge.
 * @cssstate selected - The destination is selected.
 */
export class NavDestination extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, feedbackStyles, styles];

  /** Makes the destination a link. */
  @input(text) declare href?: string;

  /** Where the link opens, as on `<a>`. One that opens elsewhere leaves the selection as it is. */
  @input(text) declare target?: string;

  /** The link's relation to the page, as on `<a>`. */
  @input(text) declare rel?: string;

  /** Makes the link download its file, under this name if it is not empty. The selection stays as it is. */
  @input(text) declare download?: string;

  /** A count or short word. Empty, it is a dot. */
  @input(text) declare badge?: string;

  /** What a screen reader says for the badge. Unset, it is the badge's text, or "New" for a dot. */
  @input(text) declare badgeLabel?: string;

  /** Whether the destination cannot be chosen. */
  @input(flag, false) declare disabled: boolean;

  /** What the navigation's `value` is while this is selected. Unset, it is the address of the link, else the label. */
  @input(text, (destination: NavDestination) => linkOf(destination)?.href ?? destination.textContent.trim())
  declare value?: string;

  readonly #navigation = new MemberController(this, navigationContext, this);
  readonly #slots = new SlotsController(this, () => this.#navigation.owner?.destinationChanged());
  readonly #states = new StatesController(this);
  /** A navigation may have hundreds of destinations, so each gets its ripple and focus ring when it is first approached. */
  #isApproached = false;

  constructor() {
    super();
    new FocusController(this, () => (this.disabled ? [] : [this]));
    // While capturing, so that a cancelled choice is known to a router's link before it acts.
    this.addEventListener('click', (event) => this.#onClick(event), { capture: true });
    this.addEventListener('pointerover', () => this.#onApproach(), { once: true });
    this.addEventListener('focusin', () => this.#onApproach(), { once: true });
  }

  /** Whether this is the current destination. */
  get selected(): boolean {
    const navigation = this.#navigation.owner;
    return navigation ? navigation.findSelected() === this : isMarkedCurrent(this);
  }

  /** Focuses the button or link. */
  override focus(options?: FocusOptions): void {
    this.#control?.focus(options);
  }

  /** Chooses the destination, as a user would. */
  override click(): void {
    if (!this.disabled) this.#control?.click();
  }

  get #control(): HTMLElement | null {
    return childLinkOf(this) ?? byId(this, 'target');
  }

  /** As `selected`, but without having the navigation search again for each of its destinations. */
  get #showsSelected(): boolean {
    const navigation = this.#navigation.owner;
    return navigation ? navigation.view()?.selected === this : isMarkedCurrent(this);
  }

  get #isLeftOut(): boolean {
    return this.#navigation.owner?.view()?.leftOut.includes(this) ?? false;
  }

  get #hasLabel(): boolean {
    const isLabel = (node: Node): boolean => isText(node) || (node instanceof Element && !node.slot);
    const childLink = childLinkOf(this);
    return [...this.childNodes].some((node) =>
      node === childLink ? [...node.childNodes].some(isLabel) : isLabel(node),
    );
  }

  protected override update(changed: PropertyValues): void {
    this.#states.set(this.#showsSelected && 'selected', this.#isLeftOut && '_left-out');
    super.update(changed);
  }

  protected override render(): TemplateResult {
    const look = this.#navigation.owner?.view()?.look;
    const stacked = look === 'bar' || look === 'rail';
    const classes = classMap({
      target: true,
      stacked,
      bar: look === 'bar',
      selected: this.#showsSelected,
      'icon-only': stacked && !this.#hasLabel,
      'left-out': this.#isLeftOut,
    });
    const current = this.#showsSelected && !isMarkedCurrent(this) ? 'page' : nothing;
    const label = this.getAttribute('aria-label') ?? nothing;

    if (childLinkOf(this)) {
      return html`
        <div id="target" class=${classes} part="target" aria-current=${current} ?inert=${this.disabled}>
          ${this.#renderFace()}
        </div>
      `;
    }
    if (this.href && !this.disabled) {
      return html`
        <a
          id="target"
          class=${classes}
          part="target"
          href=${this.href}
          target=${this.target ?? nothing}
          rel=${this.rel ?? nothing}
          download=${this.download ?? nothing}
          aria-current=${current}
          aria-label=${label}
        >
          ${this.#renderFace()}
        </a>
      `;
    }
    return html`
      <button
        id="target"
        class=${classes}
        part="target"
        aria-current=${current}
        aria-label=${label}
        ?disabled=${this.disabled}
      >
        ${this.#renderFace()}
      </button>
    `;
  }

  #renderFace(): TemplateResult {
    const swapsIcon = this.#showsSelected && this.#slots.has('selected-icon');
    const hasFeedback = this.#isApproached && !this.disabled;
    return html`
      <div id="indicator" class="indicator" part="indicator">
        ${hasFeedback ? html`<adaptive-ripple for="target"></adaptive-ripple>` : nothing}
      </div>
      <div class="icon" part="icon" aria-hidden="true">
        <slot name="icon" ?hidden=${swapsIcon}></slot>
        <slot name="selected-icon" ?hidden=${!swapsIcon}></slot>
      </div>
      <div class="label" part="label"><slot></slot></div>
      ${this.#renderBadge()} ${hasFeedback ? html`<adaptive-focus-ring inward></adaptive-focus-ring>` : nothing}
    `;
  }

  #renderBadge(): TemplateResult | typeof nothing {
    if (this.badge === undefined) return nothing;
    const isDot = this.badge === '';
    const spoken = this.badgeLabel ?? (isDot ? 'New' : '');
    return html`
      <div class="badge-row">
        <span
          class="badge ${isDot ? 'dot' : 'count'}"
          part="badge"
          role=${spoken ? 'img' : nothing}
          aria-label=${spoken || nothing}
          .textContent=${this.badge}
        ></span>
      </div>
    `;
  }

  #onApproach(): void {
    this.#isApproached = true;
    this.requestUpdate();
  }

  #onClick(event: MouseEvent): void {
    const link = linkOf(this);
    if (this.disabled) event.preventDefault();
    else if (link && (isModified(event) || opensElsewhere(link))) return;
    else if (this.#navigation.owner?.choose(this) === false) event.preventDefault();
  }
}

define('nav-destination', NavDestination);

declare global {
  interface HTMLElementTagNameMap {
    'nav-destination': NavDestination;
  }
}
