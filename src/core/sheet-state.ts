export const SHEET_SIDES = ['end', 'start', 'bottom'] as const;
export type SheetSide = (typeof SHEET_SIDES)[number];

/** A standard sheet leaves the page in reach. A leaving one still shows, but is itself out of reach. */
export type SheetState = 'closed' | 'standard' | 'modal' | 'leaving';

export interface SheetWish {
  readonly open: boolean;
  readonly modal: boolean;
  /** Whether a change is shown with a motion. */
  readonly animated: boolean;
}

export function isOpen(state: SheetState): boolean {
  return state === 'standard' || state === 'modal';
}

/** A leaving sheet is closed by the end of its motion, or by a wish for no motion. */
export function nextSheetState(state: SheetState, { open, modal, animated }: SheetWish): SheetState {
  if (open) return modal ? 'modal' : 'standard';
  return state !== 'closed' && animated ? 'leaving' : 'closed';
}
