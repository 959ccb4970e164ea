import { html, LitElement, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { FocusController } from '../../controllers/focus-controller.js';
import { MemberController } from '../../controllers/members-controller.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import { text } from '../../core/readers.js';
import { byId } from '../../screen/tree.js';
import { sharedStyles } from '../../styles/shared.styles.js';
import { panesContext, scaffoldContext } from '../contexts.js';
import { renderIconButton, renderMenuButton } from '../controls/icon-button.js';
import { iconButtonStyles } from '../controls/icon-button.styles.js';
import { define } from '../define.js';
import { input } from '../input.js';
import { ScrolledUnderController } from './scrolled-under-controller.js';
import { styles } from './top-app-bar.styles.js';

/**
 * A headline with actions. It shows the menu button at the top of a scaffold, and a back button in a pane that can go
 * back. It changes colour when content scrolls under it.
 *
 * @tag top-app-bar
 * @slot - The headline, if the attribute is not enough.
 * @slot leading - Before the headline.
 * @slot trailing - After the headline.
 * @csspart bar - The row that holds everything.
 * @csspart headline - The box of the headline.
 * @csspart menu-button - The menu button.
 * @csspart back-button - The back button.
 * @cssprop --adaptive-top-bar-height - The height of a small bar: 64 px.
 * @cssstate scrolled - Content has scrolled under the bar.
 */
export class TopAppBar extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, iconButtonStyles, styles];

  /** The title. It is a heading of level 1, or of level 2 inside a pane. */
  @input(text, '') declare headline: string;

  /** The name of the back button. */
  @input(text, 'Back') declare backLabel: string;

  readonly #states = new StatesController(this);
  readonly #scrolledUnder = new ScrolledUnderController(this);
  readonly #panes = new MemberController(this, panesContext, this);
  readonly #scaffold = new MemberController(this, scaffoldContext, {
    kind: 'app-bar',
    element: this,
    menuButton: () => byId(this, 'menu-button'),
  });

  constructor() {
    super();
    new SlotsController(this);
    new FocusController(this);
  }

  protected override update(changed: PropertyValues): void {
    this.#states.set(this.#scrolledUnder.value && 'scrolled');
    super.update(changed);
  }

  protected override render(): TemplateResult {
    return html`
      <div class="bar" part="bar">
        ${renderMenuButton(this.#scaffold.owner?.menuFor(this))} ${this.#renderBackButton()}
        <slot name="leading"></slot>
        <div class="headline" part="headline">${this.#renderHeading()}<slot></slot></div>
        <slot name="trailing"></slot>
      </div>
    `;
  }

  #renderBackButton(): TemplateResult {
    const panes = this.#panes.owner;
    const button = panes?.offersBack(this) ? { label: this.backLabel, onClick: () => panes.goBack() } : undefined;
    return renderIconButton('back', button);
  }

  #renderHeading(): TemplateResult | typeof nothing {
    if (!this.headline) return nothing;
    const isInPane = this.#panes.owner !== undefined || this.slot === 'header';
    return html`<span role="heading" aria-level=${isInPane ? 2 : 1}>${this.headline}</span>`;
  }
}

define('top-app-bar', TopAppBar);

declare global {
  interface HTMLElementTagNameMap {
    'top-app-bar': TopAppBar;
  }
}
