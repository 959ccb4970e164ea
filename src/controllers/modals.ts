import { isWithin, pathOf } from '../screen/tree.js';
import { focusedElement } from './focus.js';

/** The modal dialogs that are open. One in a shadow root, such as Material Web's, is found by the focus that it holds. */
export function openModals(): Element[] {
  const candidates = [...pathOf(focusedElement()), ...document.getElementsByTagName('dialog')];
  return candidates.filter((element) => element.localName === 'dialog' && element.matches(':modal'));
}

/** An open modal dialog inside a box. Hiding that box would leave the page blocked, with nothing to show for it. */
export function modalWithin(box: Element | null): Element | undefined {
  return openModals().find((modal) => modal !== box && isWithin(modal, box));
}
