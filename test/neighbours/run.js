// npm run test:neighbours             builds the kit, and tries it beside each library
// npm run test:neighbours -- <name>…  only beside these, without building
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { install, npm, root } from '../../scripts/install.js';

const NEIGHBOURS = [
  'bootstrap',
  'tailwind',
  'material-web',
  'leaflet',
  'turbo',
  'htmx',
  'vitest',
  'lit-ssr',
  'overlays',
];

const named = process.argv.slice(2);
if (!named.every((name) => NEIGHBOURS.includes(name))) {
  console.error(`Choose from ${NEIGHBOURS.join(', ')}.`);
  process.exit(2);
}

const folder = join(root, 'test/neighbours');
install();
install(folder);
if (!named.length && !npm(['run', 'build'])) process.exit(1);

// A copy and not a link, so that the kit shares one Lit with the libraries, as it does in a user's project.
const installed = join(folder, 'node_modules/adaptive-scaffold');
rmSync(installed, { recursive: true, force: true });
for (const name of ['package.json', 'dist']) cpSync(join(root, name), join(installed, name), { recursive: true });

for (const name of named.length ? named : NEIGHBOURS) await import(`./${name}.js`);
