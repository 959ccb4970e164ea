import { destinations, rows } from '../content.js';

const destination = ({ id, label, icon }) => `<nav-destination value="${id}">${icon('icon')}${label}</nav-destination>`;

/** A long list between two bars. `barIn` says whether the app bar is the `scaffold`'s or the `pane`'s. */
export function markup({ scrolling, barIn, rowCount, givesWay }) {
  const hides = givesWay ? 'hide-on-scroll' : '';
  const appBar = (slot) =>
    `<top-app-bar slot="${slot}" headline="Mail" size="${givesWay ? 'large' : 'small'}" ${hides}></top-app-bar>`;
  return `
    <adaptive-scaffold scrolling="${scrolling}">
      ${barIn === 'scaffold' ? appBar('top-navigation') : ''}
      <adaptive-navigation slot="primary-navigation" value="inbox" ${hides}>${destinations(destination)}</adaptive-navigation>
      <pane-container slot="body">${barIn === 'pane' ? appBar('header') : ''}${rows(rowCount)}</pane-container>
    </adaptive-scaffold>`;
}
