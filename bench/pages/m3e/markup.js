import { destinations, message, rows } from '../content.js';

const items = destinations(
  ({ label, current, icon }) => `<m3e-nav-item ${current ? 'selected' : ''}>${icon('icon')}${label}</m3e-nav-item>`,
);

export const markup = () => `
  <m3e-app-bar><span slot="title">Mail</span></m3e-app-bar>
  <m3e-nav-rail>${items}</m3e-nav-rail>
  <main>
    <m3e-content-pane>${rows()}</m3e-content-pane>
    <m3e-content-pane class="detail">${message}</m3e-content-pane>
  </main>
  <m3e-nav-bar>${items}</m3e-nav-bar>`;
