import { focusedElement } from './focus.js';

/** Hears a user dismiss a sheet's dialog, and keeps the browser from closing it by itself. */
export class SheetDismissal {
  readonly #host: Element;
  readonly #dismiss: () => void;
  /** The browser lets only one Escape in a row be refused, so later ones must not reach it. */
  #hasHeardEscape = false;
  /** Escape is down, and was meant for a popover inside. Safari passes it on to the dialog as well. */
  #escapeIsForPopover = false;
  #hasBeenClicked = false;

  /** What had focus at the last Escape, for when the browser closes the dialog all the same. */
  focusAtEscape?: Element;

  constructor(host: Element, dismiss: () => void) {
    this.#host = host;
    this.#dismiss = dismiss;
  }

  /** Call when the sheet opens. */
  reset(): void {
    this.#hasHeardEscape = false;
    this.#escapeIsForPopover = false;
    this.#hasBeenClicked = false;
    this.focusAtEscape = undefined;
  }

  readonly onKeydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    this.focusAtEscape = focusedElement();
    this.#escapeIsForPopover = this.#host.querySelector(':popover-open:not([popover=manual])') !== null;

    const innermostModal = event.composedPath().find((node) => node instanceof Element && node.matches('dialog:modal'));
    const isOurs = innermostModal === event.currentTarget && !this.#escapeIsForPopover;
    if (!this.#hasHeardEscape || !isOurs || event.defaultPrevented || event.isComposing) return;
    event.preventDefault();
    this.#dismiss();
  };

  readonly onKeyup = (): void => {
    this.#escapeIsForPopover = false;
  };

  readonly onCancel = (event: Event): void => {
    // A file input's `cancel` bubbles up to here.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    if (this.#escapeIsForPopover) return;
    this.#hasHeardEscape = true;
    this.#dismiss();
  };

  /** The rest of a double click on the sheet's opener lands on the sheet, and is not meant for it. */
  readonly onClick = {
    capture: true,
    handleEvent: (event: MouseEvent): void => {
      const isModal = (event.currentTarget as Element).matches(':modal');
      if (isModal && event.detail > 1 && !this.#hasBeenClicked) {
        event.preventDefault();
        event.stopPropagation();
      } else {
        this.#hasBeenClicked = true;
      }
    },
  };
}
