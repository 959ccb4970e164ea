import { destinations, message, rows } from '../content.js';

const items = (tag) => destinations(({ id, label, icon }) => `<${tag} value="${id}">${icon('icon')}${label}</${tag}>`);
const listItems = destinations(
  ({ label, current, icon }) =>
    `<mdui-list-item rounded ${current ? 'active' : ''}>${icon('icon')}${label}</mdui-list-item>`,
);

export const markup = () => `
  <mdui-layout>
    <mdui-navigation-drawer><mdui-list>${listItems}</mdui-list></mdui-navigation-drawer>
    <mdui-navigation-rail value="inbox">${items('mdui-navigation-rail-item')}</mdui-navigation-rail>
    <mdui-top-app-bar><mdui-top-app-bar-title>Mail</mdui-top-app-bar-title></mdui-top-app-bar>
    <mdui-navigation-bar value="inbox" label-visibility="labeled">${items('mdui-navigation-bar-item')}</mdui-navigation-bar>
    <mdui-layout-main>
      <div class="list">${rows()}</div>
      <div class="detail">${message}</div>
    </mdui-layout-main>
  </mdui-layout>`;
