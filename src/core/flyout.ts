import type { Size } from './box.js';
import { POPOVER_MARGIN } from './measures.js';
import type { Direction } from './screen-info.js';

/** Between a flyout and its group. */
const GAP = 4;

export interface FlyoutRoom {
  /** In the coordinates of the window. */
  readonly group: Size & { readonly x: number; readonly y: number };
  readonly size: Size;
  readonly window: Size;
  readonly inBar: boolean;
  readonly dir: Direction;
}

export interface FlyoutPlace {
  readonly x: number;
  readonly y: number;
  readonly maxHeight: number;
}

/** Where a group's flyout goes: above or below a bar, beside a rail, and always within the window. */
export function placeFlyout(room: FlyoutRoom): FlyoutPlace {
  const { size, window } = room;
  const { x, y, maxHeight } = room.inBar ? overBar(room) : besideRail(room);
  const height = Math.min(size.height, maxHeight);
  return { x: within(window.width, x, size.width), y: within(window.height, y, height), maxHeight };
}

/** On the side that has more room, centred on the group. */
function overBar({ group, size, window }: FlyoutRoom): FlyoutPlace {
  const above = group.y - GAP - POPOVER_MARGIN;
  const top = group.y + group.height + GAP;
  const below = window.height - top - POPOVER_MARGIN;
  return {
    x: group.x + (group.width - size.width) / 2,
    y: above >= below ? group.y - GAP - Math.min(size.height, above) : top,
    maxHeight: Math.min(Math.max(above, below), window.height - 2 * POPOVER_MARGIN),
  };
}

/** At the end of the group, or at its start if only that side has room. */
function besideRail({ group, size, window, dir }: FlyoutRoom): FlyoutPlace {
  const right = group.x + group.width + GAP;
  const left = group.x - GAP - size.width;
  const sides = dir === 'rtl' ? [left, right] : [right, left];
  const x = sides.find((side) => within(window.width, side, size.width) === side) ?? sides[0];
  return { x, y: group.y, maxHeight: window.height - 2 * POPOVER_MARGIN };
}

/** The nearest start at which a length stays clear of both ends. */
function within(whole: number, start: number, length: number): number {
  return Math.max(POPOVER_MARGIN, Math.min(start, whole - POPOVER_MARGIN - length));
}
