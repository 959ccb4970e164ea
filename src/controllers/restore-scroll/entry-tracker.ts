import { entriesBehind, overlays } from '../history-travel.js';
import { navigationApi } from '../location.js';

/** How the page came to a history entry: it made it, made it by a link within the page, or went back or forward to it. */
export type Arrival = 'new' | 'fragment' | 'revisit';

/**
 * Tells which entry of the browser's history the page is at, without writing to `history.state` or patching `history`.
 * Where there is no Navigation API an entry goes by its address, and a `pushState` is noticed only by `poll`.
 */
export class EntryTracker {
  readonly #onArrive: (arrival: Arrival) => void;
  /** Firefox loses track of the current entry when its history first overflows. The last one at that address stands in. */
  readonly #lastKeys = new Map<string, string>();
  #id = this.#currentId();
  #url = new URL(location.href);
  #length = history.length;
  #clickedLink?: string;

  constructor(onArrive: (arrival: Arrival) => void, signal: AbortSignal) {
    this.#onArrive = onArrive;
    const navigation = navigationApi();
    if (navigation) {
      navigation.addEventListener('currententrychange', this.#onEntryChange, { signal });
    } else {
      window.addEventListener('popstate', this.#onPopState, { capture: true, signal });
      window.addEventListener('click', this.#onClick, { capture: true, signal });
    }
  }

  get id(): string {
    return this.#id;
  }

  /** Call whenever a router may have been at work. */
  poll(): void {
    if (navigationApi()) return;
    const isOtherPage = location.pathname !== this.#url.pathname || location.hash !== this.#url.hash;
    const isByLink = location.href !== this.#url.href && location.href === this.#clickedLink;
    if (isOtherPage || isByLink || this.#hasGrown()) this.#arrive(this.#kindOfNewEntry());
    // A query that changes in place, as a filter does it, is the same entry.
    else this.#note();
  }

  /** The entry of a sheet is no new page. */
  #hasGrown(): boolean {
    return history.length !== this.#length && history.length !== overlays.entries?.lengthAfterPush;
  }

  #kindOfNewEntry(): Arrival {
    const isSameDocument = location.pathname === this.#url.pathname && location.search === this.#url.search;
    return isSameDocument && fragmentTarget() ? 'fragment' : 'new';
  }

  #currentId(): string {
    const key = currentKey() ?? this.#lastKeys.get(location.href);
    if (key) this.#lastKeys.set(location.href, key);
    return key ?? location.href;
  }

  #note(): void {
    this.#id = this.#currentId();
    this.#url = new URL(location.href);
    this.#length = history.length;
  }

  #arrive(arrival: Arrival): void {
    this.#note();
    this.#clickedLink = undefined;
    this.#onArrive(arrival);
  }

  readonly #onEntryChange = ({ navigationType }: NavigationCurrentEntryChangeEvent): void => {
    if (this.#currentId() === this.#id) this.#note();
    else this.#arrive(navigationType === 'traverse' ? 'revisit' : this.#kindOfNewEntry());
  };

  /** A link to a fragment fires this too. */
  readonly #onPopState = (): void => {
    const isNew = this.#hasGrown() || this.#clickedLink === location.href;
    this.#arrive(isNew ? this.#kindOfNewEntry() : 'revisit');
  };

  readonly #onClick = (event: Event): void => {
    this.#clickedLink = event.composedPath().find((node) => node instanceof HTMLAnchorElement)?.href;
  };
}

/** The entry of a sheet goes by the one beneath it. */
function currentKey(): string | undefined {
  const navigation = navigationApi();
  const depth = overlays.entries?.depthHere ?? 0;
  const entry = depth > 0 ? navigation?.entries()[entriesBehind() - depth] : navigation?.currentEntry;
  return entry?.key;
}

/** The element that the address points to. `:target` would miss it after a `pushState`. */
export function fragmentTarget(): Element | null {
  const id = location.hash.slice(1);
  try {
    return document.getElementById(id) ?? document.getElementById(decodeURIComponent(id));
  } catch {
    // A stray `%` names nothing.
    return null;
  }
}
