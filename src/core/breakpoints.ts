/** Reads a page's own thresholds. */
import { rulesOf } from './lists.js';
import { length } from './quantities.js';
import { findName, isObject, keyword, word } from './readers.js';
import { refuse } from './refusal.js';
import { isFactName, SCALES, splitTerm, type Breakpoints, type Scale } from './scales.js';

/** `"large=1240, card:narrow=0"`, `{ large: 1240, 'card:narrow': 0 }` or `{ card: { narrow: 0 } }`. */
export type BreakpointsInput =
  string | Readonly<Record<string, number | string | Readonly<Record<string, number | string>>>>;

/** Where one class of one scale starts, as the page wrote it. */
interface Threshold {
  readonly scale: string;
  readonly name: string;
  readonly start: unknown;
}

/** It needs a letter, since an object puts keys that are numbers out of order. */
const NEW_NAME = /^\d*[a-z][\w-]*$/i;

function thresholdsOf(input: unknown): Threshold[] {
  return rulesOf(input).flatMap(({ name: key, value }) => {
    if (isObject(value)) return rulesOf(value).map(({ name, value: start }) => ({ scale: key, name, start }));
    if (key === 'default') refuse(value, 'class=length, such as large=1240');
    const { subject: scale, value: name } = splitTerm(key);
    return { scale, name, start: value };
  });
}

function knownOrNewName(known: object, written: string): string {
  const knownName = findName(Object.keys(known), written);
  if (knownName) return knownName;
  const name = word(written);
  if (!NEW_NAME.test(name) || isFactName(name)) refuse(written, 'letters, digits and hyphens');
  return name;
}

function checkRises(name: string, scale: Scale): void {
  const starts = Object.values(scale);
  const risesFromZero = starts.every((start, index) => (index === 0 ? start === 0 : start > starts[index - 1]));
  if (risesFromZero) return;
  const written = Object.entries(scale).map((threshold) => threshold.join('='));
  refuse(`${name}: ${written.join(', ')}`, 'thresholds in rising order from 0');
}

/** `base` with some thresholds moved or some scales added. */
export function withBreakpoints(base: Breakpoints, input: unknown): Breakpoints {
  const scales: Record<string, Scale> = { ...base };
  for (const threshold of thresholdsOf(input)) {
    const scale = knownOrNewName(scales, threshold.scale);
    const classes = { ...scales[scale] };
    // A built-in scale takes no new class, so that a misspelt one is noticed.
    const name =
      scale in SCALES ? keyword(Object.keys(classes))(threshold.name) : knownOrNewName(classes, threshold.name);
    scales[scale] = { ...classes, [name]: length(threshold.start) };
  }
  for (const [name, scale] of Object.entries(scales)) checkRises(name, scale);
  return scales as Breakpoints;
}
