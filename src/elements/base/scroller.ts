import type { ReactiveControllerHost } from '@lit/reactive-element';
import { listen, whileConnected } from '../../screen/connection.js';
import { create } from './dom.js';

/** Repeats `scroll` across shadow roots, for top app bars. */
export const SCROLL_EVENT = 'adaptive-scroll';

/** A part that scrolls. It is a tab stop while it has something to scroll, so that keys can scroll it. */
export function scroller(host: ReactiveControllerHost, name: string, ...children: Node[]): HTMLDivElement {
  const onscroll = (): unknown => box.dispatchEvent(new Event(SCROLL_EVENT, { composed: true }));
  const box = create('div', { part: name, className: '_scroller', tabIndex: 0, onscroll }, ...children);
  const markTabStop = (): unknown => (box.tabIndex = box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth ? 0 : -1);
  // Content can grow with no event to tell of it, but that only matters once Tab is pressed.
  whileConnected(host, (signal) => listen<KeyboardEvent>(window, 'keydown', ({ key }) => key === 'Tab' && markTabStop(), signal));
  return box;
}
