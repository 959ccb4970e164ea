import { reaches } from './box.js';
import type { Rule } from './lists.js';
import { length } from './quantities.js';
import { findName, keyword, word } from './readers.js';
import { refuse } from './refusal.js';
import { dimensionOf, FACTS, isFactName, splitTerm } from './scales.js';
import type { ClassOf, Fact, FactName, Scale, ScaleName, SizeClass } from './scales.js';
import { checkScreen, SOURCE, type ScreenInfo } from './screen-info.js';

type Range<Name extends string> = Name | `${Name}..` | `..${Name}`;

/** One or more terms that must all hold. Any string is accepted; the usual terms are listed for completion. */
export type Condition =
  | Range<SizeClass>
  | `${SizeClass}..${SizeClass}`
  | { [Name in ScaleName]: `${Name}:${Range<ClassOf<Name>>}` }[ScaleName]
  | { [Name in FactName]: `${Name}:${Fact<Name>}` }[FactName]
  | (string & {});

/** From `start` up to just under `end`, in px. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface Term extends Span {
  readonly subject: string;
  readonly holds: boolean;
}

/** Of two ranks, the one with the greater figure at the first difference wins. */
type Rank = readonly number[];

const EVERY_SIZE: Span = { start: 0, end: Infinity };

/** Below the rank of any condition that holds. */
const DEFAULT_RANK: Rank = [-1];

/** Reads `medium`, `medium..`, `..large` or `480px..960px`. Undefined if the text is no rising range. */
function readSpan(scale: Scale, written: string): Span | undefined {
  const names = Object.keys(scale);
  const starts = Object.values(scale);
  const isRange = written.includes('..');

  const spanOf = (bound: string): Span | undefined => {
    if (bound === '') return EVERY_SIZE;
    const name = findName(names, bound);
    if (name) return { start: scale[name], end: starts[names.indexOf(name) + 1] ?? Infinity };
    const isLength = isRange && /^\d/.test(bound);
    return isLength ? { start: length(bound), end: length(bound) } : undefined;
  };

  const [from, to = from, ...extra] = written.split('..');
  if (extra.length > 0 || (from === '' && to === '')) return undefined;
  const start = spanOf(from)?.start;
  const end = spanOf(to)?.end;
  return start !== undefined && end !== undefined && start < end ? { start, end } : undefined;
}

function readTerm(screen: ScreenInfo, term: string): Term {
  const written = splitTerm(term);
  const subject = keyword([...Object.keys(screen.breakpoints), ...Object.keys(FACTS)])(written.subject);
  if (isFactName(subject)) {
    return { ...EVERY_SIZE, subject, holds: keyword(FACTS[subject])(written.value) === screen[subject] };
  }

  const scale = screen.breakpoints[subject];
  const span = readSpan(scale, written.value);
  if (!span) {
    const names = Object.keys(scale);
    refuse(term, `${names.join(', ')}, or a rising range such as ${names[0]}.. or 480px..960px`);
  }
  const { box } = screen[SOURCE];
  const dimension = dimensionOf(subject);
  return { ...span, subject, holds: reaches(box, dimension, span.start) && !reaches(box, dimension, span.end) };
}

/** Spaces divide the terms, except those that people put around `:` and `..`. */
function splitTerms(condition: unknown): string[] {
  return word(condition).replace(/\s+/g, ' ').replace(/ ?: ?/g, ':').replaceAll(' .. ', '..').split(' ');
}

/** How specific a condition is, or undefined if it does not hold. */
function rankOf(screen: ScreenInfo, condition: unknown): Rank | undefined {
  const terms = splitTerms(condition).map((term) => readTerm(screen, term));
  if (!terms.every(({ holds }) => holds)) return undefined;

  const namesPlatform = terms.some(({ subject }) => subject === 'platform');
  const namesDesign = terms.some(({ subject }) => subject === 'design');
  const start = Math.max(...terms.map((term) => term.start));
  const end = Math.min(...terms.map((term) => term.end));
  return [Number(namesPlatform), Number(namesDesign), terms.length, start, -end];
}

function outranks(rank: Rank, other: Rank): boolean {
  const firstDifference = rank.findIndex((figure, index) => figure !== other[index]);
  return firstDifference !== -1 && rank[firstDifference] > other[firstDifference];
}

/** Whether a condition holds. Throws if the condition cannot be read. */
export function matches(screen: ScreenInfo, condition: Condition): boolean {
  checkScreen(screen);
  return rankOf(screen, condition) !== undefined;
}

/** The rule whose name is the winning condition, else the first one named `default`. Every condition is checked. */
export function winningRule<T>(screen: ScreenInfo, rules: readonly Rule<T>[]): Rule<T> | undefined {
  let best: { rule: Rule<T>; rank: Rank } | undefined;
  for (const rule of rules) {
    const rank = findName(['default'], rule.name) ? DEFAULT_RANK : rankOf(screen, rule.name);
    if (rank && (!best || outranks(rank, best.rank))) best = { rule, rank };
  }
  return best?.rule;
}
