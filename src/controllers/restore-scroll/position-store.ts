/** The scroll positions of a scaffold, for each entry of the history. This is stored data: see docs/stored-data.md. */
import { isObject } from '../../core/readers.js';
import { readRecord, writeRecord } from '../storage.js';

export interface Position {
  readonly left: number;
  readonly top: number;
}

/** By the name of the view. */
export type Positions = Record<string, Position>;

interface StoredEntry {
  readonly entry: string;
  readonly views: Positions;
}

const VERSION = 1;

/** More than a browser keeps in its history. */
const MAX_ENTRIES = 100;

export class PositionStore {
  readonly #key: string;
  /** So that Back works within the page where storage is refused. */
  readonly #memory = new Map<string, Positions>();

  constructor(name: string) {
    this.#key = `adaptive-scaffold:scroll:${name}`;
  }

  read(entry: string): Positions | undefined {
    return this.#memory.get(entry) ?? this.#stored().find((stored) => stored.entry === entry)?.views;
  }

  write(entry: string, views: Positions): void {
    this.#memory.set(entry, { ...views });
    // Read afresh, since other pages of the site write to the same record.
    const others = this.#stored().filter((stored) => stored.entry !== entry);
    writeRecord('sessionStorage', this.#key, {
      v: VERSION,
      entries: [...others, { entry, views }].slice(-MAX_ENTRIES),
    });
  }

  #stored(): StoredEntry[] {
    const record = readRecord('sessionStorage', this.#key);
    return record?.v === VERSION && Array.isArray(record.entries) ? record.entries.filter(isStoredEntry) : [];
  }
}

function isStoredEntry(value: unknown): value is StoredEntry {
  if (!isObject(value) || typeof value.entry !== 'string' || !isObject(value.views)) return false;
  return Object.values(value.views).every(
    (position) => isObject(position) && Number.isFinite(position.left) && Number.isFinite(position.top),
  );
}
