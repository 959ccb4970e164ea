/** Pages with a sheet that can be dragged, in a small window. */
import { liftFingers } from '../../harness/finger.js';
import { deepAll, part, rect } from '../../harness/page.js';
import { lines, scaffold } from '../../real-pages/long-pages.js';
import { cleanUpPages, openPage } from '../../real-pages/whole-window.js';

export const ROWS = lines('row', 30);
export const ACTIONS = '<button slot="actions" id="done" style="height:40px">Done</button>';

/** Call inside `describe`. */
export function cleanUpDrags() {
  afterEach(liftFingers);
  cleanUpPages();
}

export async function openSheet(attributes, content = '<p style="height:200px">Text</p>', options = {}) {
  const markup = `<side-sheet slot="bottom-navigation" id="sheet" headline="Places" ${attributes}>${content}</side-sheet>`;
  const $ = await openPage(
    scaffold('<div id="body">Map</div>', options.scaffold).replace('</adaptive-scaffold>', `${markup}$&`),
    options,
  );
  const sheet = $('#sheet');
  return { $, sheet, panel: part(sheet, 'surface'), content: part(sheet, 'content') };
}

/** A point near the top of a panel, clear of its buttons. */
export function topOfPanel(panel) {
  const { x, y } = rect(panel);
  return { x: x + 110, y: y + 40 };
}

/** The names of the boxes of a sheet on which a drag has left something. */
export const leftOvers = (host) =>
  deepAll(host.shadowRoot, 'dialog *')
    .filter((box) => box.style?.length > 0 || getComputedStyle(box).translate !== 'none')
    .filter((box) => box.getRootNode() === host.shadowRoot)
    .map((box) => box.className);
