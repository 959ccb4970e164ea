import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { root } from '../scripts/install.js';

// Resolved from the project's root, the package's own name goes through its `exports`, as it does for a user.
const builtKit = {
  name: 'built-kit',
  setup(bundler) {
    bundler.onResolve({ filter: /^adaptive-scaffold\b/ }, ({ path, kind, pluginData }) =>
      pluginData?.fromRoot
        ? undefined
        : bundler.resolve(path, { kind, resolveDir: root, pluginData: { fromRoot: true } }),
    );
  },
};

/** A file under `pages/`, bundled and minified; empty if there is no such file. */
async function bundle(path, plugins = []) {
  const entry = fileURLToPath(new URL(`pages/${path}`, import.meta.url));
  if (!existsSync(entry)) return '';
  const { outputFiles } = await build({
    entryPoints: [entry],
    plugins: [builtKit, ...plugins],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    write: false,
  });
  return outputFiles[0].text;
}

/** The files that serve a folder of `pages/` with the given markup, by name. */
export async function assetsOf(folder, markup, scriptPlugins) {
  const library = await bundle(`${folder}/library.css`);
  const own = await bundle(`${folder}/page.css`);
  return {
    'main.js': await bundle(`${folder}/main.js`, scriptPlugins),
    'library.css': library,
    'page.css': own,
    'index.html': `<!doctype html>
      <html lang="en">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Mail</title>
      ${library && '<link rel="stylesheet" href="library.css">'}
      <style>${await bundle('content.css')}${own}</style>
      <script type="module" src="main.js"></script>
      ${markup}`,
  };
}
