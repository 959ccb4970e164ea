/** Popovers, which jsdom lacks and which happy-dom cannot show. Only one `auto` popover and those around it stay open. */
import { isWithin, pathOf } from '../screen/tree.js';
import { fillIn } from './fill-in.js';

/** The popovers that were shown, the topmost last, each with the button that showed it. */
const shown = new Map<Element, Element | undefined>();

export function isShownPopover(element: Element): boolean {
  return shown.has(element) && element.isConnected && element.hasAttribute('popover');
}

export function addPopovers(): void {
  if (Reflect.has(HTMLElement.prototype, 'showPopover')) return;

  fillIn(HTMLElement.prototype, {
    get popover() {
      const value = this.getAttribute('popover');
      return value === '' ? 'auto' : value;
    },
    set popover(value: string | null) {
      if (value === null) this.removeAttribute('popover');
      else this.setAttribute('popover', value);
    },
    showPopover(options?: { source?: Element }) {
      show(this, options?.source);
    },
    hidePopover() {
      hide(this);
    },
    togglePopover(force?: boolean) {
      if (force ?? !isShownPopover(this)) show(this);
      else hide(this);
      return isShownPopover(this);
    },
  });

  window.addEventListener('click', onClick);
  window.addEventListener('keydown', onKeydown);
}

function show(popover: Element, source?: Element): void {
  if (isShownPopover(popover) || !announce(popover, 'beforetoggle', true)) return;
  if (isAuto(popover)) hideAllBut([popover, source]);
  shown.delete(popover);
  shown.set(popover, source);
  queueMicrotask(() => announce(popover, 'toggle', true));
}

function hide(popover: Element): void {
  if (!isShownPopover(popover)) return;
  announce(popover, 'beforetoggle', false);
  shown.delete(popover);
  queueMicrotask(() => announce(popover, 'toggle', false));
}

/** Returns false if the event was cancelled. */
function announce(popover: Element, type: 'beforetoggle' | 'toggle', opens: boolean): boolean {
  const event = new Event(type, { cancelable: opens && type === 'beforetoggle' });
  const [oldState, newState] = opens ? ['closed', 'open'] : ['open', 'closed'];
  return popover.dispatchEvent(Object.assign(event, { oldState, newState }));
}

function isAuto(popover: Element): boolean {
  return popover.getAttribute('popover') !== 'manual';
}

function shownAutoPopovers(): Element[] {
  return [...shown.keys()].filter((popover) => isShownPopover(popover) && isAuto(popover));
}

/** Hides the `auto` popovers that hold none of these elements, and were shown by none. */
function hideAllBut(elements: (Element | undefined)[]): void {
  for (const popover of shownAutoPopovers().reverse()) {
    const source = shown.get(popover) ?? null;
    if (!elements.some((element) => isWithin(element, popover) || isWithin(element, source))) hide(popover);
  }
}

function onClick(event: Event): void {
  const [target] = event.composedPath();
  if (!(target instanceof Element)) return;
  const button = pathOf(target).find((element) => element.hasAttribute('popovertarget'));
  const root = button?.getRootNode() as Document | ShadowRoot | undefined;
  const popover = root?.getElementById(button?.getAttribute('popovertarget') ?? '') ?? undefined;

  hideAllBut([target, popover]);
  if (!popover || event.defaultPrevented) return;
  const action = button?.getAttribute('popovertargetaction');
  if (action !== 'show' && isShownPopover(popover)) hide(popover);
  else if (action !== 'hide') show(popover, button);
}

function onKeydown(event: KeyboardEvent): void {
  const topmost = shownAutoPopovers().at(-1);
  if (event.key !== 'Escape' || event.defaultPrevented || !topmost) return;
  // So that a dialog around it stays open.
  event.preventDefault();
  hide(topmost);
}
