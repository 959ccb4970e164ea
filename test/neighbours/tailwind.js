import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'node:test';
import { compile } from 'tailwindcss';
import { looksTheSame, modalWorks } from './harness/stylesheets.js';
import { bundle, FOLDER, visits } from './harness/visits.js';

const STYLESHEET = '<link rel="stylesheet" href="/tailwind.css">';

const MODAL = `
  <button id="show" class="m-4 p-2" onclick="rename.hidden = false">Rename</button>
  <div id="rename" hidden>
    <div class="fixed inset-0 z-40 bg-black/50"></div>
    <div role="dialog" aria-label="Rename" class="fixed top-1/2 left-1/2 z-50 -translate-1/2 rounded-lg bg-white p-6">
      <input id="name" class="border" aria-label="Name">
      <button id="hide" onclick="rename.hidden = true">Done</button>
    </div>
  </div>`;

async function stylesFor(markup) {
  const tailwind = await compile(readFileSync(join(FOLDER, 'node_modules/tailwindcss/index.css'), 'utf8'));
  return tailwind.build([...markup.matchAll(/class="(.*?)"/g)].flatMap(([, names]) => names.split(' ')));
}

describe('Tailwind', () => {
  const visit = visits(async () => ({
    '/app.js': await bundle(`import 'adaptive-scaffold';`),
    '/tailwind.css': await stylesFor(MODAL),
  }));
  looksTheSame(visit, STYLESHEET);
  modalWorks(visit, STYLESHEET, MODAL);
});
