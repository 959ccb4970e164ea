import type { ReactiveController, ReactiveElement } from 'lit';
import { readRecord, writeRecord } from './storage.js';

const VERSION = 1;

export interface PersistOptions {
  /** The field of the record that this host keeps. Other elements under the same name may keep others. */
  readonly field: 'collapsed' | 'split';
  /** The value to keep. Undefined removes the field. */
  readonly get: () => unknown;
  /** Applies what was stored, which may be damaged. */
  readonly restore: (stored: unknown) => void;
}

type PersistHost = ReactiveElement & { readonly persist?: string };

/** Keeps one of a host's values from one visit to the next, under its `persist` name. See docs/stored-data.md. */
export class PersistController implements ReactiveController {
  readonly #host: PersistHost;
  readonly #options: PersistOptions;
  #key?: string;
  #kept: unknown;

  constructor(host: PersistHost, options: PersistOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** Already on connecting, so that the first update finds the restored value, whatever the order of the controllers. */
  hostConnected(): void {
    this.hostUpdate();
  }

  hostUpdate(): void {
    const { persist, hasUpdated } = this.#host;
    const key = persist ? `adaptive-scaffold:${persist}` : undefined;
    // What a framework sets between connecting and the first update is the page's default, and no choice of the user's.
    if (key && (key !== this.#key || !hasUpdated)) this.#restore(key);
    else if (key && this.#options.get() !== this.#kept) this.#store(key);
    this.#key = key;
    this.#kept = this.#options.get();
  }

  #restore(key: string): void {
    const record = readRecord('localStorage', key);
    if (record?.v !== VERSION || !(this.#options.field in record)) return;
    const before = this.#options.get();
    this.#options.restore(record[this.#options.field]);
    // This may be the middle of an update, in which other controllers have had their turn.
    if (this.#options.get() !== before) queueMicrotask(() => this.#host.requestUpdate());
  }

  /** The record is read afresh, since another element or tab may have changed its other fields. */
  #store(key: string): void {
    const { field, get } = this.#options;
    writeRecord('localStorage', key, { ...readRecord('localStorage', key), v: VERSION, [field]: get() });
  }
}
