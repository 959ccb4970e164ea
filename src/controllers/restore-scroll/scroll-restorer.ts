import { isWithin } from '../../screen/tree.js';
import { FrameTask } from '../frame-task.js';
import { pageScroller, viewName, viewsWithin, watchScrollerRenders, watchScrolling } from '../scrollers.js';
import { EntryTracker, fragmentTarget, type Arrival } from './entry-tracker.js';
import { findRowsInView, isList, stillShows, type RowsInView } from './rows-in-view.js';
import { isAsNearAsPossible, positionOf, PositionSeeker, TOP } from './position-seeker.js';
import { PositionStore, type Positions } from './position-store.js';

interface Host extends HTMLElement {
  readonly scrolling: string;
}

const PAGE = 'page';

/** For how long, in ms, it looks in each frame for content that no mutation tells of, such as images. */
const POLLING_TIME = 10_000;

/** Whether this document has yet to restore anything. */
let isFirstStart = true;

/** Gives the views in a scaffold a position for each entry of the browser's history, as a page has. */
export class ScrollRestorer {
  readonly #host: Host;
  readonly #store: PositionStore;
  readonly #tracker: EntryTracker;
  readonly #seeking = new FrameTask(() => this.#seek());
  /** The rows in view in each list, by the name of the view. */
  readonly #rowsInView = new Map<string, RowsInView>();
  #entry: string;
  #positions: Positions = {};
  #seeker?: PositionSeeker;
  #arrival: Arrival = 'new';
  #arrivedAt = 0;
  #wantsFragment = false;

  constructor(host: Host, signal: AbortSignal) {
    this.#host = host;
    this.#store = new PositionStore(host.id || host.localName);
    this.#tracker = new EntryTracker((arrival) => this.#onArrive(arrival), signal);
    this.#entry = this.#tracker.id;
    this.#listen(signal);

    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const isFreshVisit = isFirstStart && load?.type === 'navigate';
    isFirstStart = false;
    const stored = isFreshVisit ? undefined : this.#store.read(this.#entry);
    if (stored) this.#startSeeking('revisit', stored);
    else this.#wantsFragment = location.hash !== '' && !fragmentTarget();
  }

  #listen(signal: AbortSignal): void {
    const mutations = new MutationObserver(this.#onContentChange);
    mutations.observe(this.#host, { subtree: true, childList: true, characterData: true });
    watchScrollerRenders(this.#onContentChange, signal);
    watchScrolling(this.#onScroll, signal);
    for (const type of ['pointerdown', 'keydown', 'wheel']) {
      window.addEventListener(type, this.#onUserInput, { capture: true, passive: true, signal });
    }
    // The last chance to learn of a `replaceState`, before a link leaves its address.
    window.addEventListener('click', this.#poll, { capture: true, signal });
    // A phone may discard a hidden page without a `pagehide`.
    document.addEventListener('visibilitychange', this.#save, { signal });
    window.addEventListener('pagehide', this.#save, { signal });

    signal.addEventListener('abort', () => {
      this.#poll();
      this.#save();
      mutations.disconnect();
      this.#seeking.cancel();
    });
  }

  /** The views that show, by name. */
  #views(): Map<string, Element> {
    const shown = viewsWithin(this.#host).filter((view) => view.clientHeight > 0);
    const views = new Map<string, Element>(shown.map((view) => [viewName(view, this.#host), view]));
    if (this.#host.scrolling === 'page') views.set(PAGE, pageScroller());
    return views;
  }

  #nameOf(scroller: Element): string | undefined {
    if (scroller === pageScroller()) return this.#host.scrolling === 'page' ? PAGE : undefined;
    const isView = scroller.matches('.scroller[data-view]') && isWithin(scroller, this.#host);
    return isView && scroller.clientHeight > 0 ? viewName(scroller, this.#host) : undefined;
  }

  #record(name: string, view: Element): void {
    this.#seeker?.releaseIfMoved(name, view);
    if (this.#seeker?.holds(name)) return;
    this.#positions[name] = positionOf(view);
    if (isList(view)) this.#noteRowsInView(name, view);
    else this.#rowsInView.delete(name);
  }

  #noteRowsInView(name: string, list: Element): void {
    this.#rowsInView.set(name, findRowsInView(list, this.#host.getRootNode() as Document | ShadowRoot));
  }

  /** For a scroll whose event has not come yet. A router may have shortened the content already, and that is none. */
  #recordLatest(): void {
    for (const [name, view] of this.#views()) {
      const known = this.#positions[name] ?? TOP;
      if (!isAsNearAsPossible(view, known)) this.#record(name, view);
    }
  }

  #onArrive(arrival: Arrival): void {
    // On the way back, the browser may already have moved the page.
    if (arrival === 'new') this.#recordLatest();
    this.#save();
    this.#entry = this.#tracker.id;

    if (arrival === 'revisit') {
      this.#startSeeking(arrival, this.#store.read(this.#entry) ?? {});
    } else if (arrival === 'fragment') {
      this.#seeker = undefined;
      this.#wantsFragment = true;
      this.#seeking.schedule();
    } else {
      const ofLists = Object.entries(this.#positions).filter(([name]) => this.#rowsInView.has(name));
      this.#startSeeking(arrival, Object.fromEntries(ofLists));
      // At once, so that a router's own scrolling comes after it and wins.
      this.#seek();
    }
  }

  #startSeeking(arrival: Arrival, positions: Positions): void {
    this.#arrival = arrival;
    this.#arrivedAt = performance.now();
    this.#positions = { ...positions };
    this.#seeker = new PositionSeeker(positions);
    this.#wantsFragment = arrival === 'new' && location.hash !== '';
    this.#seeking.schedule();
  }

  #seek(): void {
    const views = [...this.#views()];
    const unfinished = views.filter(([name, view]) => this.#seekView(name, view));
    if (unfinished.length > 0 && performance.now() - this.#arrivedAt < POLLING_TIME) this.#seeking.schedule();

    const target = this.#wantsFragment ? fragmentTarget() : null;
    if (!target?.checkVisibility()) return;
    this.#wantsFragment = false;
    for (const [name, view] of views) {
      if (isWithin(target, view)) this.#seeker?.release(name);
    }
    target.scrollIntoView();
  }

  /** Returns whether the view still has a way to go. */
  #seekView(name: string, view: Element): boolean {
    if (!this.#seeker?.holds(name)) return false;
    const isOtherList = this.#arrival === 'new' && !stillShows(view, this.#rowsInView.get(name) ?? []);
    if (isOtherList) {
      this.#positions[name] = TOP;
      return this.#seeker.seekTop(name, view);
    }
    const isUnfinished = this.#seeker.seek(name, view);
    if (this.#arrival === 'revisit' && !isUnfinished && isList(view)) this.#noteRowsInView(name, view);
    return isUnfinished;
  }

  readonly #save = (): void => this.#store.write(this.#entry, this.#positions);

  readonly #poll = (): void => {
    this.#tracker.poll();
    this.#entry = this.#tracker.id;
  };

  readonly #onContentChange = (): void => {
    this.#poll();
    if (this.#seeker || this.#wantsFragment) this.#seeking.schedule();
  };

  readonly #onScroll = (scroller: Element): void => {
    const name = this.#nameOf(scroller);
    if (name === undefined) return;
    this.#poll();
    // A view that came after the new entry did is scrolled by the page, as a chat is to its end.
    if (this.#arrival === 'new' && this.#seeker?.hasPlaced(scroller) === false) this.#seeker.release(name);
    this.#record(name, scroller);
    // Content that is swapped for a placeholder takes the view with it.
    if (this.#seeker?.holds(name)) this.#seeking.schedule();
  };

  /** What shows is the user's from now on. A view that is hidden still gets its position when it shows. */
  readonly #onUserInput = (): void => {
    this.#wantsFragment = false;
    if (!this.#seeker) return;
    for (const name of this.#views().keys()) this.#seeker.release(name);
  };
}
