/** Pages of panes and sheets, each in a box that decides its size class. */
import { isVisible, mount } from './page.js';

export const rows = (count, prefix = 'row') =>
  Array.from(
    { length: count },
    (_, i) => `<button id="${prefix}${i}" style="display:block;width:100%;height:50px">Row ${i}</button>`,
  ).join('');

/** A pane with a top app bar, whose id is the name of its slot. */
export const pane = (name, content = `<input id="${name}-field" aria-label="Note">`) =>
  `<pane-container slot="${name}" id="${name}"><top-app-bar slot="header" id="${name}-bar" headline="${name}"></top-app-bar>${content}</pane-container>`;

/** Mounts markup in a provider that measures the box. `layout` is its first element, and `shown` names the visible panes. */
export async function measured(markup, options) {
  const page = await mount(
    `<adaptive-provider measure="self" style="height:100%">${markup}</adaptive-provider>`,
    options,
  );
  const layout = page.element.firstElementChild;
  return { ...page, layout, shown: () => [...layout.children].filter(isVisible).map((child) => child.slot) };
}

/** A list of forty rows, each of which opens the detail. */
export async function listDetail({ attributes = '', more = '', ...options } = {}) {
  const page = await measured(
    `<list-detail-layout ${attributes}>${pane('list', rows(40))}${pane('detail')}${more}</list-detail-layout>`,
    options,
  );
  page
    .$('#list')
    .addEventListener('click', ({ target }) => target.matches('button') && page.layout.navigateTo('detail', target.id));
  return page;
}

export const supportingPane = ({ attributes = '', more = '', ...options } = {}) =>
  measured(
    `<supporting-pane-layout ${attributes}>${pane('main')}${pane('supporting')}${more}</supporting-pane-layout>`,
    options,
  );

export const twoPane = ({ attributes = '', ...options } = {}) =>
  measured(
    `<two-pane-layout ${attributes}>${['home', 'welcome', 'album', 'photo'].map((route) => pane(route)).join('')}</two-pane-layout>`,
    options,
  );

/** A row of content and a sheet, with a button that toggles the sheet. */
export async function sheetPage({
  attributes = '',
  content = '<input id="field" aria-label="From">',
  ...options
} = {}) {
  const page = await measured(
    `<div style="display:flex;height:100%">
      <div id="content" style="flex:1"><button id="opener" commandfor="sheet" command="--toggle">Filters</button></div>
      <side-sheet id="sheet" headline="Filters" ${attributes}>${content}</side-sheet>
    </div>`,
    options,
  );
  return { ...page, sheet: page.$('#sheet') };
}
