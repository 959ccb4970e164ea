import { repeat, rows } from '../content.js';
import { markup } from '../ours/markup.js';

const GROUP_SIZE = 10;

const group = (index) => `
  <nav-group label="Group ${index}">
    ${repeat(GROUP_SIZE, (member) => `<nav-destination>Page ${index}.${member}</nav-destination>`)}
  </nav-group>`;

/** The shell with so many destinations in groups. It keeps a rail on a phone, so that both sizes cross the same modes. */
export const groups = (count) =>
  markup({ destinationCount: 0, navigation: 'compact=rail' }).replace(
    '</adaptive-navigation>',
    `${repeat(count / GROUP_SIZE, group)}$&`,
  );

const action = (index) => `<button slot="overflow">Action ${index}</button>`;

export const actions = (count) => markup().replace('</top-app-bar>', `${repeat(count, action)}$&`);

const consumer = (index) => `
  <slot-layout class="row">
    <span slot="compact">No. ${index}</span>
    <span slot="medium..">Order number ${index}</span>
  </slot-layout>`;

export const consumers = (count) => `<pane-container slot="body">${repeat(count, consumer)}</pane-container>`;

export const feed = (count) => `<pane-container slot="body"><feed-layout>${rows(count)}</feed-layout></pane-container>`;
