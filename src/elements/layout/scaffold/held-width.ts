import type { ScreenInfo } from '../../../core/screen-info.js';

/** More than any scrollbars, whose room may take a box past the end of its size class. */
const SLACK = 64;

/**
 * The browser lays a widened window out once before the kit hears of it, and never paints that layout. In a room well
 * past the end of its size class, the frame therefore keeps the width at which it entered that class, which spares the
 * content the work. A container query would contain the user's fixed boxes in older browsers.
 */
export class HeldWidth {
  #classEnd?: number;
  #style = '';

  /** The same for as long as the size class is, so that a resize within the class restyles nothing. */
  styleFor({ width, breakpoints }: ScreenInfo): string {
    const classEnd = Object.values(breakpoints.width).find((start) => start > width);
    if (classEnd === undefined) return '';
    if (classEnd !== this.#classEnd) {
      // Very large in a room that is within the class, and negative beyond it.
      const whileWithinClass = `(${classEnd + SLACK}px - 100%) * 999`;
      this.#classEnd = classEnd;
      this.#style = `max-width: max(${width}px, ${whileWithinClass})`;
    }
    return this.#style;
  }
}
