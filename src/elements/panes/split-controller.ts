import type { ReactiveController } from 'lit';
import { PersistController } from '../../controllers/persist-controller.js';
import type { Split } from '../../core/pane-grid.js';
import type { PaneLayoutHost } from './pane-layout-host.js';

/** A layout's split: the page's own, the user's choice, and what `persist` keeps. */
export class SplitController implements ReactiveController {
  /** The split that the page began with, to which a reset returns. */
  initial?: number;

  /** A drag is stored when it ends, and not on each frame. */
  isDragged = false;

  readonly #host: PaneLayoutHost;
  #chosen?: Split;
  #restored?: number;
  /** The split before any drag in progress. */
  #settled?: number;

  constructor(host: PaneLayoutHost) {
    this.#host = host;
    // First, to see the page's split before a stored one replaces it.
    host.addController(this);
    new PersistController(host, {
      field: 'split',
      get: () => (this.#settled === this.initial ? undefined : this.#settled),
      restore: (stored) => this.#restore(stored),
    });
  }

  /** The split in force, if there is one. */
  current(stacked: boolean): Split | undefined {
    const { split } = this.#host;
    if (split === undefined) return undefined;
    return split === this.#chosen?.share && !stacked ? this.#chosen : { share: split };
  }

  /** Sets the user's choice, or with nothing returns to the page's. */
  choose(split?: Split): void {
    this.#chosen = split;
    this.#host.split = split?.share ?? this.initial;
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    this.hostUpdate();
  }

  hostUpdate(): void {
    const { hasUpdated, split } = this.#host;
    if (!hasUpdated && split !== this.#restored) this.initial = split;
    if (!this.isDragged) this.#settled = split;
  }

  #restore(stored: unknown): void {
    if (typeof stored !== 'number' || stored < 0 || stored > 1) return;
    this.#host.split = stored;
    this.#restored = this.#host.split;
    this.#settled = this.#restored;
  }
}
