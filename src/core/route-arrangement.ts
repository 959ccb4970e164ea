/** Which routes a two-pane layout shows. */
import { lengthUpTo, type Entry, type Stack } from './back-stack.js';

/** The route of each pane when there are two. */
export interface RoutePair {
  readonly first?: string;
  readonly second?: string;
}

/** The route that each pane starts with. */
export interface Starts extends RoutePair {
  readonly single?: string;
}

/** Fills in the starts that the page has not named. */
export function completeStarts(routes: readonly string[], named: Starts): Starts {
  const first = named.first ?? [named.single, ...routes].find((route) => route && route !== named.second);
  return {
    single: named.single ?? first ?? named.second,
    first: first ?? named.second,
    second: named.second ?? routes.find((route) => route !== first),
  };
}

/** The stack with its start named. An entry whose route is gone repeats the one before it, so the length stays. */
export function resolveStack(stack: Stack, routes: readonly string[], start = ''): Stack {
  const resolved: Entry[] = [{ pane: start }];
  for (const entry of stack.slice(1)) {
    resolved.push(routes.includes(entry.pane) ? entry : resolved[resolved.length - 1]);
  }
  return resolved;
}

/**
 * Each pane's newest route, else its start. An element cannot be in two places, so a route belongs to the pane that it
 * was last sent to, and the other pane looks further back.
 */
export function routesShown(stack: Stack, starts: Starts): RoutePair {
  const shown: { first?: string; second?: string } = {};
  const newestFirst = [
    ...[...stack].reverse(),
    { pane: starts.first, side: 'first' } as const,
    { pane: starts.second, side: 'second' } as const,
  ];
  for (const { pane, side } of newestFirst) {
    const isTaken = pane === shown.first || pane === shown.second;
    if (side && !isTaken) shown[side] ??= pane;
  }
  return shown;
}

/** How many entries remain on going back to a route. A start that is not on the stack stands for its bottom. */
export function lengthUpToRoute(stack: Stack, route: string, starts: Starts): number {
  const length = lengthUpTo(stack, route);
  if (length > 0) return length;
  return Object.values(starts).includes(route) ? 1 : stack.length;
}
