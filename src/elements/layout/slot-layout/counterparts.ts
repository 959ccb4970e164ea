import { pathOf } from '../../../screen/tree.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

/** Two controls that agree in one of these are the same control, written for two sizes. */
const IDENTIFYING_ATTRIBUTES = ['name', 'href', 'aria-label'];

/** Where focus goes among new content, best first: the counterpart of the control that had it, any control, the content. */
export function counterpartsOf(lost: Element, host: Element, content: Element[]): Element[] {
  const controls = content
    .flatMap((child) => [child, ...child.querySelectorAll('*')])
    .filter((element) => element.matches(FOCUSABLE) || element.shadowRoot?.delegatesFocus);

  const lostControl = pathOf(lost).find((element) => host.contains(element));
  const isCounterpart = (control: Element): boolean =>
    IDENTIFYING_ATTRIBUTES.some((name) => {
      const value = lostControl?.getAttribute(name);
      return value && value === control.getAttribute(name);
    });
  return [...controls.filter(isCounterpart), ...controls, ...content];
}
