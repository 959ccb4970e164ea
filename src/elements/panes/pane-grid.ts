import { SIDE_PANE_WIDTH } from '../../core/figures.js';
import type { Place } from '../../core/pane-arrangement.js';
import { assign, create, fillIfLone, restyle, slot } from '../base/dom.js';
import { gridStyle, shareTracks, type Hinge } from '../base/hinge.js';
import { CONCEALED, move, reveal } from '../base/motion.js';
import { scroller } from '../base/scroller.js';
import { dragHandle, type Resizable } from './drag-handle.js';

/**
 * What a layout shows: its panes in order on screen, whether they are stacked, and the pane that takes the room left by
 * side panes and that another reflows under. Without a main pane, all are equal.
 */
export type Plan = readonly [places: ReadonlyMap<string, Place>, stacked?: boolean, main?: string];

interface Host extends Resizable {
  resizable: boolean;
  hinge?: Hinge;
}

/** The boxes of a layout's panes, and how they are placed and moved. */
export interface PaneGrid {
  /** @internal */
  readonly gridBox: HTMLElement;
  /** @internal */
  readonly paneBoxes: ReadonlyMap<string, HTMLElement>;
  /** @internal The box of a pane, which is made the first time and then kept. */
  boxOf(pane: string): HTMLElement;
  /** @internal Tells the drag handle's users how the room is divided now. */
  readSplit(): unknown;
  /**
   * @internal
   * @param front The pane that the user has just gone to, if they have.
   * @param direction 1 after going forward, -1 after going back, else 0.
   * @param forward 1 from left to right, else -1.
   */
  placePanes(plan: Plan, front: string, direction: number, forward: number, duration: number): void;
}

export function paneGrid(host: Host): PaneGrid {
  const gridBox = host.shadowRoot!.appendChild(create('div', { id: '_grid' }));
  const paneBoxes = new Map<string, HTMLElement>();
  const placeHandle = dragHandle(host);
  let columns: string[] = [];

  const boxOf = (pane: string): HTMLElement =>
    paneBoxes.get(pane) ?? paneBoxes.set(pane, gridBox.appendChild(assign(scroller(host, 'pane', slot(pane)), { ...CONCEALED, id: `pane${paneBoxes.size}` }))).get(pane)!;

  const placePanes: PaneGrid['placePanes'] = ([places, stacked, main], front, direction, forward, duration) => {
    const placed = (place: Place): string[] => [...places.keys()].filter((pane) => places.get(pane) === place);
    const before = columns;
    const [reflows] = placed('reflow');
    const { hinge } = host;
    columns = placed('column');
    // Going to a pane that was dragged shut opens it.
    if (direction && columns[host.split!] === front) host.split = undefined;
    const split = columns[1] && !hinge ? host.split : undefined;
    // The browser lays a narrowed window out once before we hear of it. In a room too small for columns, which is never
    // painted, a side pane keeps its width and so spares its content that layout.
    const side = `min(${SIDE_PANE_WIDTH}px,max((100% + var(--_gap))/${columns.length} - var(--_gap),(500px - 100%)*9))`;
    const sizes = columns.map((pane) => (!main || pane === (places.has(main) ? main : columns.at(-1)) ? 'minmax(0,1fr)' : side));
    const divided = columns[1] && (hinge?.[1] ?? (split === undefined ? '' : shareTracks(split)));
    const tracks = divided ? `${divided} ${columns[2] ? side : ''}` : sizes.join(' ');
    restyle(gridBox, gridStyle(stacked, tracks, hinge?.[2], reflows && 'minmax(0,1fr) fit-content(50%)'));

    paneBoxes.forEach((box, pane) => {
      const column = columns.indexOf(pane === reflows ? main! : pane) + 1;
      const shift = (before.indexOf(pane) + 1 || column) - column;
      const area = stacked ? `${column}/1/${column + 1}/2` : `${pane === reflows ? 2 : 1}/${column}/${reflows && pane !== main ? 3 : 2}/${column + 1}`;
      // A pane that leaves keeps its area, and fades out where it was. One that is dragged shut cannot be reached.
      if (column) restyle(box, `grid-area:${area};${split === column - 1 ? 'visibility:hidden' : ''}`);
      if (column && shift && direction) move(box, { translate: `${shift * forward * SIDE_PANE_WIDTH}px` }, duration);
      fillIfLone(box, host.shownIn(pane).length);
      // After a resize there is no place left for a pane to leave from.
      reveal(box, !!column, (leaving) => [
        move(box, { opacity: 0, translate: `${(direction || 1) * forward * (leaving ? -48 : 48)}px` }, column || direction ? duration : 0, leaving),
      ]);
    });
    placeHandle(host.resizable && !hinge ? columns.map(boxOf) : [], stacked);
  };

  return { gridBox, paneBoxes, boxOf, readSplit: placeHandle, placePanes };
}
