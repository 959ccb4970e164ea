import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { root } from '../../../scripts/install.js';
import { serve } from '../../runner/serve.js';
import { assertSampleWorks, samplePage } from '../sample-page.js';
import { openTab } from '../tab.js';
import { run } from './commands.js';

const DIST = 'node_modules/adaptive-scaffold/dist';
const BY_TAG = `<link rel="stylesheet" href="${DIST}/adaptive-scaffold.css"><script type="module" src="${DIST}/adaptive-scaffold.min.js"></script>`;
const BY_IMPORT = `<script type="module">import 'adaptive-scaffold'; import 'adaptive-scaffold/dist/adaptive-scaffold.css';</script>`;

async function useInEmptyFolder(test, browser, folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  await run(folder, 'npm', 'install', source);
  await run(folder, process.execPath, '--input-type=module', '-e', `import 'adaptive-scaffold'`);

  writeFileSync(join(folder, 'index.html'), samplePage(BY_IMPORT));
  await build({ root: folder, base: './', configFile: false, logLevel: 'warn' });
  const site = await serve({ root: folder, files: { '/by-tag.html': samplePage(BY_TAG) } });
  test.after(() => site.close());
  for (const path of ['/by-tag.html', '/dist/']) {
    await assertSampleWorks(await openTab(browser, test), site.origin + path);
  }
}

/** Lints the tarball, and installs the kit as a new user would. */
export async function checkPackage(test, { browser, scratch, repository, tarball }) {
  await test.test('passes publint', () => run(root, 'npx', '--no', '--', 'publint', '--strict', tarball));
  await test.test('passes attw', () => run(root, 'npx', '--no', '--', 'attw', '--profile', 'esm-only', tarball));
  for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(repository)}` })) {
    await test.test(`installs from ${name}, and runs the sample page by script tag and bundled`, (step) =>
      useInEmptyFolder(step, browser, join(scratch, name), source),
    );
  }
}
