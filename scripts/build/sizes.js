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

/** The gzipped size of what a user's bundler makes of some imports, through the package's own exports. */
async function bundled(contents, loader = 'js') {
  const options = { bundle: true, minify: true, format: 'esm', target: 'esnext', legalComments: 'none', write: false };
  const { outputFiles } = await build({ ...options, stdin: { contents, loader, resolveDir: process.cwd() } });
  return gzipSync(outputFiles[0].contents).length;
}

/** The sizes of the built package, each with its budget, in bytes. */
export async function measureSizes() {
  return [
    {
      name: 'The shell: six elements, with their dependencies',
      budget: 45_000,
      bytes: await bundled(SHELL.map((tag) => `import 'adaptive-scaffold/${tag}.js';`).join('')),
    },
    {
      name: 'The whole kit, with its dependencies',
      budget: 60_000,
      bytes: await bundled(`export * from 'adaptive-scaffold';`),
    },
    {
      name: 'The first-paint stylesheet',
      budget: 4_000,
      bytes: await bundled(`@import './dist/adaptive-scaffold.css';`, 'css'),
    },
  ];
}
