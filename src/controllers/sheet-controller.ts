import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import type { Detents } from '../core/detents.js';
import { SOURCE, towardEnd, type ScreenInfo } from '../core/screen-info.js';
import { isOpen, nextSheetState, type SheetSide, type SheetState } from '../core/sheet-state.js';
import { SizeController } from '../screen/size-controller.js';
import { byId, isWithin } from '../screen/tree.js';
import { FirstUse } from './first-use.js';
import { focusedElement, focusFirst, type FocusCandidate } from './focus.js';
import { keepFocus } from './input-events.js';
import { openModals } from './modals.js';
import { move, plays } from './motion.js';
import { reveal } from './reveal.js';
import { lockScrolling, unlockScrolling } from './scroll-lock.js';
import { mainScroller } from './scrollers.js';
import { settled } from './settled.js';
import { SheetDismissal } from './sheet-dismissal.js';
import type { SheetGestures } from './sheet-gestures.js';
import { SwitchController } from './switch-controller.js';

export const sheetGestures = new FirstUse(() => import('./sheet-gestures.js'));
const historyEntries = new FirstUse(() => import('./sheet-history.js'));

export interface SheetOptions {
  /** The user wants the sheet gone, by Escape, the scrim, a drag or Back. The host may refuse. */
  readonly dismiss: () => void;
  /** The view that the sheet is in has been left, so it has to go. */
  readonly close: () => void;
  /** Where focus goes when the sheet opens as a modal one. Failing those, it goes to content that scrolls. */
  readonly initialFocus?: () => FocusCandidate[];
  /** Whether the browser's Back is to close the sheet while it is modal. */
  readonly usesHistory?: () => boolean;
  /** The user has dragged the sheet to a detent. */
  readonly restAt?: (detent: number) => void;
}

/** How the host wants the sheet in this update. */
export interface SheetRequest {
  readonly open: boolean;
  readonly modal: boolean;
  readonly side: SheetSide;
  readonly screen: ScreenInfo;
  readonly duration: number;
  readonly detents?: Detents;
}

export interface SheetTemplate {
  /** The part name of the surface. */
  readonly part: string;
  readonly label?: string;
  readonly labelledBy?: string;
  readonly detached?: boolean;
}

const modalSheets = new Set<SheetController>();

/**
 * The kit's one `<dialog>`: a side sheet, a scaffold's modal drawer, and a pane shown as a sheet. It is modal or not as
 * need be, so its content never moves. The host calls `present` before it renders, and includes `sheetStyles`.
 */
export class SheetController implements ReactiveController {
  /** The last that was presented. */
  request?: SheetRequest;
  /** There while the sheet shows and can be dragged, once that code has loaded. */
  gestures?: SheetGestures;

  readonly #host: ReactiveElement;
  readonly #options: SheetOptions;
  readonly #dismissal: SheetDismissal;
  #state: SheetState = 'closed';
  #wasOpen = false;
  #focusBefore?: Element;
  /** With an ancestor hidden, a modal dialog would block the page with nothing to show for it. */
  #ancestorIsHidden = false;
  #dialogAbove?: Element;

  constructor(host: ReactiveElement, options: SheetOptions) {
    this.#host = host;
    this.#options = options;
    this.#dismissal = new SheetDismissal(host, options.dismiss);
    host.addController(this);
    new SizeController(host, {
      target: () => (isOpen(this.#state) ? this.dialog : null),
      onResize: ({ width }) => this.#setAncestorHidden(width === 0),
    });
    // A dialog that is removed fires no `close`, but like one that closes it loses its size.
    new SizeController(host, {
      target: () => this.#dialogAbove,
      onResize: () => {
        host.requestUpdate();
        return true;
      },
    });
    new SwitchController(host, { isWanted: () => this.#canBeDragged, start: (signal) => this.#followFingers(signal) });
    new SwitchController(host, {
      isWanted: () => options.usesHistory?.() ?? false,
      start: (signal) => historyEntries.whenLoaded(signal, ({ sheetHistory }) => sheetHistory.use(signal)),
    });
    new SwitchController(host, {
      isWanted: () => this.#state === 'modal' && (options.usesHistory?.() ?? false),
      start: (signal) => historyEntries.whenLoaded(signal, ({ sheetHistory }) => sheetHistory.hold(options, signal)),
    });
  }

  /** An overlay never outlives the view that opened it. */
  static closeModalsWithin(view: Element): void {
    for (const sheet of modalSheets) {
      if (isWithin(sheet.#host, view)) sheet.#options.close();
    }
  }

  get state(): SheetState {
    return this.#state;
  }

  get dialog(): HTMLDialogElement | null {
    return byId<HTMLDialogElement>(this.#host, 'dialog');
  }

  present(request: SheetRequest): void {
    const { open, screen, duration } = request;
    const wasClosedByBrowser = this.#state === 'modal' && this.dialog?.open === false;
    this.#focusBefore = wasClosedByBrowser ? this.#dismissal.focusAtEscape : focusedElement();
    this.#wasOpen = isOpen(this.#state);
    if (!open) this.#ancestorIsHidden = false;
    if (open && !this.#wasOpen) this.#dismissal.reset();

    this.#dialogAbove = open && request.modal ? this.#findDialogAbove() : undefined;

    // A mere guess of the size must not take focus from the page.
    const modal = open && request.modal && screen[SOURCE].measured && !this.#ancestorIsHidden && !this.#dialogAbove;
    this.#state = nextSheetState(this.#state, { open, modal, animated: plays(duration) });
    this.request = request;
    this.gestures?.present(request);
  }

  render({ part, label, labelledBy, detached = false }: SheetTemplate, content: unknown): TemplateResult {
    const { side = 'end', modal = true, detents } = this.request ?? {};
    const dismissal = this.#dismissal;
    return html`
      <dialog
        id="dialog"
        class=${classMap({ [side]: true, standard: !modal, detached, detented: detents !== undefined })}
        tabindex="-1"
        aria-label=${label ?? nothing}
        aria-labelledby=${labelledBy ?? nothing}
        @keydown=${dismissal.onKeydown}
        @keyup=${dismissal.onKeyup}
        @click=${dismissal.onClick}
        @cancel=${dismissal.onCancel}
        @close=${this.#onClose}
        ${reveal(isOpen(this.#state), { animate: this.#slide, onLeft: this.#onLeft })}
      >
        <div class="scrim" part="scrim" @mousedown=${keepFocus} @click=${this.#options.dismiss}></div>
        <div class="panel" part=${part}>${content}</div>
      </dialog>
    `;
  }

  hostUpdated(): void {
    const { dialog } = this;
    const modal = this.#state === 'modal' && this.#host.isConnected;
    this.#blockPage(modal);
    if (!dialog?.isConnected) return;

    const open = isOpen(this.#state);
    if (this.#state !== 'leaving') dialog.popover = null;
    if (dialog.open === open && dialog.matches(':modal') === modal) return;

    const wasModal = dialog.matches(':modal');
    dialog.close();
    if (modal) dialog.showModal();
    // Unlike `show()`, this leaves focus where it is.
    else dialog.open = open;
    if (wasModal && this.#state === 'leaving') keepInTopLayer(dialog);
    this.#placeFocus(dialog);
  }

  hostDisconnected(): void {
    this.#blockPage(false);
  }

  get #canBeDragged(): boolean {
    return this.#state !== 'closed' && (this.request?.modal === true || this.request?.detents !== undefined);
  }

  #followFingers(signal: AbortSignal): void {
    signal.addEventListener('abort', () => (this.gestures = undefined));
    sheetGestures.whenLoaded(signal, ({ SheetGestures }) => {
      this.gestures = new SheetGestures(this, this.#options, signal);
    });
  }

  #blockPage(blocks: boolean): void {
    if (blocks) {
      modalSheets.add(this);
      lockScrolling(this);
    } else if (modalSheets.delete(this)) {
      unlockScrolling(this);
    }
  }

  #placeFocus(dialog: HTMLDialogElement): void {
    const before = this.#focusBefore;
    const modal = this.#state === 'modal';
    const mayStay = before !== dialog && (!modal || isWithin(before, dialog));
    if ((mayStay && focusFirst([before])) || !modal) return;
    // After a mere change of mode, focus waits on the dialog, from where closing gives it back.
    if (this.#wasOpen) focusFirst([dialog]);
    else void this.#focusContent(dialog);
  }

  async #focusContent(dialog: HTMLDialogElement): Promise<void> {
    const browsersChoice = focusedElement();
    await settled();
    if (this.#state !== 'modal' || focusedElement() !== browsersChoice) return;
    if (!focusFirst(this.#options.initialFocus?.() ?? [])) focusFirst([mainScroller(dialog)]);
  }

  /** A dialog that was opened over a standard sheet stays on top, so the sheet turns modal only when that has closed. */
  #findDialogAbove(): Element | undefined {
    return this.#state === 'standard' ? openModals().find((modal) => !isWithin(this.#host, modal)) : undefined;
  }

  #setAncestorHidden(isHidden: boolean): boolean {
    if (isHidden === this.#ancestorIsHidden) return false;
    this.#ancestorIsHidden = isHidden;
    this.#host.requestUpdate();
    return true;
  }

  readonly #slide = (dialog: HTMLElement, leaving: boolean): (Animation | undefined)[] => {
    if (!this.request) return [];
    const { side, screen, duration } = this.request;
    const fromDrag = this.gestures?.slide(duration);
    if (fromDrag) return fromDrag;

    const across = towardEnd(screen.dir, side === 'end' ? 100 : -100);
    const translate = side === 'bottom' ? '0 100%' : `${across}%`;
    return [
      move(dialog.querySelector('.panel'), { translate }, { duration, leaving }),
      move(dialog.querySelector('.scrim'), { opacity: 0 }, { duration, leaving }),
    ];
  };

  readonly #onLeft = (): void => {
    this.#state = 'closed';
    this.#host.requestUpdate();
  };

  /** The browser may close a dialog on an Escape that was refused. The next update opens it again. */
  readonly #onClose = (): void => {
    if (isOpen(this.#state) && !this.dialog?.open) this.#host.requestUpdate();
  };
}

/** A closed dialog leaves the top layer. As a popover it stays above the page while it slides away, and blocks nothing. */
function keepInTopLayer(dialog: HTMLDialogElement): void {
  dialog.popover = 'manual';
  dialog.showPopover();
}
