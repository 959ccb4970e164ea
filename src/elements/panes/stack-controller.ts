import type { ReactiveController } from 'lit';
import { PaneHistory } from '../../controllers/pane-history.js';
import { isSameEntry, push, type Entry, type Stack } from '../../core/back-stack.js';
import type { PaneLayoutHost } from './pane-layout-host.js';

export interface StackOptions {
  readonly start: Entry;
  /** Whether the layout can show a stack from the browser's history. */
  readonly accepts?: (stack: Stack) => boolean;
  /** Called while `entries` is still the old stack. */
  readonly beforeChange: (next: Stack) => void;
  readonly onChange?: (before: Stack) => void;
}

/** A layout's back stack. With `browser-history`, the browser's history follows it, and it follows that. */
export class StackController implements ReactiveController {
  entries: Stack;

  readonly #host: PaneLayoutHost;
  readonly #options: StackOptions;
  #history?: { readonly mirror: PaneHistory; readonly following: AbortController };

  constructor(host: PaneLayoutHost, options: StackOptions) {
    this.#host = host;
    this.#options = options;
    this.entries = [options.start];
    host.addController(this);
  }

  /** Keeps the oldest entries, and then adds one if it is given. */
  restack(kept: number, entry?: Entry): void {
    const rest = this.entries.slice(0, kept);
    // A second history entry for the same view would make one press of Back do nothing.
    const pushed = entry !== undefined && !(this.#host.browserHistory && isSameEntry(entry, rest.at(-1)));
    if (!pushed && kept >= this.entries.length) return;
    this.#change(pushed ? push(rest, entry) : rest);
    this.#history?.mirror.record({ stack: this.entries, kept, pushed });
  }

  /** Already on connecting, so that a page can read the restored panes at once. */
  hostConnected(): void {
    this.#followHistory(this.#host.browserHistory);
  }

  hostUpdate(): void {
    this.#followHistory(this.#host.browserHistory && this.#host.isConnected);
  }

  /** The next update decides, since a layout that is only being moved may have a step on its way. */
  hostDisconnected(): void {
    this.#host.requestUpdate();
  }

  #followHistory(follows: boolean): void {
    if (!follows) {
      this.#history?.following.abort();
      this.#history = undefined;
    } else if (!this.#history) {
      const following = new AbortController();
      const name = this.#host.id || this.#host.localName;
      const mirror = new PaneHistory({
        name,
        stack: this.entries,
        restore: this.#restore,
        isConnected: () => this.#host.isConnected,
        signal: following.signal,
      });
      this.#history = { mirror, following };
    }
  }

  #change(stack: Stack): void {
    const before = this.entries;
    this.#options.beforeChange(stack);
    this.entries = stack;
    this.#options.onChange?.(before);
  }

  readonly #restore = (stored: Stack): void => {
    // Entries that are the same stay the same objects, and so keep what is remembered of them.
    const stack = stored.map((entry, index) => (isSameEntry(entry, this.entries[index]) ? this.entries[index] : entry));
    const isCurrent =
      stack.length === this.entries.length && stack.every((entry, index) => entry === this.entries[index]);
    if (!isCurrent && (this.#options.accepts?.(stack) ?? true)) this.#change(stack);
  };
}
