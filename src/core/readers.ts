/** Readers of words and flags, as people type them. */
import { refuse } from './refusal.js';

/** Reads an attribute's text or a property's value, and throws if it cannot. */
export type Reader<T> = (value: unknown) => T;

const MAX_CHARACTERS = 4096;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Any text, as it is. `@input` knows this reader and `flag` by identity, so do not wrap them. */
export function text(value: unknown): string {
  const written = String(value);
  if (written.length > MAX_CHARACTERS) refuse(written, `at most ${MAX_CHARACTERS} characters`);
  return written;
}

/** Text without the spaces around it. */
export function word(value: unknown): string {
  return text(value).trim();
}

function withoutCaseOrHyphens(name: unknown): string {
  return word(name).toLowerCase().replaceAll('-', '');
}

/** The name that a person meant, whatever its case, hyphens and surrounding spaces. */
export function findName<Name extends string>(names: readonly Name[], value: unknown): Name | undefined {
  const exact = names.find((name) => name === value);
  if (exact !== undefined) return exact;
  const wanted = withoutCaseOrHyphens(value);
  return names.find((name) => withoutCaseOrHyphens(name) === wanted);
}

/** A reader of one of some names. */
export function keyword<Name extends string>(names: readonly Name[]): Reader<Name> {
  return (value) => findName(names, value) ?? refuse(value, names.join(', '));
}

/** A boolean. As in HTML, an attribute that is empty or repeats its own name is true. */
export function flag(value: unknown, attribute = ''): boolean {
  if (findName(['', attribute], value) !== undefined) return true;
  return keyword(['true', 'false'])(value) === 'true';
}

/** Keeps text or an object as it was written, for values that only a screen can make sense of. */
export function adaptive(value: unknown): unknown {
  return typeof value === 'string' ? text(value) : value;
}
