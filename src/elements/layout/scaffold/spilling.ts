import { contentOf } from '../../../controllers/scrollers.js';
import { pathOf } from '../../../screen/tree.js';

/** A sticky heading comes early, and a table may have very many cells. */
const MAX_SEARCHED = 500;

/** A view that ends this near the end of the bodies, in px, has no pane after it. */
const REACH = 32;

/**
 * When the page scrolls, a view with wide content scrolls that sideways by itself. But sticky content would then stick
 * to the view, which never scrolls down. So a view with both lets its content spill out, and the document scrolls
 * sideways as a plain page does.
 */
export class Spilling {
  #holdsSticky = new WeakMap<Element, boolean>();
  #unclipped: HTMLElement[] = [];

  contentChanged(): void {
    this.#holdsSticky = new WeakMap();
  }

  update(views: HTMLElement[], bodies: HTMLElement | null): void {
    const spilling = bodies ? views.filter((view) => this.#spills(view, bodies)) : [];
    const boxes = spilling.flatMap((view) => clippingBoxes(view, bodies?.parentElement));
    for (const box of new Set([...this.#unclipped, ...boxes])) {
      box.style.overflow = boxes.includes(box) ? 'visible clip' : '';
    }
    this.#unclipped = boxes;
  }

  #spills(view: HTMLElement, bodies: HTMLElement): boolean {
    const isOnlyTooWide = view.scrollWidth > view.clientWidth + 1 && view.scrollHeight <= view.clientHeight + 1;
    if (!isOnlyTooWide) return false;
    const end = view.matches(':dir(rtl)') ? 'left' : 'right';
    if (Math.abs(view.getBoundingClientRect()[end] - bodies.getBoundingClientRect()[end]) > REACH) return false;

    const holdsSticky = this.#holdsSticky.get(view) ?? elementsIn(view).slice(0, MAX_SEARCHED).some(sticksToTop);
    this.#holdsSticky.set(view, holdsSticky);
    return holdsSticky;
  }
}

/** The kit's own boxes, from a view out to the scaffold's frame. */
function clippingBoxes(view: Element, frame: Element | null | undefined): HTMLElement[] {
  const path = pathOf(view);
  return path
    .slice(0, path.findIndex((box) => box === frame) + 1)
    .filter((box) => box instanceof HTMLElement)
    .filter(
      (box) => box.getRootNode() !== document && box.matches('.scroller, [part~=surface], .grid, .bodies, .frame'),
    );
}

function elementsIn(view: Element): Element[] {
  return contentOf(view).flatMap((element) => [element, ...element.querySelectorAll('*')]);
}

function sticksToTop(element: Element): boolean {
  const style = getComputedStyle(element);
  return style.position === 'sticky' && style.top !== 'auto';
}
