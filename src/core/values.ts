/** Reads an attribute's text or a property's value, and throws if it cannot. */
export type Reader<T> = (value: unknown) => T;

const MAX_CHARACTERS = 4096;
const MAX_RULES = 64;

/** How many px a `rem` is. Where there is a document, the screen layer supplies the real size. */
export const units = { rem: (): number => 16 };

/** Throws the error for a value that cannot be used. Every refusal is worded here. */
export function refuse(value: unknown, allowed: string, Kind: ErrorConstructor = RangeError): never {
  throw new Kind(`"${String(value).replace(/(?<=.{80}).+/s, '…')}" is not allowed; use ${allowed}`);
}

export const isObject = (value: unknown): value is Record<string, unknown> => !!value && typeof value === 'object';

/** Any text, as it is. */
export const text: Reader<string> = (value) => {
  const all = String(value);
  return all.length > MAX_CHARACTERS ? refuse(all, `at most ${MAX_CHARACTERS} characters`) : all;
};

/** Text without the spaces around it. */
export const word: Reader<string> = (value) => text(value).trim();

/** The name that a person meant, whatever its case, hyphens and surrounding spaces. */
export function findName<T extends string>(names: readonly T[], value: unknown): T | undefined {
  if (names.includes(value as T)) return value as T;
  const plain = (name: unknown): string => word(name).toLowerCase().replace(/-/g, '');
  const wanted = plain(value);
  return names.find((name) => plain(name) === wanted);
}

export const keyword =
  <T extends string>(names: readonly T[]): Reader<T> =>
  (value) =>
    findName(names, value) ?? refuse(value, names.join(', '));

/** A boolean attribute. `open="open"` is true, as in HTML. */
export const flag = (value: unknown, name = 'true'): boolean =>
  value === '' || !!findName(['', name], value) || keyword(['true', 'false'])(value) === 'true';

/** A reader of numbers from zero to `max`, each with an optional unit. */
const quantity =
  (allowed: string, sizeOf: (unit: string) => number | undefined, max = 1e9): Reader<number> =>
  (value) => {
    const [, digits, unit = ''] = /^(\d+(?:[.,]\d+)?|\.\d+) ?(.*)$/.exec(word(value).toLowerCase()) ?? [];
    // Twelve digits drop the noise of binary fractions: 35% is 0.35.
    const amount = +(+digits?.replace(',', '.') * sizeOf(unit)!).toPrecision(12);
    return amount <= max ? amount : refuse(value, allowed);
  };

/** A length, in px. */
export const length = quantity('a length such as 600, 600px or 37.5rem', (unit) =>
  unit === 'rem' ? units.rem() : { '': 1, px: 1 }[unit],
);

/** A duration, in ms. */
export const duration = quantity('a duration such as 300, 300ms or 0.3s', (unit) => ({ '': 1, ms: 1, s: 1000 })[unit]);

/** A part of the whole, from 0 to 1. */
export const share = quantity(
  'a share from 0 to 1, such as 0.33, 33% or 1/3',
  (unit) => (/^\/ ?\d+$/.test(unit) ? 1 / +unit.slice(1) : { '': 1, '%': 0.01 }[unit]),
  1,
);

export const integer =
  (min: number, max: number, orElse = ''): Reader<number> =>
  (value) => {
    const amount = +(word(value).replace('−', '-') || NaN);
    return amount % 1 === 0 && amount >= min && amount <= max
      ? amount
      : refuse(value, `a whole number from ${min} to ${max}${orElse}`);
  };

/** The items of an array, or of text divided by commas, semicolons or line breaks. */
export function list(value: unknown, itemReader?: Reader<unknown>): string[] {
  let all = text([value].flat().join(';'));
  // Only among shares is the comma of "0,33" a decimal mark.
  if (itemReader === share) all = all.replace(/(?<![\d.])0,(?=\d+\s*([,;\n]|$))/g, '0.');
  return limited(all.split(/[,;\n]/).map(word).filter(Boolean), value);
}

/** The `name=value` items of a list, or the entries of an object. A bare value is named `default`. */
export function pairs(value: unknown, valueReader?: Reader<unknown>): [string, unknown][] {
  if (isObject(value) && !Array.isArray(value)) return limited(Object.entries(value), Object.keys(value));
  return list(value, valueReader).map((item) => {
    const at = item.indexOf('=');
    return [at < 0 ? 'default' : item.slice(0, at), item.slice(at + 1)];
  });
}

const limited = <T>(items: T[], value: unknown): T[] =>
  items.length > MAX_RULES ? refuse(value, `at most ${MAX_RULES} rules`) : items;
