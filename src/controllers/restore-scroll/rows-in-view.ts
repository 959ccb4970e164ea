/**
 * A list keeps its position from one entry to the next for as long as it is the same list. No router says when it is
 * not, so this goes by the rows that the reader last had in view.
 */
import { isWithin, pathOf } from '../../screen/tree.js';

interface RowInView {
  readonly row: Element;
  readonly text: string;
}

export type RowsInView = readonly RowInView[];

/** Where to look, as shares of the list's height. There are two, since the row that is chosen may change its text. */
const DEPTHS = [1 / 3, 2 / 3];

/** What is higher than this, in px, is not one row. */
const MAX_ROW_HEIGHT = 200;

/** Whether a view is a list, or is in one: a pane that stands beside the content. */
export function isList(view: Element): boolean {
  return pathOf(view).some((box) => box.matches('.scroller[data-list]'));
}

/** @param tree The document or shadow root that the list's rows are in. */
export function findRowsInView(list: Element, tree: DocumentOrShadowRoot): RowsInView {
  const { x, y, width, height } = list.getBoundingClientRect();
  return DEPTHS.flatMap((depth) => {
    const hit = tree.elementFromPoint(x + width / 2, y + height * depth);
    if (!hit || !isWithin(hit, list)) return [];
    let row = hit;
    while (row.parentElement && row.parentElement.getBoundingClientRect().height <= MAX_ROW_HEIGHT) {
      row = row.parentElement;
    }
    return { row, text: row.textContent };
  });
}

/** Whether any of the rows is still there, itself or as a copy that a framework has rendered. */
export function stillShows(list: Element, rows: RowsInView): boolean {
  if (rows.length === 0) return true;
  if (rows.some(({ row, text }) => row.isConnected && row.textContent === text)) return true;
  const content = [...list.querySelectorAll('slot')].flatMap((slot) => slot.assignedNodes({ flatten: true }));
  const allText = content.map((node) => node.textContent).join('');
  return rows.some(({ text }) => text.trim() !== '' && allText.includes(text));
}
