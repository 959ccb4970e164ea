import { defineConfig, type BuildEnvironmentOptions } from 'vite';
import { elementFiles } from './scripts/build/elements.js';
import { shrink } from './scripts/build/shrink.js';
import { precomputeStyles } from './scripts/build/styles.js';

/** One module for each source file, with Lit left to the user's bundler. */
const modules: BuildEnvironmentOptions = {
  minify: false,
  lib: { entry: ['src/index.ts', ...Object.values<string>(elementFiles)], formats: ['es'] },
  rolldownOptions: {
    checks: { pluginTimings: false },
    external: [/^@lit\//],
    output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: 'modules/[name].js' },
  },
};

/** Lit's browser build expects a DOM as it loads. With these stand-ins, a server can import the bundles too. */
const intro = 'const {HTMLElement=class{},CSSStyleSheet=HTMLElement,customElements={get:()=>1}}=globalThis;';

/** The first line has Chromium compile every function while the file downloads, off the main thread. */
const postBanner =
  '//# allFunctionsCalledOnLoad\n/*! adaptive-scaffold: MIT. Includes Lit: BSD-3-Clause, Copyright Google LLC. */';

/** Everything in one file, as a module and as a classic script. */
const bundles: BuildEnvironmentOptions = {
  minify: false,
  lib: { entry: 'src/index.ts', name: 'AdaptiveScaffold' },
  rolldownOptions: {
    checks: { pluginTimings: false },
    output: [
      { format: 'es', entryFileNames: 'adaptive-scaffold.min.js', intro, minify: true, comments: false },
      {
        format: 'iife',
        entryFileNames: 'adaptive-scaffold.iife.js',
        name: 'AdaptiveScaffold',
        intro,
        minify: true,
        comments: false,
      },
    ].map((output) => ({ ...output, postBanner })),
  },
} as BuildEnvironmentOptions;

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  plugins: [precomputeStyles(), shrink()],
  build: { target: 'es2022', sourcemap: true, emptyOutDir: false, ...(mode === 'bundles' ? bundles : modules) },
}));
