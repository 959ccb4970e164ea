/** Readers of lists, written as text or given as arrays and objects. */
import { share } from './quantities.js';
import { isObject, text, word, type Reader } from './readers.js';
import { refuse } from './refusal.js';

const MAX_RULES = 64;

const SEPARATOR = /[,;\n]/;

/** The "0," of an item such as "0,33". */
const DECIMAL_COMMA = /(?<![\d.])0,(?=\d+\s*([,;\n]|$))/g;

/** A named value, such as `compact=modal`. */
export interface Rule<T = unknown> {
  readonly name: string;
  readonly value: T;
}

function checkCount(items: unknown[], written: unknown): void {
  if (items.length > MAX_RULES) refuse(written, `at most ${MAX_RULES} rules`);
}

/** The items of an array, or of text that is divided by commas, semicolons or line breaks. */
function itemsOf(value: unknown, itemReader?: Reader<unknown>): string[] {
  let written = text([value].flat().join(';'));
  // Only among shares can a comma be a decimal mark.
  if (itemReader === share) written = written.replace(DECIMAL_COMMA, '0.');
  const items = written.split(SEPARATOR).map(word).filter(Boolean);
  checkCount(items, value);
  return items;
}

/** A list of shares. */
export function shares(value: unknown): number[] {
  return itemsOf(value, share).map(share);
}

/** The `name=value` items of a list, or the entries of an object. A bare value is named `default`. */
export function rulesOf(input: unknown, valueReader?: Reader<unknown>): Rule[] {
  if (isObject(input) && !Array.isArray(input)) {
    const names = Object.keys(input);
    checkCount(names, names);
    return names.map((name) => ({ name, value: input[name] }));
  }
  return itemsOf(input, valueReader).map((item) => {
    const equals = item.indexOf('=');
    if (equals === -1) return { name: 'default', value: item };
    return { name: item.slice(0, equals), value: item.slice(equals + 1) };
  });
}
