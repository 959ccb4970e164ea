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
import { ApproachController } from './approach-controller.js';
import { childLinkOf, isMarkedCurrent, linkOf, opensElsewhere } from './destination-link.js';
import { isStacked, partName, renderBadge, renderFace, targetClasses } from './item-face.js';
import { itemHostStyles, itemStyles } from './item.styles.js';
import { styles } from './nav-destination.styles.js';
import { navigationContext, type NavigationLook } from './navigation-context.js';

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
 * @csspart selected - The target and the indicator, while the destination is selected.
 * @cssstate bar - It is an item of a bar.
 * @cssstate rail - It is an item of a rail.
 * @cssstate selected - The destination is selected.
 */
export class NavDestination extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, feedbackStyles, itemHostStyles, itemStyles, styles];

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

  readonly #navigation = new MemberController(this, navigationContext, this, (): string =>
    [this.#look, this.#showsSelected, this.#isLeftOut].join(),
  );
  readonly #slots = new SlotsController(this, () => this.#navigation.owner?.destinationChanged());
  readonly #states = new StatesController(this);
  readonly #approach = new ApproachController(this);

  constructor() {
    super();
    new FocusController(this, () => (this.disabled ? [] : [this]));
    // While capturing, so that a cancelled choice is known to a router's link before it acts.
    this.addEventListener('click', (event) => this.#onClick(event), { capture: true });
    // A framework may fill in the label by changing a text node that is already there.
    new MutationObserver(() => this.requestUpdate()).observe(this, {
      subtree: true,
      childList: true,
      characterData: true,
    });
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

  get #look(): NavigationLook | undefined {
    return this.#navigation.owner?.view()?.look;
  }

  /** As `selected`, but without having the navigation search again for each of its destinations. */
  get #showsSelected(): boolean {
    const navigation = this.#navigation.owner;
    return navigation ? navigation.view()?.selected === this : isMarkedCurrent(this);
  }

  get #isLeftOut(): boolean {
    return this.#navigation.owner?.view()?.leftOut?.has(this) ?? false;
  }

  get #hasLabel(): boolean {
    const isLabel = (node: Node): boolean => isText(node) || (node instanceof Element && !node.slot);
    const childLink = childLinkOf(this);
    return [...this.childNodes].some((node) =>
      node === childLink ? [...node.childNodes].some(isLabel) : isLabel(node),
    );
  }

  protected override update(changed: PropertyValues): void {
    const { owner } = this.#navigation;
    const look = this.#look;
    this.#states.set(isStacked(look) && look, this.#showsSelected && 'selected', this.#isLeftOut && '_left-out');
    if (this.hasUpdated && (changed.has('badge') || changed.has('badgeLabel'))) owner?.badgeChanged();
    super.update(changed);
  }

  protected override render(): TemplateResult {
    const look = this.#look;
    const classes = classMap(
      targetClasses({ look, isIndicated: this.#showsSelected, hasLabel: this.#hasLabel, isLeftOut: this.#isLeftOut }),
    );
    const part = partName('target', this.#showsSelected);
    const current = this.#showsSelected && !isMarkedCurrent(this) ? 'page' : nothing;
    const label = this.getAttribute('aria-label') ?? nothing;

    if (childLinkOf(this)) {
      return html`
        <div id="target" class=${classes} part=${part} aria-current=${current} ?inert=${this.disabled}>
          ${this.#renderFace()}
        </div>
      `;
    }
    if (this.href && !this.disabled) {
      return html`
        <a
          id="target"
          class=${classes}
          part=${part}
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
        part=${part}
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
    return renderFace({
      icon: html`<slot name="icon" ?hidden=${swapsIcon}></slot
        ><slot name="selected-icon" ?hidden=${!swapsIcon}></slot>`,
      label: html`<slot></slot>`,
      trailing: renderBadge(this.badge, this.badgeLabel),
      isIndicated: this.#showsSelected,
      hasFeedback: this.#approach.isApproached && !this.disabled,
    });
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
