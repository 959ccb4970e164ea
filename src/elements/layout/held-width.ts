import type { ScreenInfo } from '../../core/screen-info.js';
import { restyle } from '../base/dom.js';

/** More than any scrollbars, whose room may take a box past its size class. */
const SLACK = 64;

/**
 * The browser lays a widened window out once before we hear of it. In a room well past the end of its size class, which
 * is never painted, the frame keeps the width at which it entered that class, and so spares the content that layout.
 * Returns a way to tell of the screen, or of none if the frame's own room does not decide the class.
 */
export function holdWidth(frame: HTMLElement): (screen: ScreenInfo | false) => void {
  let last: unknown;
  return (screen) => {
    const end = screen && Object.values(screen.breakpoints.width).find((start) => start > screen.width);
    if (last !== (last = end)) restyle(frame, end ? `max-width:max(${screen.width}px,(${end + SLACK}px - 100%)*999)` : '');
  };
}
