import { flag, text } from '../../core/values.js';
import { listen } from '../../screen/connection.js';
import { base } from '../../styles/shared.styles.js';
import { define } from '../base/define.js';
import { assign, create, isModified, part, slot } from '../base/dom.js';
import { join } from '../base/family.js';
import { input } from '../base/input.js';
import { KitElement } from '../base/kit-element.js';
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
export class NavDestination extends KitElement {
  static override styles = [base, styles];

  /** Makes the destination a link. */
  @input(text) declare href?: string;

  /** A count or short word. Empty, it is a dot. */
  @input(text) declare badge?: string;

  /** What a screen reader says for the badge. Unset, it is the badge's text, or "New" for a dot. */
  @input(text) declare badgeLabel?: string;

  /** Whether the destination cannot be chosen. */
  @input(flag) declare disabled: boolean;

  /** What the navigation's `value` is while this is selected. Unset, it is the address of the link, else the label. */
  @input(text, (destination: NavDestination) => destination.linkAddress ?? destination.textContent.trim()) declare value?: string;

  /** @internal */
  readonly indicator = part('indicator');
  readonly #navigation = join(this, navigationContext);
  readonly #icons = [slot('icon'), slot('selected-icon')];
  readonly #badge = part('badge');
  readonly #face = [this.indicator, assign(part('icon', ...this.#icons), { ariaHidden: 'true' }), part('label', slot()), this.#badge];
  /** A link, a button, or a plain box around the user's own link. */
  #target?: HTMLElement;

  constructor() {
    super();
    // While capturing, so that a cancelled choice is known to a router's link before it acts.
    listen<MouseEvent>(this, 'click', (event) => this.#clicked(event));
  }

  /** Whether this is the current destination. */
  get selected(): boolean {
    const navigation = this.#navigation();
    return navigation ? navigation.findCurrent() === this : this.linkIsCurrent;
  }

  /** @internal The user's own link. */
  get ownLink(): HTMLElement | null {
    return this.querySelector(':scope>a');
  }

  /** @internal Where either kind of link leads, as written. */
  get linkAddress(): string | undefined {
    return this.ownLink?.getAttribute('href') ?? (this.href || undefined);
  }

  /** @internal */
  get linkIsCurrent(): boolean {
    return (this.ownLink?.ariaCurrent || 'false') !== 'false';
  }

  /** Focuses the button or link. */
  override focus(options?: FocusOptions): void {
    (this.ownLink ?? this.#target)?.focus(options);
  }

  /** Chooses the destination, as a user would. */
  override click(): void {
    if (!this.disabled) (this.ownLink ?? this.#target)?.click();
  }

  /** @internal */
  override readChildren(): void {
    super.readChildren();
    this.#navigation()?.relocate();
  }

  /** @internal */
  refuge(): Element[] {
    return this.disabled ? [] : [this];
  }

  /** @internal */
  protected render(): void {
    const { disabled, badge, href, ariaLabel, linkIsCurrent } = this;
    const navigation = this.#navigation();
    const selected = navigation ? navigation.current === this : linkIsCurrent;
    const tag = this.ownLink ? 'div' : href && !disabled ? 'a' : 'button';
    const swapped = selected && !!this.shownIn('selected-icon')[0];
    const spoken = this.badgeLabel ?? (badge === '' ? 'New' : null);

    if (this.#target?.localName !== tag) this.shadowRoot!.replaceChildren((this.#target = create(tag, { part: 'target' }, ...this.#face)));
    const className = `${navigation?.shownAs ?? ''} ${selected ? 'selected' : ''}`;
    assign(this.#target, { className, ariaCurrent: selected && !linkIsCurrent ? 'page' : null, ...{ div: { inert: disabled }, a: { href, ariaLabel }, button: { disabled, ariaLabel } }[tag] });
    this.#icons.forEach((icon, i) => assign(icon, { hidden: swapped === !i }));
    assign(this.#badge, { hidden: badge === undefined, textContent: badge ?? '', role: spoken ? 'img' : null, ariaLabel: spoken });
    this.addStates(selected && 'selected');
  }

  #clicked(event: MouseEvent): void {
    const opensElsewhere = isModified(event) || this.ownLink?.matches('[target=_blank]');
    if (this.linkAddress && opensElsewhere) return;
    if (this.disabled || this.#navigation()?.choose(this) === false) event.preventDefault();
  }
}

define('nav-destination', NavDestination);

declare global {
  interface HTMLElementTagNameMap {
    'nav-destination': NavDestination;
  }
}
