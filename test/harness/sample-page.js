/** The markup of a mail app, for tests in a browser and in Node alike. */

export const ICON = '<svg slot="icon" viewBox="0 0 24 24"><path d="M4 4h16v16H4z"/></svg>';

const PLACES = [
  'Inbox',
  'Sent',
  'Drafts',
  'Spam',
  'Trash',
  'Starred',
  'Snoozed',
  'Archive',
  'Work',
  'Family',
  'Travel',
  'Bills',
];

/** Destinations whose value and id are their label in lower case. */
export const destinations = (count = 3) =>
  PLACES.slice(0, count)
    .map(
      (label) =>
        `<nav-destination id="${label.toLowerCase()}" value="${label.toLowerCase()}">${ICON}${label}</nav-destination>`,
    )
    .join('');

export const navigation = (items = destinations(), attributes = 'value="inbox"') =>
  `<adaptive-navigation id="navigation" slot="primary-navigation" ${attributes}>${items}</adaptive-navigation>`;

export const TOP_BAR = '<top-app-bar id="top" slot="top-navigation" headline="Mail"></top-app-bar>';

export const FAB = '<button id="fab" slot="fab" style="display:block;width:56px;height:56px">+</button>';

export const rows = (count) =>
  Array.from({ length: count }, (_, i) => `<div style="height:40px">Row ${i}</div>`).join('');

export const SAMPLE_PAGE = `
  <adaptive-scaffold id="app">
    ${TOP_BAR}
    ${navigation(destinations(2).replace('value="inbox"', '$& badge="3"'))}
    <list-detail-layout id="panes" slot="body">
      <pane-container id="list" slot="list">${rows(40)}</pane-container>
      <pane-container id="detail" slot="detail">${rows(5)}</pane-container>
    </list-detail-layout>
    <side-sheet id="filters" slot="secondary-navigation" headline="Filters">Unread only</side-sheet>
  </adaptive-scaffold>`;
