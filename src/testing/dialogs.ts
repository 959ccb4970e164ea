/** Dialogs. jsdom's have no methods, and neither DOM knows which are modal, or closes one on Escape. */
import { fillIn } from './fill-in.js';

/** The dialogs that were opened as modal ones, the topmost last. */
const modals = new Set<HTMLDialogElement>();

export function isModal(element: Element): boolean {
  return element instanceof HTMLDialogElement && modals.has(element) && element.open && element.isConnected;
}

export function addDialogs(): void {
  const { prototype } = HTMLDialogElement;
  fillIn(prototype, {
    returnValue: '',
    show() {
      this.open = true;
    },
    showModal() {
      this.open = true;
    },
  });

  const { showModal } = prototype;
  prototype.showModal = function (this: HTMLDialogElement): void {
    showModal.call(this);
    modals.add(this);
  };
  // happy-dom's own fires `close` at once, where a browser fires it later.
  prototype.close = function (this: HTMLDialogElement, returnValue?: string): void {
    modals.delete(this);
    if (!this.open) return;
    this.open = false;
    this.returnValue = returnValue ?? this.returnValue;
    queueMicrotask(() => this.dispatchEvent(new Event('close')));
  };

  window.addEventListener('keydown', onKeydown);
}

function onKeydown({ key, defaultPrevented }: KeyboardEvent): void {
  if (key !== 'Escape' || defaultPrevented) return;
  const topmost = [...modals].findLast(isModal);
  if (topmost?.dispatchEvent(new Event('cancel', { cancelable: true }))) topmost.close();
}
