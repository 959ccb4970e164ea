// npm test                  builds, then runs test/**/*.test.js in a browser and test/**/*.node.js in Node
// npm test -- <path>…       runs only these files or folders, without building
// ENGINE=firefox npm test   runs the browser tests in another engine: chromium (default), firefox or webkit
// npm run test:all          runs the browser tests in all three, then the Node tests
//
// A whole run in Chromium tests the built modules. Other runs test the source.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { install, npm, root } from './install.js';

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function filesUnder(path) {
  if (!existsSync(path)) refuse(`No such file or folder: ${path}`);
  if (!statSync(path).isDirectory()) return [relative(root, path)];
  const names = readdirSync(path).filter((name) => name !== 'node_modules');
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

const { values, positionals } = parseArgs({ options: { all: { type: 'boolean' } }, allowPositionals: true });
const paths = positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
const files = (paths.length ? paths : [join(root, 'test')]).flatMap(filesUnder);

install();
process.chdir(root);
const { ENGINES, chosenEngine } = await import('../test/runner/engines.js');
const { runBrowserTests } = await import('../test/runner/browser-tests.js');
const { runNodeTests } = await import('../test/runner/node-tests.js');

const engines = values.all ? Object.keys(ENGINES) : [chosenEngine];
if (!Object.hasOwn(ENGINES, engines[0])) refuse(`ENGINE is "${engines[0]}"; use ${Object.keys(ENGINES).join(', ')}.`);

const browserFiles = files.filter((file) => file.endsWith('.test.js'));
const nodeFiles = engines.includes('chromium') ? files.filter((file) => file.endsWith('.node.js')) : [];
if (!browserFiles.length && !nodeFiles.length) {
  refuse(`No tests for ${engines.join(', ')} in ${positionals.join(', ')}.`);
}

const outcomes = [];
if (paths.length || npm(['run', 'build'])) {
  for (const engine of browserFiles.length ? engines : []) {
    outcomes.push(await runBrowserTests(engine, browserFiles, { built: !paths.length && engine === 'chromium' }));
  }
  if (nodeFiles.length) outcomes.push(await runNodeTests(nodeFiles));
} else {
  console.error('The build failed, so no test ran.');
  outcomes.push('failed');
}

const count = (outcome) => outcomes.flat().filter((each) => each === outcome).length;
const skipped = count('skipped') ? `, ${count('skipped')} skipped` : '';
// The exit waits for the write, since a pipe would otherwise lose the last line.
process.stdout.write(`\n${count('passed')} passed, ${count('failed')} failed${skipped}\n`, () => {
  process.exit(count('failed') ? 1 : 0);
});
