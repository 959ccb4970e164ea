export const BACK_BEHAVIOURS = ['layout', 'pane', 'content', 'latest'] as const;

/** What must differ for going back to stop. */
export type BackBehaviour = (typeof BACK_BEHAVIOURS)[number];

/** Tells one content of a pane from another. */
export type PaneKey = string | number;

export interface Entry {
  /** A pane, or a route of a two-pane layout. */
  readonly pane: string;
  readonly key?: PaneKey;
  /** Where a two-pane layout shows the route. */
  readonly side?: 'first' | 'second';
}

/** Oldest first, and never empty. */
export type Stack = readonly Entry[];

/** How many entries a stack keeps above its start. */
const MAX_ENTRIES = 1000;

/** The entry in front. */
export function topOf(stack: Stack): Entry {
  return stack[stack.length - 1];
}

export function isSameEntry(a: Entry, b: Entry | undefined): boolean {
  return a.pane === b?.pane && JSON.stringify(a.key) === JSON.stringify(b.key) && a.side === b.side;
}

/** The stack with one more entry. It keeps its start and its newest entries. */
export function push(stack: Stack, entry: Entry): Stack {
  const [start, ...visits] = stack;
  return [start, ...[...visits, entry].slice(-MAX_ENTRIES)];
}

/** How many entries remain on returning to a pane: 0 if it was never visited. */
export function lengthUpTo(stack: Stack, pane: string): number {
  return stack.findLastIndex((entry) => entry.pane === pane) + 1;
}

/**
 * How many entries remain after going back: 0 if there is nothing to go back to.
 *
 * @param layoutOf Gives the same text for stacks that show the same panes.
 */
export function lengthAfterBack(stack: Stack, until: BackBehaviour, layoutOf: (stack: Stack) => string): number {
  const current = topOf(stack);
  const currentLayout = layoutOf(stack);
  const layoutDiffers = (index: number): boolean => layoutOf(stack.slice(0, index + 1)) !== currentLayout;

  const stopsAt: Record<BackBehaviour, (entry: Entry, index: number) => boolean> = {
    layout: (_entry, index) => layoutDiffers(index),
    pane: (entry) => entry.pane !== current.pane,
    content: (entry, index) => entry.key !== current.key || layoutDiffers(index),
    latest: () => true,
  };
  return stack.slice(0, -1).findLastIndex(stopsAt[until]) + 1;
}
