// Writes every entry of the package to dist/, and prints the sizes.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'vite';
import { writeEditorData } from './build/editor-data.js';
import { writeEntryTypes } from './build/entry-types.js';
import { measureSizes } from './build/sizes.js';
import { evaluateStyles } from './build/styles.js';
import { writeTemplateTypes } from './build/template-types.js';
import { writeThemes } from './build/themes.js';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], { stdio: 'inherit' });
await build();
writeFileSync('dist/adaptive-scaffold.css', (await evaluateStyles('src/styles/first-paint.ts')).firstPaint);
writeThemes();

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
writeEntryTypes();
writeTemplateTypes(manifest);
writeEditorData(manifest);

// To standard error, because `npm pack` prints its result on standard output.
const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;
for (const { name, bytes, budget, withFirstUse } of await measureSizes()) {
  const later = withFirstUse > bytes ? `; ${kB(withFirstUse)} with all that loads on first use` : '';
  console.error(`${name}: ${kB(bytes)} gzipped, of ${kB(budget)}${later}`);
}
