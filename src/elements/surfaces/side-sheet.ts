import type { Adaptive } from '../../core/adaptive-value.js';
import { isRoomy } from '../../core/scales.js';
import { flag, keyword, text } from '../../core/values.js';
import { listen, whileConnected } from '../../screen/connection.js';
import { ScreenController } from '../../screen/screen-controller.js';
import { pathOf } from '../../screen/tree.js';
import { base, iconButtons } from '../../styles/shared.styles.js';
import { headedSheetStyles, sheetStyles } from '../../styles/sheet.styles.js';
import { define } from '../base/define.js';
import { assign, create, iconButton, part, slot } from '../base/dom.js';
import { focused, focusFirst } from '../base/focus.js';
import { adaptive, input } from '../base/input.js';
import { createSheet, SHEET_SIDES, type SheetSide } from '../base/sheet.js';
import { watchInvokers } from './invokers.js';
import { styles } from './side-sheet.styles.js';
import { SurfaceElement } from './surface-element.js';
import { surfaceStyles } from './surface-element.styles.js';

const MODES = ['standard', 'modal'] as const;
export type SheetMode = (typeof MODES)[number];

export interface OpenChangeDetail {
  open: boolean;
}

/**
 * A surface at the side or bottom, beside the content where there is room and over it where there is not. A
 * `<button commandfor>` with the command `--toggle`, `--show` or `--close` works it with no script.
 *
 * @tag side-sheet
 * @slot - The content, which scrolls.
 * @slot headline - Takes the place of the `headline` attribute.
 * @slot actions - Buttons that stay at the bottom.
 * @csspart headline - The headline.
 * @csspart close-button - The close button.
 * @csspart actions - The box of that slot.
 * @csspart scrim - What covers the page behind a modal sheet.
 * @fires {Event} cancel - The user is dismissing the sheet. Cancel it to keep the sheet open.
 * @fires {CustomEvent<OpenChangeDetail>} open-change - The sheet opened or closed, for whatever reason.
 */
export class SideSheet extends SurfaceElement {
  static override styles = [base, iconButtons, sheetStyles, headedSheetStyles, surfaceStyles, styles];

  /** Whether the sheet shows. A resize never changes it. */
  @input(flag) declare open: boolean;

  /** The title, and the sheet's accessible name. */
  @input(text, '') declare headline: string;

  /** The edge that the sheet comes from. Adaptive. Unset, it is `end`. */
  @input(adaptive) declare side?: Adaptive<SheetSide>;

  /** Whether the sheet takes room beside the content or covers it. Adaptive. Unset, it is modal below `expanded`. */
  @input(adaptive) declare mode?: Adaptive<SheetMode>;

  /** Sets the sheet off from the edges. */
  @input(flag) declare detached: boolean;

  /** The name of the close button. */
  @input(text, 'Close') declare closeLabel: string;

  /** @internal */
  protected override surroundings = new ScreenController(this);
  readonly #dismiss = (): unknown => !this.#escapeTaken && this.fireOwn('cancel', undefined, true) && this.close();
  readonly #headline = slot('headline');
  readonly #closeButton = iconButton('close', this.#dismiss);
  readonly #actions = part('actions', slot('actions'));
  readonly #header = part('header', create('div', { part: 'headline', id: 'headline' }, this.#headline), this.#closeButton);
  readonly #sheet = createSheet(this, 'surface', this.#dismiss, this.#header, this.scroller, this.#actions);
  #opener?: Element;
  /** Escape is down, and was meant for a popover inside. Safari passes it on to the dialog as well. */
  #escapeTaken = false;

  constructor() {
    super();
    const run = (command: string | null): void => {
      this.open = command === '--toggle' ? !this.open : command === '--show' || (command !== '--close' && this.open);
    };
    const [, dialog] = this.#sheet;
    dialog.setAttribute('aria-labelledby', 'headline');
    const noteEscape = (event: KeyboardEvent): void => {
      this.#escapeTaken = event.type === 'keydown' && event.key === 'Escape' && !!this.querySelector(':popover-open:not([popover=manual])');
    };
    whileConnected(this, (signal) => {
      watchInvokers(this, run, signal);
      for (const type of ['keydown', 'keyup', 'pointerdown']) listen(this, type, noteEscape, signal);
    });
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

  /** @internal */
  refuge(): (Element | undefined)[] {
    const [, dialog] = this.#sheet;
    return [dialog, this.#opener];
  }

  /** @internal */
  protected override render(): void {
    super.render();
    const { open } = this;
    const screen = this.surroundings.value;
    const side = this.adapt('side', keyword(SHEET_SIDES)) ?? 'end';
    const mode = this.adapt('mode', keyword(MODES)) ?? (isRoomy(screen.sizeClass) ? 'standard' : 'modal');
    const [present, dialog, panel] = this.#sheet;
    if (open && dialog.inert) this.#opener = focused();

    assign(this.#headline, { textContent: this.headline });
    assign(this.#closeButton, { ariaLabel: this.closeLabel });
    assign(this.#actions, { hidden: !this.shownIn('actions')[0] });
    assign(dialog, { id: mode === 'standard' ? '_standard' : '' });
    assign(panel, { id: this.detached ? '_detached' : '' });
    this.addStates(side, mode, this.detached && 'detached');
    this.announce('open-change', { open });
    // Only Chrome looks for `autofocus` among slotted content.
    if (present(open, side, screen, this.motionTime, mode === 'modal' && !this.#underDialog(dialog))) focusFirst([this.querySelector('[autofocus]')]);
  }

  /** A dialog that was opened over a standard sheet stays on top, so the sheet waits for it to close before turning modal. */
  #underDialog(dialog: Element): boolean {
    const above = dialog.matches('[open]:not(:modal)') && pathOf(focused()).find((each) => each.matches(':modal') && !pathOf(this).includes(each));
    if (above) above.addEventListener('close', () => this.requestUpdate(), { once: true });
    return !!above;
  }
}

define('side-sheet', SideSheet);

declare global {
  interface HTMLElementTagNameMap {
    'side-sheet': SideSheet;
  }
}
