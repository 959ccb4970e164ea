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
      name: 'The shell: six elements and Lit',
      budget: 22_000,
      bytes: await bundled(SHELL.map((tag) => `import 'adaptive-scaffold/${tag}.js';`).join('')),
    },
    {
      name: 'All thirteen elements and Lit',
      budget: 28_000,
      bytes: await bundled(`export * from 'adaptive-scaffold';`),
    },
    {
      name: 'The first-paint stylesheet',
      budget: 2_000,
      bytes: await bundled(`@import './dist/adaptive-scaffold.css';`, 'css'),
    },
  ];
}
