import { navigationApi } from './location.js';

/** How long a step back may take before it counts as refused, in ms. */
const PATIENCE = 1000;

/** The entries of open sheets, which stay on top of all others. */
export interface OverlayEntries {
  readonly isGoingBack: boolean;
  /** How many of them lie between the current entry and the page's own, which shows the same view. */
  readonly depthHere: number;
  /** What `history.length` was when the last of them had been added. */
  readonly lengthAfterPush: number;
  /** Takes them away. Call it in turn. */
  lift(): Promise<void>;
  /** Puts back those of the sheets that are still open. */
  restore(): void;
}

/** Filled in by the sheets' history, if a page comes to load that. */
export const overlays: { entries?: OverlayEntries } = {};

let queue = Promise.resolve();
let travellers = 0;

/** The browser goes back in its own time, and so each change to its history waits for the one before. */
export function inTurn(change: () => Promise<void>): void {
  queue = queue.then(change).catch(console.error);
}

/** Whether the kit is waiting for a step back of its own. */
export function isGoingBack(): boolean {
  return travellers > 0;
}

/** A router's state can be added to only if it is a plain object, or nothing. */
export function stateIsExtendable(): boolean {
  return history.state == null || history.state.constructor === Object;
}

/** Stores a record beside whatever else is in `history.state`. */
export function writeEntry(method: 'pushState' | 'replaceState', key: string, record: object): void {
  const isExtendable = stateIsExtendable();
  if (method === 'replaceState' && !isExtendable) return;
  try {
    history[method]({ ...(isExtendable ? history.state : {}), [key]: record }, '');
  } catch {
    // Safari refuses more than 100 writes in 10 seconds. The page still works; only that step is missing from Back.
  }
}

/** How many entries lie before the current one, at the most. */
export function entriesBehind(): number {
  return navigationApi()?.currentEntry?.index ?? history.length - 1;
}

/**
 * Goes back through the browser's history, and resolves to whether it arrived. The browser may refuse or delay the
 * step, or spend it on an iframe, and then says nothing.
 */
export async function goBack(steps: number): Promise<boolean> {
  travellers++;
  const arrived = await traverse(steps);
  travellers--;
  return arrived;
}

function traverse(steps: number): Promise<boolean> {
  return new Promise((resolve) => {
    const waiting = new AbortController();
    const finish = (arrived: boolean): void => {
      waiting.abort();
      clearTimeout(timer);
      resolve(arrived);
    };
    const timer = setTimeout(finish, PATIENCE, false);
    window.addEventListener('popstate', () => finish(true), { signal: waiting.signal });

    const navigation = navigationApi();
    const entry = navigation?.entries()[entriesBehind() - steps];
    // Unlike `go`, this counts only the page's own entries, and not those of its iframes.
    if (navigation && entry) {
      const { committed, finished } = navigation.traverseTo(entry.key);
      Promise.all([committed, finished]).catch(() => finish(false));
    } else {
      history.go(-steps);
    }
  });
}
