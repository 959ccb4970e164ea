import { html, LitElement, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { FirstUse } from '../../controllers/first-use.js';
import { FocusController } from '../../controllers/focus-controller.js';
import { MemberController } from '../../controllers/members-controller.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import { SwitchController } from '../../controllers/switch-controller.js';
import type { Adaptive } from '../../core/adaptive-value.js';
import type { BarPose } from '../../core/bar-pose.js';
import { adaptive, flag, keyword, text } from '../../core/readers.js';
import { ScreenController } from '../../screen/screen-controller.js';
import { byId } from '../../screen/tree.js';
import { sharedStyles } from '../../styles/shared.styles.js';
import { panesContext, scaffoldContext } from '../contexts.js';
import { feedback, renderIconButton, renderMenuButton } from '../controls/icon-button.js';
import { iconButtonStyles } from '../controls/icon-button.styles.js';
import { define } from '../define.js';
import { input, resolveInput } from '../input.js';
import { ScrolledUnderController } from './scrolled-under-controller.js';
import { styles } from './top-app-bar.styles.js';

const SIZES = ['small', 'medium', 'large'] as const;
export type AppBarSize = (typeof SIZES)[number];

const scroll = new FirstUse(() => import('./top-app-bar-scroll.js'));
const overflow = new FirstUse(() => import('./top-app-bar-overflow.js'));

/**
 * A headline with actions. It shows the menu button at the top of a scaffold, and a back button in a pane that can go
 * back. It changes colour when content scrolls under it.
 *
 * @tag top-app-bar
 * @slot - The headline, if the attribute is not enough.
 * @slot leading - Before the headline.
 * @slot trailing - After the headline. It always stays in the bar.
 * @slot overflow - Actions that stand at the end while they fit beside the headline, and otherwise go behind a button.
 * @csspart bar - The box that holds everything.
 * @csspart leading - What comes before the headline. It has a box only in a centred or tall bar.
 * @csspart headline - The box of the headline and the subtitle.
 * @csspart subtitle - The second line.
 * @csspart trailing - What comes after the headline. It has a box only in a centred or tall bar.
 * @csspart overflow - The box of that slot, which is a popover while the bar is overflowing.
 * @csspart more-button - The button that opens it.
 * @csspart menu-button - The menu button.
 * @csspart back-button - The back button.
 * @cssprop --adaptive-top-bar-height - The height of a small bar: 64 px.
 * @cssprop --adaptive-medium-top-bar-height - The height of a medium bar: 112 px.
 * @cssprop --adaptive-large-top-bar-height - The height of a large bar: 152 px.
 * @cssstate scrolled - Content has scrolled under the bar.
 * @cssstate small - The bar is small, or has shrunk.
 * @cssstate medium - The bar is medium, and has not shrunk.
 * @cssstate large - The bar is large, and has not shrunk.
 * @cssstate shrunk - A medium or large bar has become small.
 * @cssstate away - The bar has left.
 * @cssstate overflowing - The `overflow` actions are behind their button.
 */
export class TopAppBar extends LitElement {
  static override styles: CSSResultGroup = [sharedStyles, iconButtonStyles, styles];

  /** The title. It is a heading of level 1, or of level 2 inside a pane. */
  @input(text, '') declare headline: string;

  /** A second line, under the headline. */
  @input(text, '') declare subtitle: string;

  /** `small`, `medium` or `large`. Adaptive. The taller ones shrink as the content scrolls, and grow again at its top. */
  @input(adaptive, 'small') declare size: Adaptive<AppBarSize>;

  /** Puts the headline in the middle of a small bar. */
  @input(flag, false) declare centered: boolean;

  /** Has the bar leave as the content scrolls down. It returns on a scroll up, and when focus enters it. */
  @input(flag, false) declare hideOnScroll: boolean;

  /** The name of the button that the `overflow` actions go behind. */
  @input(text, 'More') declare moreLabel: string;

  /** The name of the back button. */
  @input(text, 'Back') declare backLabel: string;

  readonly #states = new StatesController(this);
  readonly #screen = new ScreenController(this);
  readonly #slots = new SlotsController(this);
  readonly #panes = new MemberController(this, panesContext, this);
  readonly #scaffold = new MemberController(this, scaffoldContext, {
    kind: 'app-bar',
    element: this,
    menuButton: () => byId(this, 'menu-button'),
  });
  #size: AppBarSize = 'small';
  #pose: BarPose = 'full';

  constructor() {
    super();
    new FocusController(this);
    new ScrolledUnderController(this);
    new SwitchController(this, {
      isWanted: () => this.hideOnScroll || this.#size !== 'small',
      start: (signal) => this.#followScrolling(signal),
    });
    new SwitchController(this, {
      isWanted: () => this.#slots.has('overflow'),
      start: (signal) => overflow.whenLoaded(signal, ({ ActionOverflow }) => new ActionOverflow(this, signal)),
    });
  }

  /** A tall bar is small from when it shrinks until it has all its room again. */
  get #shownSize(): AppBarSize {
    return this.#pose === 'full' ? this.#size : 'small';
  }

  protected override update(changed: PropertyValues): void {
    this.#size = resolveInput(this, 'size', this.#screen.value, keyword(SIZES)) ?? 'small';
    this.#states.set(this.#shownSize, this.#shownSize !== this.#size && 'shrunk', this.#pose === 'away' && 'away');
    super.update(changed);
  }

  protected override render(): TemplateResult {
    const size = this.#shownSize;
    const classes = { [size]: true, tall: size !== 'small', centered: this.centered };
    return html`
      <div id="bar" class="bar ${classMap(classes)}" part="bar">
        <div id="leading" class="side" part="leading">
          ${renderMenuButton(this.#scaffold.owner?.menuFor(this))} ${this.#renderBackButton()}
          <slot name="leading"></slot>
        </div>
        <div id="headline" class="headline" part="headline">
          ${this.#renderHeading()}<slot></slot>
          ${this.subtitle ? html`<div class="subtitle" part="subtitle">${this.subtitle}</div>` : nothing}
        </div>
        <div class="side trailing" part="trailing"><slot name="trailing"></slot>${this.#renderOverflow()}</div>
      </div>
    `;
  }

  /** `ActionOverflow` shows the button, and makes a popover of the box. */
  #renderOverflow(): TemplateResult {
    if (!this.#slots.has('overflow')) return html`<slot name="overflow"></slot>`;
    return html`
      <button
        id="more-button"
        class="icon-button"
        part="more-button"
        popovertarget="overflow"
        aria-label=${this.moreLabel}
        hidden
      >
        ${feedback}
      </button>
      <div id="overflow" class="overflow" part="overflow"><slot name="overflow"></slot></div>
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

  #followScrolling(signal: AbortSignal): void {
    const options = { screen: () => this.#screen.value, size: () => this.#size, setPose: this.#setPose };
    scroll.whenLoaded(signal, ({ AppBarScroll }) => new AppBarScroll(this, options, signal));
  }

  /** Renders at once, since the caller measures the bar next. */
  readonly #setPose = (pose: BarPose): void => {
    this.#pose = pose;
    this.requestUpdate();
    this.performUpdate();
  };
}

define('top-app-bar', TopAppBar);

declare global {
  interface HTMLElementTagNameMap {
    'top-app-bar': TopAppBar;
  }
}
