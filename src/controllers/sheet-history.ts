/**
 * Gives each modal sheet that asks for it an entry in the browser's history, on top of all others, so that Back closes
 * it first. The entries stand for no sheet in particular: there are as many as there are such sheets open. One that is
 * left over, as Forward or a reload finds it, opens nothing and is passed over.
 */
import { isObject } from '../core/readers.js';
import { entriesBehind, goBack, inTurn, isGoingBack, overlays, writeEntry } from './history-travel.js';
import { navigationApi } from './location.js';
import { noteTraversal } from './motion.js';
import { settled } from './settled.js';

const KEY = 'adaptive-scaffold/sheets';

/** What the entry of a sheet holds. This is stored data: see docs/stored-data.md. */
interface StoredSheets {
  readonly v: 1;
  /** Shared by the entries of sheets that were open together. */
  readonly id: string;
  /** How many entries lie between this one and the page's own, itself included. */
  readonly depth: number;
  /** At any other address the entry is a router's, which has copied or kept the state. */
  readonly url: string;
}

export interface HistorySheet {
  /** Asks the sheet to close. It may refuse. */
  readonly dismiss: () => void;
  readonly close: () => void;
}

class SheetHistory {
  /** Those that are modal now, the topmost last. */
  #open: HistorySheet[] = [];
  #users = 0;
  #listening?: AbortController;
  /** The entry that the page was last known to be at, for when a router has replaced its state. */
  #here?: { readonly stored: StoredSheets; readonly historyLength: number };
  /** Where the user has just asked to go. A step back would cancel that navigation, so the entries stay for now. */
  #destination?: string;
  #keepsEntries = false;
  /** For the entries that the page has left by going back, by id: the steps that pass them, if anything lies beyond. */
  readonly #ahead = new Map<string, number | 'dead-end'>();
  #url = '';

  isGoingBack = false;
  lengthAfterPush = 0;

  get depthHere(): number {
    const stored = read();
    return stored?.url === location.href ? stored.depth : 0;
  }

  /** Follows the browser until the signal aborts. */
  use(signal: AbortSignal): void {
    if (this.#users++ === 0) this.#start();
    signal.addEventListener('abort', () => {
      if (--this.#users > 0) return;
      this.#listening?.abort();
      this.#listening = undefined;
    });
  }

  /** Keeps an entry for a sheet until the signal aborts. */
  hold(sheet: HistorySheet, signal: AbortSignal): void {
    this.#open.push(sheet);
    this.#destination = undefined;
    this.#keepsEntries = false;
    this.restore();
    signal.addEventListener('abort', () => {
      this.#open = this.#open.filter((each) => each !== sheet);
      this.#keepsEntries = this.#destination !== undefined;
      this.restore();
    });
  }

  /** Takes the sheets' entries away, so that another can go beneath them. Call it in turn. */
  async lift(): Promise<void> {
    await this.#unwindTo(0);
  }

  /** Brings the entries in line with the sheets that are open. */
  restore(): void {
    inTurn(async () => {
      // A router that is told to navigate as a sheet closes gets there first.
      if (this.#depth > this.#open.length) await new Promise((resolve) => setTimeout(resolve));
      if (!this.#keepsEntries) await this.#unwindTo(this.#open.length);
      for (let depth = this.#depth; depth < this.#open.length; depth++) this.#push(depth + 1);
    });
  }

  #start(): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const options = { capture: true, signal };
    window.addEventListener('popstate', this.#onPopState, options);
    window.addEventListener('pageshow', ({ persisted }) => persisted && this.#onReturn(true), options);
    window.addEventListener('click', this.#onClick, options);
    window.addEventListener('keydown', () => (this.#destination = undefined), options);
    window.addEventListener('pointerdown', () => (this.#destination = undefined), options);
    navigationApi()?.addEventListener('navigate', this.#onNavigate, { signal });
    navigationApi()?.addEventListener('currententrychange', this.#onEntryChange, { signal });
    this.#onReturn(wasLoadedByTraversal());
  }

  /** Only for as long as no entry has been added. */
  get #remembered(): StoredSheets | undefined {
    return this.#here?.historyLength === history.length ? this.#here.stored : undefined;
  }

  get #current(): StoredSheets | undefined {
    const stored = read() ?? this.#remembered;
    return stored?.url === location.href ? stored : undefined;
  }

  get #depth(): number {
    return this.#current?.depth ?? 0;
  }

  #noteEntry(): void {
    const stored = read();
    this.#here = stored && { stored, historyLength: history.length };
    this.#url = location.href;
  }

  #push(depth: number): void {
    const id = this.#current?.id ?? Math.random().toString(36).slice(2);
    const stored: StoredSheets = { v: 1, id, depth, url: location.href };
    writeEntry('pushState', KEY, stored);
    this.#noteEntry();
    this.lengthAfterPush = history.length;
  }

  async #unwindTo(depth: number): Promise<void> {
    const current = this.#current;
    const steps = Math.min(this.#depth - depth, entriesBehind());
    if (!current || steps <= 0) return;
    if (depth === 0) this.#noteDeadEnd(current);
    this.isGoingBack = true;
    await goBack(steps);
    this.isGoingBack = false;
    this.#noteEntry();
  }

  #noteDeadEnd({ id }: StoredSheets): void {
    if (!this.#ahead.has(id)) this.#ahead.set(id, 'dead-end');
  }

  /** The page has been loaded, or is back from the browser's cache, perhaps at the entry of a sheet that has closed. */
  #onReturn(isFromLaterPage: boolean): void {
    this.#keepsEntries = false;
    this.#noteEntry();
    const current = this.#current;
    if (!current) return;
    if (isFromLaterPage) this.#ahead.set(current.id, current.depth + 1);
    this.restore();
  }

  /** Takes a Back or a Forward that has come to a left-over entry on to where the user meant it to go. */
  #passOver({ id, depth }: StoredSheets): void {
    const stepsPast = this.#ahead.get(id);
    if (stepsPast === undefined) this.#ahead.set(id, depth + 1);
    if (stepsPast === undefined || stepsPast === 'dead-end') return this.restore();
    this.#ahead.delete(id);
    history.go(stepsPast - depth);
  }

  async #closeAbove(depth: number, hasLeftPage: boolean): Promise<void> {
    // Back closes at least one, also from an entry that a router has put on top.
    const closing = this.#open.slice(Math.min(depth, this.#open.length - 1)).reverse();
    for (const sheet of closing) {
      if (hasLeftPage) sheet.close();
      else sheet.dismiss();
    }
    await settled();
    this.restore();
  }

  readonly #onPopState = (event: PopStateEvent): void => {
    noteTraversal(event);
    const left = this.#remembered;
    const hasLeftPage = location.href !== this.#url;
    // A link to a fragment fires this event too.
    const followsLink = location.href === this.#destination;
    const wasKept = this.#keepsEntries && left?.url === location.href;
    this.#destination = undefined;
    this.#keepsEntries = false;
    this.#noteEntry();
    if (isGoingBack()) return;

    const current = this.#current;
    if (left && !current && !hasLeftPage) this.#noteDeadEnd(left);
    if (followsLink) {
      this.restore();
    } else if (current && current.depth > this.#open.length) {
      this.#passOver(current);
    } else if (this.#open.length > 0) {
      void this.#closeAbove(this.#depth, hasLeftPage);
    } else if (wasKept && !current) {
      // The link led nowhere new, so this step has changed nothing that the user can see.
      history.back();
    }
  };

  readonly #onClick = (event: MouseEvent): void => {
    if (this.#open.length === 0) return;
    this.#destination = event.composedPath().find(isLink)?.href ?? this.#destination;
  };

  readonly #onNavigate = ({ destination }: NavigateEvent): void => {
    if (destination.sameDocument) return;
    this.#destination = destination.url;
    this.#keepsEntries = true;
  };

  /** A router has added an entry over that of a sheet which stays open. */
  readonly #onEntryChange = ({ navigationType }: NavigationCurrentEntryChangeEvent): void => {
    if (navigationType !== 'push') return;
    this.#noteEntry();
    if (this.#open.length > 0) void settled().then(() => this.restore());
  };
}

function wasLoadedByTraversal(): boolean {
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return load?.type === 'back_forward';
}

function isLink(node: EventTarget): node is HTMLAnchorElement {
  return node instanceof HTMLAnchorElement && node.href !== '';
}

function read(): StoredSheets | undefined {
  const stored: unknown = history.state?.[KEY];
  return isStoredSheets(stored) ? stored : undefined;
}

function isStoredSheets(value: unknown): value is StoredSheets {
  if (!isObject(value) || value.v !== 1) return false;
  return Number.isInteger(value.depth) && Number(value.depth) > 0 && typeof value.id === 'string';
}

export const sheetHistory = new SheetHistory();
overlays.entries = sheetHistory;
