import { css } from 'lit';
import { addStyles, AdoptedRules } from '../../../controllers/adopted-rules.js';
import { FrameTask } from '../../../controllers/frame-task.js';
import { contentOf, overflowsDown, pageScroller, viewsWithin } from '../../../controllers/scrollers.js';
import { watchScrollerRenders, watchScrolling } from '../../../controllers/scrollers.js';
import { FAB_MARGIN, FAB_SIZE } from '../../../core/measures.js';
import { watchSize } from '../../../screen/size-observer.js';
import { byId, pathOf } from '../../../screen/tree.js';
import type { AdaptiveScaffold } from '../adaptive-scaffold.js';
import { Spilling } from './spilling.js';

const styles = css`
  .page .bodies[data-under-fab] {
    padding-bottom: var(--_fab-room);
  }
`;

/**
 * Marks the views in a scaffold for two things that depend on whether they overflow, which CSS cannot ask:
 *
 * - `data-flows`: the page scrolls, and the view has nothing of its own to scroll. It then stops being a scroller, which
 *   would keep sticky content from sticking to the page.
 * - `data-under-fab`: the end of its content would stay under the floating FAB, and so gets room to scroll clear.
 *
 * It keeps the marks true until the signal aborts.
 */
export class OverflowMarks {
  readonly #host: AdaptiveScaffold;
  readonly #fabFloats: () => boolean;
  readonly #marking = new FrameTask(() => this.#mark());
  readonly #fabRoomRule: AdoptedRules;
  readonly #spilling = new Spilling();
  #marked: HTMLElement[] = [];

  constructor(host: AdaptiveScaffold, fabFloats: () => boolean, signal: AbortSignal) {
    this.#host = host;
    this.#fabFloats = fabFloats;
    this.#fabRoomRule = new AdoptedRules(() => host.shadowRoot);
    addStyles(host, styles);
    this.#watch(signal);
  }

  #watch(signal: AbortSignal): void {
    const { schedule } = this.#marking;
    const mutations = new MutationObserver(() => {
      this.#spilling.contentChanged();
      schedule();
    });
    mutations.observe(this.#host, { subtree: true, childList: true });
    watchScrollerRenders(schedule, signal);
    watchScrolling(schedule, signal);
    // Of images, which may change their size as they arrive.
    this.#host.addEventListener('load', schedule, { capture: true, signal });
    const bodies = byId(this.#host, 'bodies');
    if (bodies) watchSize(bodies, this.#onResize, { signal });
    schedule();

    signal.addEventListener('abort', () => {
      mutations.disconnect();
      this.#marking.cancel();
      this.#apply([], []);
      this.#fabRoomRule.clear();
      this.#spilling.update([], null);
    });
  }

  #mark(): void {
    const bodies = byId(this.#host, 'bodies');
    const fab = this.#fabFloats() ? byId(this.#host, 'fab')?.getBoundingClientRect() : undefined;
    const fabHeight = Math.round(fab?.height ?? FAB_SIZE);
    const fabRoom = fabHeight + 2 * FAB_MARGIN;
    const views = viewsWithin(bodies).filter((view) => view.clientHeight > 0 && !isInDialog(view, bodies));

    const pageScrolls = this.#host.scrolling === 'page';
    this.#spilling.update(pageScrolls ? views : [], bodies);
    if (pageScrolls) {
      this.#apply(views.filter(fitsItsContent), bodies && fab && overflowsDown(pageScroller()) ? [bodies] : []);
    } else {
      this.#apply([], fab ? views.filter((view) => endsUnder(fab, view, fabRoom)) : []);
    }
    // All the content inherits this, so a change restyles it. The scaffold's own styles have the room of the usual FAB.
    this.#fabRoomRule.set(fabHeight === FAB_SIZE ? '' : `.bodies { --_fab-room: ${fabRoom}px }`);
  }

  #apply(flowing: HTMLElement[], underFab: HTMLElement[]): void {
    for (const box of new Set([...this.#marked, ...flowing, ...underFab])) {
      box.toggleAttribute('data-flows', flowing.includes(box));
      box.toggleAttribute('data-under-fab', underFab.includes(box));
    }
    this.#marked = [...flowing, ...underFab];
  }

  readonly #onResize = (): boolean => {
    this.#marking.schedule();
    return false;
  };
}

function isInDialog(view: Element, bodies: Element | null): boolean {
  return pathOf(view).find((box) => box === bodies || box.localName === 'dialog') !== bodies;
}

/** A line of text may stick out by a px. */
function fitsItsContent(view: Element): boolean {
  return view.scrollHeight <= view.clientHeight + 1 && view.scrollWidth <= view.clientWidth + 1;
}

function endsUnder(fab: DOMRect, view: Element, fabRoom: number): boolean {
  const box = view.getBoundingClientRect();
  if (fab.right <= box.left || fab.left >= box.right || fab.top >= box.bottom) return false;

  const ownHeight = view.scrollHeight - (view.hasAttribute('data-under-fab') ? fabRoom : 0);
  if (ownHeight > view.clientHeight + 1) return true;

  // Content that fits may still reach the FAB. What exactly fills the view, such as a map, has no end to show.
  const last = contentOf(view).findLast((element) => element.clientHeight > 0);
  const end = (last?.getBoundingClientRect().bottom ?? box.top) + view.scrollTop;
  return end > fab.top && Math.abs(end - box.bottom) >= 1;
}
