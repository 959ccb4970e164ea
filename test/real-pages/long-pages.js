/** The markup of shells with long content, for tests in a browser and in Node alike. */
import { FAB, navigation, TOP_BAR } from '../harness/sample-page.js';

export const SCROLLING = ['panes', 'page'];

/** Rows of 50 px, whose ids are the prefix and their number. */
export const lines = (prefix = 'row', count = 150) =>
  Array.from({ length: count }, (_, i) => `<div id="${prefix}${i}" style="height:50px">${prefix} ${i}</div>`).join('');

export const scaffold = (body, attributes = '', { top = TOP_BAR, primary = navigation(), fab = FAB } = {}) =>
  `<adaptive-scaffold id="app" ${attributes}>${top}${primary}${fab}${body}</adaptive-scaffold>`;

/** The two kinds of pane: one that scrolls itself, and one that its layout scrolls. */
export const PANES = {
  'pane containers': (slot, content) => `<pane-container slot="${slot}" id="${slot}">${content}</pane-container>`,
  'plain panes': (slot, content) => `<div slot="${slot}" id="${slot}">${content}</div>`,
};

export const listDetail = (list, detail, { pane = PANES['pane containers'], attributes = '' } = {}) =>
  `<list-detail-layout id="layout" ${attributes}>${pane('list', list)}${pane('detail', detail)}</list-detail-layout>`;

/** The places in a scaffold's body that content can be in, each in view at any width. */
export const PLACES = {
  'the body': (content) => `<div>${content}</div>`,
  'a pane container': (content) => `<pane-container>${content}</pane-container>`,
  'a pane container in a layout': (content) => listDetail(content, 'Detail'),
  'a plain pane': (content) =>
    `<two-pane-layout><div slot="home">${content}</div><p slot="album">Album</p></two-pane-layout>`,
};
