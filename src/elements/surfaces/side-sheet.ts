import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { AnnouncerController } from '../../controllers/announcer-controller.js';
import { FocusController } from '../../controllers/focus-controller.js';
import { focusedElement } from '../../controllers/focus.js';
import { asDefaultAction } from '../../controllers/input-events.js';
import { MotionController } from '../../controllers/motion-controller.js';
import { SheetController } from '../../controllers/sheet-controller.js';
import { SlotsController } from '../../controllers/slots-controller.js';
import { StatesController } from '../../controllers/states-controller.js';
import type { Adaptive } from '../../core/adaptive-value.js';
import { detentList } from '../../core/detents.js';
import { fitsTwoPanes } from '../../core/measures.js';
import { share } from '../../core/quantities.js';
import { adaptive, flag, keyword, text } from '../../core/readers.js';
import { isOpen, SHEET_SIDES, type SheetSide } from '../../core/sheet-state.js';
import { ScreenController } from '../../screen/screen-controller.js';
import { scrollerStyles, sharedStyles } from '../../styles/shared.styles.js';
import { sheetStyles } from '../../styles/sheet.styles.js';
import { iconButtonStyles } from '../controls/icon-button.styles.js';
import { renderSheetHeader } from '../controls/sheet-header.js';
import { sheetHeaderStyles } from '../controls/sheet-header.styles.js';
import { define } from '../define.js';
import { input, resolveInput } from '../input.js';
import type { OpenChangeDetail } from '../open-change.js';
import { OpenedClosedController } from './opened-closed-controller.js';
import { CommandsController } from './commands-controller.js';
import { DetentsController } from './detents-controller.js';
import { detentStyles } from './detents.styles.js';
import { closesDialog } from './dialog-form.js';
import { styles } from './side-sheet.styles.js';
import { SurfaceElement } from './surface-element.js';
import { surfaceStyles } from './surface-element.styles.js';

const MODES = ['standard', 'modal'] as const;
export type SheetMode = (typeof MODES)[number];

/**
 * A surface at the side or bottom, beside the content where there is room and over it where there is not. A
 * `<button commandfor>` with the command `--toggle`, `--show` or `--close` works it with no script, and a
 * `<form method="dialog">` closes it.
 *
 * @tag side-sheet
 * @slot - The content, which scrolls.
 * @slot headline - Takes the place of the `headline` attribute.
 * @slot actions - Buttons that stay at the bottom.
 * @csspart headline - The headline.
 * @csspart close-button - The close button.
 * @csspart actions - The box of that slot.
 * @csspart scrim - What covers the page behind a modal sheet.
 * @csspart handle - The button of a sheet with detents. Its `::before` is the grip.
 * @cssstate modal - It covers the page when it is open.
 * @cssstate start - It comes from the start edge.
 * @cssstate bottom - It comes from the bottom.
 * @cssstate detents - It is at the bottom, and has detents.
 * @fires {Event} cancel - The user is dismissing the sheet. Cancel it to keep the sheet open.
 * @fires {CustomEvent<OpenChangeDetail>} open-change - The sheet opened or closed, for whatever reason.
 * @fires {Event} opened - The sheet has opened, and its motion has ended.
 * @fires {Event} closed - The sheet has closed, and its motion has ended.
 * @fires {CustomEvent<DetentChangeDetail>} detent-change - `detent` changed, for whatever reason.
 */
export class SideSheet extends SurfaceElement {
  static override styles: CSSResultGroup = [
    sharedStyles,
    scrollerStyles,
    iconButtonStyles,
    sheetStyles,
    sheetHeaderStyles,
    surfaceStyles,
    styles,
    detentStyles,
  ];

  /** Whether the sheet shows. A resize never changes it. */
  @input(flag, false) declare open: boolean;

  /** The title, and the sheet's accessible name. */
  @input(text, '') declare headline: string;

  /** The edge that the sheet comes from. Adaptive. Unset, it is `end`. */
  @input(adaptive) declare side?: Adaptive<SheetSide>;

  /** Whether the sheet takes room beside the content or covers it. Adaptive. Unset, it is modal below `expanded`. */
  @input(adaptive) declare mode?: Adaptive<SheetMode>;

  /** Sets the sheet off from the edges. */
  @input(flag, false) declare detached: boolean;

  /** The shares of the window's height at which a bottom sheet rests. With them it has a handle. */
  @input(detentList) declare detents?: number[] | string;

  /** The share in force. Any other becomes the nearest of `detents`. Unset, it is the first of them. */
  @input(share, (sheet: SideSheet) => sheet.detents?.[0]) declare detent?: number;

  /** Lets the browser's Back close the sheet while it is modal, and do nothing else. */
  @input(flag, false) declare browserHistory: boolean;

  /** The name of the handle. */
  @input(text, 'Resize sheet') declare handleLabel: string;

  /** The name of the close button. */
  @input(text, 'Close') declare closeLabel: string;

  readonly #screen = new ScreenController(this);
  readonly #motion = new MotionController(this, () => this.#screen.value);
  readonly #slots = new SlotsController(this);
  readonly #states = new StatesController(this);
  readonly #openChange = new AnnouncerController<OpenChangeDetail>(this, 'open-change');
  readonly #sheet = new SheetController(this, {
    dismiss: () => this.#dismiss(),
    close: () => this.close(),
    // Only Chromium looks for `autofocus` among slotted content.
    initialFocus: () => [this.querySelector('[autofocus]')],
    usesHistory: () => this.browserHistory,
    restAt: (detent) => (this.detent = detent),
  });
  readonly #detents = new DetentsController(this);
  #opener?: Element;

  constructor() {
    super();
    new FocusController(this, () => [this.#sheet.dialog, this.#opener]);
    new OpenedClosedController(this, this.#sheet);
    new CommandsController(this, {
      '--show': () => this.show(),
      '--close': () => this.close(),
      '--toggle': () => this.toggle(),
    });
    this.addEventListener('submit', (event) => this.#onSubmit(event), { capture: true });
  }

  /** Opens the sheet. */
  show(): void {
    this.open = true;
  }

  /** Closes the sheet. */
  close(): void {
    this.open = false;
  }

  /** Opens or closes the sheet. */
  toggle(): void {
    this.open = !this.open;
  }

  protected override update(changed: PropertyValues): void {
    const { open } = this;
    const screen = this.#screen.value;
    const side = resolveInput(this, 'side', screen, keyword(SHEET_SIDES)) ?? 'end';
    const usualMode = fitsTwoPanes(screen.sizeClass) ? 'standard' : 'modal';
    const mode = resolveInput(this, 'mode', screen, keyword(MODES)) ?? usualMode;

    if (open && !isOpen(this.#sheet.state)) this.#opener = focusedElement();
    this.#detents.present(side);
    const detents = this.#detents.inForce;
    this.#sheet.present({ open, modal: mode === 'modal', side, screen, duration: this.#motion.duration, detents });
    this.#detents.applyHeight();
    this.#states.set(side, mode, this.detached && 'detached', detents && 'detents');
    this.#openChange.announce({ open });
    super.update(changed);
  }

  protected override render(): TemplateResult {
    const headline = html`<slot name="headline">${this.headline}</slot>`;
    return this.#sheet.render(
      { part: 'surface', labelledBy: 'headline', detached: this.detached },
      html`
        ${this.#detents.renderHandle()}
        ${renderSheetHeader(headline, { label: this.closeLabel, onClick: () => this.#dismiss() })}
        <div id="content" class="scroller content" part="content" tabindex="0"><slot></slot></div>
        <div class="actions" part="actions" ?hidden=${!this.#slots.has('actions')}><slot name="actions"></slot></div>
      `,
    );
  }

  #dismiss(): void {
    if (this.dispatchEvent(new Event('cancel', { cancelable: true }))) this.close();
  }

  /** The browser looks for the form's dialog only in the form's own tree. */
  #onSubmit(event: SubmitEvent): void {
    if (closesDialog(event, this.#sheet.dialog)) asDefaultAction(event, () => this.close());
  }
}

define('side-sheet', SideSheet);

declare global {
  interface HTMLElementTagNameMap {
    'side-sheet': SideSheet;
  }
}
