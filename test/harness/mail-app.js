/** The markup of one app that uses every element. It imports nothing, so that Node can serve it too. */

export const TAGS = [
  'adaptive-layout',
  'adaptive-navigation',
  'adaptive-provider',
  'adaptive-scaffold',
  'feed-layout',
  'list-detail-layout',
  'nav-destination',
  'nav-group',
  'pane-container',
  'side-sheet',
  'slot-layout',
  'supporting-pane-layout',
  'top-app-bar',
  'two-pane-layout',
];

const ICON = '<svg slot="icon" viewBox="0 0 24 24"><circle cx="12" cy="12" r="9"/></svg>';
const PLACES = [
  'Inbox',
  'Starred',
  'Sent',
  'Drafts',
  'Archive',
  'Spam',
  'Bin',
  'Work',
  'Family',
  'Travel',
  'Bills',
  'News',
];

export const navigation = (count = 4) =>
  `<adaptive-navigation slot="primary-navigation" id="navigation" value="inbox">${PLACES.slice(0, count)
    .map(
      (place, i) =>
        `<nav-destination id="${place.toLowerCase()}" value="${place.toLowerCase()}" ${i ? '' : 'badge="3"'}>${ICON}${place}</nav-destination>`,
    )
    .join('')}</adaptive-navigation>`;

export const messages = (count) =>
  Array.from({ length: count }, (_, i) => `<p id="row${i}"><a href="#row${i}" id="link${i}">Message ${i}</a></p>`).join(
    '',
  );

export const mailApp = ({ attributes = '', destinations = 4, rows = 30 } = {}) => `
  <adaptive-scaffold id="app" ${attributes}>
    <top-app-bar slot="top-navigation" id="bar" headline="Mail">
      <button slot="trailing" id="opener" commandfor="sheet" command="--toggle">Filter</button>
    </top-app-bar>
    ${navigation(destinations)}
    <button slot="fab" id="compose">New</button>
    <list-detail-layout slot="body" id="panes" resizable>
      <pane-container slot="list" id="list">${messages(rows)}</pane-container>
      <pane-container slot="detail" id="detail">
        <top-app-bar slot="header" id="subject" headline="Lunch"></top-app-bar>
        <slot-layout id="tools" enter="fade" exit="fade">
          <button id="more">More</button>
          <button slot="medium.." id="forward">Forward</button>
        </slot-layout>
        <input id="reply" aria-label="Reply" size="8">
        <feed-layout id="files"><div data-span="2">Menu.pdf</div><div>Map.png</div><div>Bill.pdf</div></feed-layout>
      </pane-container>
      <pane-container slot="extra" id="extra"><button id="call">Call</button></pane-container>
    </list-detail-layout>
    <side-sheet slot="secondary-navigation" id="sheet" headline="Filters">
      <input id="from" aria-label="From" size="8">
      <button slot="actions" id="apply">Apply</button>
    </side-sheet>
  </adaptive-scaffold>`;

/** The elements that the mail app has no use for. */
export const workbench = () => `
  <adaptive-provider measure="self">
    <adaptive-layout>
      <adaptive-navigation slot="primary-navigation" mode="rail" navigation-label="Tools"><nav-group label="Tools"><nav-destination>Pen</nav-destination></nav-group></adaptive-navigation>
      <supporting-pane-layout slot="body" fallback="sheet"><p slot="main">Main</p><p slot="supporting">Notes</p></supporting-pane-layout>
      <two-pane-layout slot="secondary-body" resizable><p slot="home">Home</p><p slot="album">Album</p></two-pane-layout>
    </adaptive-layout>
  </adaptive-provider>`;
