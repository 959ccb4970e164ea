import { documentOf } from '../../harness/built-pages.js';
import { destinations, FAB } from '../../harness/sample-page.js';

const KIT = `<link rel="stylesheet" href="/node_modules/adaptive-scaffold/dist/adaptive-scaffold.css">
  <script type="module" src="/app.js"></script>`;

/** A document that loads the kit's stylesheet, `/app.js`, and then `head`. */
export const pageOf = (body, head = '') => documentOf(body, KIT + head);

/** A mail app with a place for content in each of its regions. The app bar has the sheet's opener. */
export const shell = ({ pane = '', detail = '', sheet = '', rail = '', appBar = '', items = destinations() } = {}) => `
  <adaptive-scaffold id="app" collapsible>
    <top-app-bar id="top" slot="top-navigation" headline="Mail">
      <div slot="trailing">${appBar}</div>
      <button id="opener" slot="trailing" commandfor="sheet" command="--toggle">Filters</button>
    </top-app-bar>
    <adaptive-navigation id="navigation" slot="primary-navigation">
      <div slot="header">${rail}</div>
      ${items}
    </adaptive-navigation>
    ${FAB}
    <list-detail-layout id="panes">
      <pane-container id="list" slot="list">${pane}</pane-container>
      <pane-container id="detail" slot="detail">
        <top-app-bar slot="header" headline="Message"></top-app-bar>
        ${detail}
      </pane-container>
    </list-detail-layout>
    <side-sheet id="sheet" slot="secondary-navigation" headline="Filters">${sheet}</side-sheet>
  </adaptive-scaffold>`;
