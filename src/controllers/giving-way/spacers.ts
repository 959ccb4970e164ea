import { AdoptedRules } from '../adopted-rules.js';

/** In px. */
export interface Space {
  readonly start: number;
  readonly end: number;
}

export const NO_SPACE: Space = { start: 0, end: 0 };

const byScroller = new WeakMap<Element, Spacers>();
let count = 0;

/**
 * Empty space before and after the content of one of the kit's scrollers. A scroller that grows into the room of a bar
 * gets as much space as it has gained. Its content then stays where it is, and its offset and range stay as they are.
 * Setting the offset instead would stop a fling or a smooth scroll, and padding would hold sticky content back.
 */
export class Spacers {
  readonly #scroller: Element;
  readonly #key = String(++count);
  readonly #rules: AdoptedRules;
  readonly #byBar = new Map<Element, Space>();

  static of(scroller: Element): Spacers {
    const spacers = byScroller.get(scroller) ?? new Spacers(scroller);
    byScroller.set(scroller, spacers);
    return spacers;
  }

  private constructor(scroller: Element) {
    this.#scroller = scroller;
    const root = scroller.getRootNode() as ShadowRoot;
    this.#rules = new AdoptedRules(() => root);
  }

  /** What all bars together have asked for. */
  get total(): Space {
    const spaces = [...this.#byBar.values()];
    return spaces.reduce((sum, { start, end }) => ({ start: sum.start + start, end: sum.end + end }), NO_SPACE);
  }

  for(bar: Element): Space {
    return this.#byBar.get(bar) ?? NO_SPACE;
  }

  set(bar: Element, space: Space): void {
    if (space === NO_SPACE) this.#byBar.delete(bar);
    else this.#byBar.set(bar, space);

    const isNeeded = this.#byBar.size > 0;
    if (isNeeded) this.#scroller.setAttribute('data-spacers', this.#key);
    else this.#scroller.removeAttribute('data-spacers');
    this.#rules.set(isNeeded ? rulesFor(`.scroller[data-spacers='${this.#key}']`, this.total) : '');
  }
}

function rulesFor(scroller: string, { start, end }: Space): string {
  const spacer = (side: string, height: number): string =>
    `${scroller}::${side} { content: ''; display: block; flex: none; grid-column: 1 / -1; padding-top: ${height}px }`;
  return `@media screen {
    ${start > 0 ? `${spacer('before', start)} ${scroller}.lone { grid-template-rows: auto 1fr }` : ''}
    ${end > 0 ? spacer('after', end) : ''}
    /* What is scrolled into view has to stay there when the bar returns. */
    ${scroller} { scroll-padding-block: ${start}px ${end}px }
  }`;
}
