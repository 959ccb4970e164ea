import { lengthUpTo, type Stack } from './back-stack.js';

export const FALLBACKS = ['hide', 'reflow', 'sheet'] as const;
export type Fallback = (typeof FALLBACKS)[number];

/** How a pane is shown. A hidden pane has no place. */
export type Place = 'column' | 'reflow' | 'sheet';

export interface Room {
  readonly columns: number;
  /** The panes that may show, in order of importance. */
  readonly panes: readonly string[];
  /** A pane that is a sheet while it is in front, and hidden otherwise. */
  readonly sheet?: string;
  /** A pane that goes under another when it has no column. */
  readonly reflow?: { readonly pane: string; readonly under: string };
}

/** Gives the columns to the panes visited most recently, then to the most important ones. */
export function arrange(stack: Stack, { columns, panes, sheet, reflow }: Room): Map<string, Place> {
  const claims = panes
    .filter((pane) => pane !== sheet)
    .sort((a, b) => lengthUpTo(stack, b) - lengthUpTo(stack, a))
    // A lone column is shared, so the pane that reflows claims it for the pane above.
    .map((pane) => (columns === 1 && pane === reflow?.pane ? reflow.under : pane));
  const places = new Map<string, Place>(claims.slice(0, columns).map((pane) => [pane, 'column']));

  if (reflow && panes.includes(reflow.pane) && places.has(reflow.under) && !places.has(reflow.pane)) {
    places.set(reflow.pane, 'reflow');
  }
  if (sheet && panes.includes(sheet) && stack.at(-1)?.pane === sheet) places.set(sheet, 'sheet');
  return places;
}
