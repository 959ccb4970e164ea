import type { Stack } from '../core/back-stack.js';
import { isObject } from '../core/readers.js';
import { entriesBehind, goBack, inTurn, overlays, stateIsExtendable, writeEntry } from './history-travel.js';
import { noteTraversal } from './motion.js';

/** What a layout keeps in an entry of the browser's history. This is stored data: see docs/stored-data.md. */
interface StoredPanes {
  readonly v: 1;
  readonly stack: Stack;
  /** How many entries just before this one the layout added itself, and so may go back over. */
  readonly depth: number;
}

/** A change that kept the oldest entries of a stack, and then perhaps put one on. */
export interface StackChange {
  readonly stack: Stack;
  readonly kept: number;
  readonly pushed: boolean;
}

export interface PaneHistoryOptions {
  /** Tells this layout's record from those of others. */
  readonly name: string;
  readonly stack: Stack;
  /** The browser has come to an entry that holds this stack. */
  readonly restore: (stack: Stack) => void;
  readonly isConnected: () => boolean;
  readonly signal: AbortSignal;
}

/** Mirrors a back stack in the browser's history, beside whatever else is in `history.state`. */
export class PaneHistory {
  readonly #options: PaneHistoryOptions;
  readonly #key: string;
  /** What the entry that the page was last known to be at holds. */
  #stack: Stack;
  #depth = 0;
  #isGoingBack = false;

  constructor(options: PaneHistoryOptions) {
    this.#options = options;
    this.#key = `adaptive-scaffold:${options.name}`;
    this.#stack = options.stack;
    window.addEventListener('popstate', this.#onPopState, { capture: true, signal: options.signal });
    this.#followBrowser();
  }

  record(change: StackChange): void {
    inTurn(() => this.#apply(change));
    overlays.entries?.restore();
  }

  /** A layout that has been removed leaves the history to whatever has taken its place. */
  get #isInUse(): boolean {
    return !this.#options.signal.aborted && this.#options.isConnected();
  }

  async #apply({ stack, kept, pushed }: StackChange): Promise<void> {
    if (overlays.entries) await overlays.entries.lift();
    if (this.#stepsBackTo(kept) > 0) await this.#unwindTo(kept);
    if (!this.#isInUse) return;

    const stored = this.#read();
    this.#depth = stored?.depth ?? 0;
    // A router may have replaced the state since.
    if (!stored) this.#write('replaceState');

    this.#stack = stack;
    if (pushed) this.#depth++;
    this.#write(pushed ? 'pushState' : 'replaceState');
  }

  /** It takes more than one go if links within the page have added entries too. */
  async #unwindTo(kept: number): Promise<void> {
    let depthBefore = Infinity;
    while (this.#stepsBackTo(kept) > 0 && this.#isInUse) {
      const depth = this.#read()?.depth ?? 0;
      // The last step was redirected, and another would be too.
      if (depth >= depthBefore) return;
      depthBefore = depth;

      this.#isGoingBack = true;
      const arrived = await goBack(this.#stepsBackTo(kept));
      this.#isGoingBack = false;
      if (!arrived) return;
      await overlays.entries?.lift();
    }
  }

  /** Never past the layout's own entries, which would leave the page, nor past those that the browser still has. */
  #stepsBackTo(kept: number): number {
    const stored = this.#read();
    return stored ? Math.min(stored.depth, stored.stack.length - kept, entriesBehind()) : 0;
  }

  readonly #onPopState = (event: PopStateEvent): void => {
    noteTraversal(event);
    this.#followBrowser();
  };

  #followBrowser(): void {
    if (this.#isGoingBack || overlays.entries?.isGoingBack) return;
    const stored = this.#read();
    if (stored) this.#depth = stored.depth;
    else if (this.#depth > 0) this.#depth++;

    if (stored || !stateIsExtendable()) {
      this.#stack = stored?.stack ?? this.#options.stack;
      this.#options.restore(this.#stack);
    } else {
      // An entry that is not ours, such as a link within the page makes, leaves the panes as they are.
      this.#write('replaceState');
    }
  }

  #read(): StoredPanes | undefined {
    const stored: unknown = history.state?.[this.#key];
    return isStoredPanes(stored) ? stored : undefined;
  }

  #write(method: 'pushState' | 'replaceState'): void {
    const stored: StoredPanes = { v: 1, stack: this.#stack, depth: this.#depth };
    writeEntry(method, this.#key, stored);
  }
}

function isStoredPanes(value: unknown): value is StoredPanes {
  if (!isObject(value) || value.v !== 1) return false;
  return Array.isArray(value.stack) && value.stack.length > 0 && value.stack.every(isObject);
}
