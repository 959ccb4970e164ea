import { pageScroller, scrollAtOnce, viewsWithin } from '../../controllers/scrollers.js';
import type { Entry, PaneKey } from '../../core/back-stack.js';
import { isWithin } from '../../screen/tree.js';

export interface PaneVisit {
  readonly entry: Entry;
  /** The page's own elements in the pane. */
  readonly content: readonly Element[];
  /** Whether the pane has taken the place of another. */
  readonly replacesPane: boolean;
}

/** Gives each pane a position of its own, also where they share the page's, and starts a new key at the top. */
export class PaneScroll {
  readonly #layout: Element;
  readonly #lastKeys = new Map<string, PaneKey>();
  readonly #pageOffsets = new Map<string, number>();
  #pageScrolledLastPane = false;

  constructor(layout: Element) {
    this.#layout = layout;
  }

  /** Call for the entry that the layout loads with, whose position is the browser's to restore. */
  start({ pane, key }: Entry): void {
    if (key !== undefined) this.#lastKeys.set(pane, key);
  }

  /** The key that a pane last showed. */
  keyOf(pane: string): PaneKey | undefined {
    return this.#lastKeys.get(pane);
  }

  /** Call while the pane still shows. */
  leave(pane: string): void {
    this.#pageScrolledLastPane = this.#isTallerThanWindow();
    if (this.#pageScrolledLastPane) this.#pageOffsets.set(pane, pageScroller().scrollTop);
    else this.#pageOffsets.delete(pane);
  }

  /** Call when the pane has rendered. */
  arrive({ entry: { pane, key }, content, replacesPane }: PaneVisit): void {
    const isNewKey = key !== undefined && key !== this.#lastKeys.get(pane);
    if (isNewKey) {
      this.#lastKeys.set(pane, key);
      this.#pageOffsets.delete(pane);
      for (const scroller of this.#scrollersOf(content)) scrollAtOnce(scroller, 0, 0);
    }
    if (isNewKey || replacesPane) this.#scrollPageFor(pane);
  }

  /** How far up the page would jump on returning to a pane, in px. */
  jumpTo(pane: string): number {
    const offset = this.#pageOffsets.get(pane) ?? (this.#isTallerThanWindow() ? 0 : undefined);
    return offset === undefined ? 0 : pageScroller().scrollTop - offset;
  }

  /** The content itself, the kit's scrollers inside it, and the box that the layout gives it. */
  #scrollersOf(content: readonly Element[]): Element[] {
    const belongs = (view: Element): boolean => content.some((each) => isWithin(view, each) || isWithin(each, view));
    return [...content, ...viewsWithin(this.#layout).filter(belongs)];
  }

  #scrollPageFor(pane: string): void {
    const page = pageScroller();
    const offset = this.#pageOffsets.get(pane);
    if (offset !== undefined) {
      page.scrollTo({ top: offset, behavior: 'instant' });
    } else if (page.scrollTop > 0 && (this.#pageScrolledLastPane || this.#isTallerThanWindow())) {
      const { top } = this.#layout.getBoundingClientRect();
      const startsOnFirstScreen = top + page.scrollTop < innerHeight / 2;
      if (startsOnFirstScreen) page.scrollTo({ top: 0, behavior: 'instant' });
      else if (top < 0) this.#layout.scrollIntoView({ behavior: 'instant' });
    }
  }

  /** A layout that fits in the window leaves the page alone, unless it is what makes the page scroll. */
  #isTallerThanWindow(): boolean {
    const flows = viewsWithin(this.#layout).some((view) => view.hasAttribute('data-flows'));
    return flows || this.#layout.getBoundingClientRect().height > innerHeight;
  }
}
