/** Readers of numbers, with the units that people give them. */
import { word, type Reader } from './readers.js';
import { refuse } from './refusal.js';

export const MAX_QUANTITY = 1e9;

/** Digits with a decimal point or comma, and then whatever stands for the unit. */
const NUMBER_AND_UNIT = /^(?<digits>\d+(?:[.,]\d+)?|\.\d+) ?(?<unit>.*)$/;

/** Enough to drop the noise of binary fractions, so that 35% is 0.35. */
const SIGNIFICANT_DIGITS = 12;

let measureRem = (): number => 16;

/** Says how to find the size of a `rem`, where there is a document to ask. */
export function setRemSource(source: () => number): void {
  measureRem = source;
}

/** A number from zero up, times the size of its unit. Undefined if either cannot be read. */
function amountOf(value: unknown, sizeOfUnit: (unit: string) => number | undefined): number | undefined {
  const parts = NUMBER_AND_UNIT.exec(word(value).toLowerCase())?.groups;
  if (!parts) return undefined;
  const size = sizeOfUnit(parts.unit);
  if (size === undefined) return undefined;
  const amount = Number(parts.digits.replace(',', '.')) * size;
  return amount <= MAX_QUANTITY ? Number(amount.toPrecision(SIGNIFICANT_DIGITS)) : undefined;
}

/** A length, in px. */
export function length(value: unknown): number {
  const px = amountOf(value, (unit) => {
    if (unit === '' || unit === 'px') return 1;
    return unit === 'rem' ? measureRem() : undefined;
  });
  return px ?? refuse(value, 'a length such as 600, 600px or 37.5rem');
}

/** A duration, in ms. */
export function duration(value: unknown): number {
  const ms = amountOf(value, (unit) => {
    if (unit === '' || unit === 'ms') return 1;
    return unit === 's' ? 1000 : undefined;
  });
  return ms ?? refuse(value, 'a duration such as 300, 300ms or 0.3s');
}

/** A part of the whole, from 0 to 1. Lists know this reader by identity, so do not wrap it. */
export function share(value: unknown): number {
  const part = amountOf(value, (unit) => {
    if (unit === '') return 1;
    if (unit === '%') return 0.01;
    const isDenominator = /^\/ ?\d+$/.test(unit);
    return isDenominator ? 1 / Number(unit.slice(1)) : undefined;
  });
  if (part === undefined || part > 1) refuse(value, 'a share from 0 to 1, such as 0.33, 33% or 1/3');
  return part;
}

/**
 * A reader of whole numbers.
 *
 * @param alternative A word that the caller accepts in place of a number, for the refusal to name.
 */
export function integer(min: number, max: number, alternative?: string): Reader<number> {
  const allowed = `a whole number from ${min} to ${max}${alternative ? `, or ${alternative}` : ''}`;
  return (value) => {
    const written = word(value).replace('−', '-');
    const amount = Number(written);
    if (written === '' || !Number.isInteger(amount) || amount < min || amount > max) refuse(value, allowed);
    return amount;
  };
}
