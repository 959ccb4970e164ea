/** A user's Lit app, which the server and the browser both load. */
import { ScreenController } from 'adaptive-scaffold';
import { html, LitElement } from 'lit';

class UnreadCount extends LitElement {
  static properties = { count: { state: true } };

  #screen = new ScreenController(this);

  constructor() {
    super();
    this.count = 0;
  }

  render() {
    return html`<button @click=${() => this.count++}>${this.count} ${this.#screen.value.sizeClass}</button>`;
  }
}
customElements.define('unread-count', UnreadCount);

export const shell = () => html`
  <adaptive-scaffold>
    <top-app-bar slot="top-navigation" headline="Mail" subtitle="Inbox" size="compact=medium">
      <button slot="overflow">Print</button>
      <button id="opener" slot="trailing" commandfor="sheet" command="--show">Filters</button>
    </top-app-bar>
    <adaptive-navigation slot="primary-navigation" value="inbox">
      ${['inbox', 'sent'].map(
        (folder) =>
          html`<nav-destination id=${folder} value=${folder} badge="3"><span slot="icon">✉</span>${folder}</nav-destination>`,
      )}
      <nav-group label="Labels"><nav-destination value="work">Work</nav-destination></nav-group>
    </adaptive-navigation>
    <p slot="snackbar">Sent</p>
    <list-detail-layout resizable>
      <pane-container slot="list"><unread-count id="in-pane"></unread-count></pane-container>
      <pane-container slot="detail">
        <top-app-bar slot="header" headline="Message"></top-app-bar>
        <slot-layout><p slot="compact">Narrow</p><p>Wide</p></slot-layout>
        <feed-layout><p>Photo</p></feed-layout>
      </pane-container>
    </list-detail-layout>
    <side-sheet id="sheet" slot="secondary-navigation" headline="Filters">
      <unread-count id="in-sheet"></unread-count>
    </side-sheet>
  </adaptive-scaffold>
  <adaptive-provider hidden>
    <adaptive-layout>
      <supporting-pane-layout><p slot="main">Recipe</p></supporting-pane-layout>
      <two-pane-layout><p slot="stops">Stops</p></two-pane-layout>
    </adaptive-layout>
  </adaptive-provider>
`;

class MailApp extends LitElement {
  render() {
    return shell();
  }
}
customElements.define('mail-app', MailApp);
