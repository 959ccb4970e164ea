/** Versioned JSON records in Web Storage, which may be refused, full or damaged. None of that raises an error. */
import { isObject } from '../core/readers.js';

export type StorageArea = 'localStorage' | 'sessionStorage';

export interface VersionedRecord {
  readonly v: number;
  readonly [field: string]: unknown;
}

/** The record under a key, of whatever version. */
export function readRecord(area: StorageArea, key: string): VersionedRecord | undefined {
  try {
    const record: unknown = JSON.parse(window[area].getItem(key) ?? 'null');
    return isObject(record) && typeof record.v === 'number' ? (record as VersionedRecord) : undefined;
  } catch {
    return undefined;
  }
}

/** Stores a record, unless one of a later version is there. */
export function writeRecord(area: StorageArea, key: string, record: VersionedRecord): void {
  const storedVersion = readRecord(area, key)?.v ?? 0;
  if (storedVersion > record.v) return;
  try {
    window[area].setItem(key, JSON.stringify(record));
  } catch {
    // The page works as it would on a first visit.
  }
}
