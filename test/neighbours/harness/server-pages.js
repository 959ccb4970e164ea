/** A site whose server renders every page, and the tests for a library that swaps those pages in. */
import assert from 'node:assert/strict';
import { ICON } from '../../harness/sample-page.js';
import { pageOf, shell } from './shell.js';
import { WIDTHS } from './visits.js';

const FOLDERS = ['inbox', 'sent', 'drafts'];

const LINKS = FOLDERS.map(
  (folder) => `<nav-destination id="${folder}">${ICON}<a href="/${folder}/">${folder}</a></nav-destination>`,
).join('');

const ITEMS = `${LINKS}<nav-group id="labels" label="Labels">${ICON}<nav-destination>Work</nav-destination></nav-group>`;

/** The files of the site. Each response has a higher number in `#version`. */
export function serverPages(head = '', bodyAttributes = '') {
  let version = 0;
  const render = (folder) => {
    const pane = `<h2 id="folder">${folder}</h2>
      <slot-layout id="hints"><template><p class="hint">Choose a message.</p></template></slot-layout>`;
    const sheet = `<output id="version">${++version}</output>`;
    return pageOf(shell({ items: ITEMS, pane, sheet }), head).replace('<body', `<body ${bodyAttributes}`);
  };
  return Object.fromEntries(FOLDERS.map((folder) => [`/${folder}/index.html`, () => render(folder)]));
}

const place = () => ({
  path: location.pathname,
  heading: document.querySelector('#folder')?.textContent,
  selected: [...document.querySelectorAll('nav-destination:state(selected)')].map(({ id }) => id),
  hints: document.querySelectorAll('.hint').length,
  mode: document.querySelector('#app')?.navigationMode,
  sameDocument: window.isFirstLoad,
});
const at = (folder, mode) => ({
  path: `/${folder}/`,
  heading: folder,
  selected: [folder],
  hints: 1,
  mode,
  sameDocument: true,
});

/** Declares that links, Back and Forward work with no page load. */
export function visitsWork(visit, files) {
  const path = '/inbox/';
  const markDocument = (page) => page.evaluate(() => (window.isFirstLoad = true));

  for (const mode of ['bar', 'drawer']) {
    visit(
      `follows a ${mode}'s links, Back and Forward`,
      { files, path, width: WIDTHS[mode] },
      async ({ page, until, click }) => {
        await markDocument(page);
        for (const folder of ['sent', 'drafts']) {
          await click(`#${folder}`);
          await until(place, at(folder, mode));
        }
        for (const [steps, folder] of [
          [-1, 'sent'],
          [-1, 'inbox'],
          [1, 'sent'],
          [-1, 'inbox'],
        ]) {
          await page.evaluate((delta) => history.go(delta), steps);
          await until(place, at(folder, mode));
        }
        await click('#drafts');
        await until(place, at('drafts', mode));
      },
    );
  }

  const modal = Object.fromEntries(
    Object.entries(files).map(([name, render]) => [name, () => render().replace('collapsible', 'navigation="modal"')]),
  );
  visit(
    'leaves the page in use after a visit from the modal drawer, and Back',
    { files: modal, path, width: WIDTHS.bar },
    async ({ page, until, click, sees }) => {
      await markDocument(page);
      await click('#top >>> [part~=menu-button]');
      await click('#sent');
      await until(place, at('sent', 'modal'));
      await sees('#folder');
      await page.evaluate(() => history.back());
      await until(place, at('inbox', 'modal'));
      await sees('#folder');
    },
  );
}

const state = () => ({
  collapsed: document.querySelector('#app').collapsed,
  activePane: document.querySelector('#panes').activePane,
  key: document.querySelector('#panes').currentKey,
  split: document.querySelector('#panes').split,
  open: document.querySelector('#sheet').open,
  hints: document.querySelectorAll('.hint').length,
});

/** Declares that a morph brings new content, and keeps the user's state. `morph` runs in the page. */
export function morphWorks(visit, files, morph) {
  visit('keeps a group open through a morph', { files, path: '/inbox/' }, async ({ page, until, click, sees }) => {
    await click('#labels');
    const version = await page.$eval('#version', ({ value }) => Number(value));
    await page.evaluate(morph);
    await until(() => Number(document.querySelector('#version').value), version + 1);
    await sees('#labels nav-destination');
  });

  for (const mode of ['bar', 'drawer']) {
    visit(
      `keeps the shell's state through a morph, with a ${mode}`,
      { files, path: '/inbox/' },
      async ({ page, until, click, sees, resize }) => {
        await click('#top >>> [part~=menu-button]');
        await page.$eval('#panes', (panes) => {
          panes.navigateTo('detail', 7);
          panes.split = 0.5;
        });
        await click('#opener');
        await resize(WIDTHS[mode]);

        const before = await page.$('#app');
        const version = await page.$eval('#version', ({ value }) => Number(value));
        for (const count of [1, 2]) {
          await page.evaluate(morph);
          await until(() => Number(document.querySelector('#version').value), version + count);
          await sees('#version');
          await until(state, { collapsed: true, activePane: 'detail', key: 7, split: 0.5, open: true, hints: 1 });
        }
        assert.ok(await before.evaluate((app) => app.isConnected), 'The shell was replaced, not morphed.');
        await click('#sheet >>> [part~=close-button]');
        await sees('#detail');
      },
    );
  }
}
