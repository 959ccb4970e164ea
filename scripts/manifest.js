// npm run manifest         writes the manifest, the reference, and the record of public names
// npm run manifest:check   writes nothing, and fails if one of them is stale
// Both fail if a recorded name is gone from the interface.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { analyze } from './manifest/analyze.js';
import { extendRecord, publicNames } from './manifest/public-names.js';
import { reference } from './manifest/reference.js';

const RECORD = 'public-names.txt';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
// Git on Windows may have changed the line ends.
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '');

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

const api = { ...analyze(), entries: Object.keys(JSON.parse(read('package.json')).exports) };
const { record, missing } = extendRecord(read(RECORD), publicNames(api));
const files = {
  'custom-elements.json': `${JSON.stringify(api.manifest, null, 2)}\n`,
  'docs/reference.md': reference(api),
  [RECORD]: record,
};

for (const [path, text] of Object.entries(files)) {
  if (text === read(path)) continue;
  if (check) {
    fail(`${path} is stale. Run "npm run manifest".`);
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

if (missing.length) {
  const lines = missing.map((name) => `  ${name}\n`).join('');
  fail(
    `These public names are gone:\n${lines}Restore them, or for a breaking release delete their lines from ${RECORD}.`,
  );
}
