import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const SHELL = [
  'adaptive-navigation',
  'adaptive-scaffold',
  'list-detail-layout',
  'nav-destination',
  'pane-container',
  'top-app-bar',
];

const OPTIONS = { bundle: true, minify: true, format: 'esm', target: 'esnext', legalComments: 'none', write: false };

/** Leaves out what loads on first use, which a bundler puts in files of their own. */
export const withoutFirstUse = {
  name: 'without-first-use',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\./ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path: `./${basename(path)}`, external: true } : undefined,
    ),
};

/** The gzipped size of what a user's bundler makes of some imports, through the package's own exports. */
async function bundled(contents, loader, plugins) {
  const { outputFiles } = await build({ ...OPTIONS, plugins, stdin: { contents, loader, resolveDir: process.cwd() } });
  return gzipSync(outputFiles[0].contents).length;
}

async function measure(contents, loader = 'js') {
  return { bytes: await bundled(contents, loader, [withoutFirstUse]), withFirstUse: await bundled(contents, loader) };
}

/** The sizes of the built package in bytes: what a page waits for, its budget, and the size with all that may follow. */
export async function measureSizes() {
  return [
    {
      name: 'The shell: six elements, with their dependencies',
      budget: 45_000,
      ...(await measure(SHELL.map((tag) => `import 'adaptive-scaffold/${tag}.js';`).join(''))),
    },
    {
      name: 'The whole kit, with its dependencies',
      budget: 60_000,
      ...(await measure(`export * from 'adaptive-scaffold';`)),
    },
    {
      name: 'The first-paint stylesheet',
      budget: 4_000,
      ...(await measure(`@import './dist/adaptive-scaffold.css';`, 'css')),
    },
  ];
}
