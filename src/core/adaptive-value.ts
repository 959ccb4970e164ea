import { winningRule, type Condition } from './conditions.js';
import { rulesOf } from './lists.js';
import { isObject, type Reader } from './readers.js';
import { refuse } from './refusal.js';
import { checkScreen, type ScreenInfo } from './screen-info.js';

/** A value for each condition, with `default` for when none holds. */
export type Choices<T> = { readonly [Key in Condition | 'default']?: T };

/** One value, a list such as `"rail, compact=modal"`, or the same as an object. */
export type Adaptive<T> = T | (string & {}) | Choices<T>;

/** What `pick` gives: one of the values, or possibly undefined if there is no `default`. */
export type Picked<Values> = Values[keyof Values] | ('default' extends keyof Values ? never : undefined);

/** The value whose condition wins. Throws if a condition cannot be read. */
export function pick<Values extends Choices<unknown>>(screen: ScreenInfo, values: Values): Picked<Values> {
  if (!isObject(values)) refuse(values, 'an object of conditions and values', TypeError);
  checkScreen(screen);
  return winningRule(screen, rulesOf(values))?.value as Picked<Values>;
}

/** Reads a whole adaptive value, so that a mistake shows at every width, and gives the part that applies. */
export function resolve<T>(screen: ScreenInfo, input: unknown, read: Reader<T>): T | undefined {
  const rules = rulesOf(input, read)
    .filter(({ value }) => value != null)
    .map(({ name, value }) => ({ name, value: read(value) }));
  return winningRule(screen, rules)?.value;
}
