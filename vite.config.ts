// Builds the two single files. The modules are the compiler's own output.
import { defineConfig } from 'vite';

/** The browser builds of Lit and Material Web expect a DOM as they load. With these stand-ins, a server can import the files too. */
const intro = `const {
  HTMLElement = class {},
  CSSStyleSheet = class {},
  MutationObserver = class {},
  customElements = {},
  document = { createTreeWalker() {} },
  window = { matchMedia() {} },
} = globalThis;`;

/** The first line has Chromium compile every function while the file downloads, off the main thread. */
const postBanner = `//# allFunctionsCalledOnLoad
/*! adaptive-scaffold: MIT. Includes Lit (BSD-3-Clause) and Material Web (Apache-2.0), Copyright Google LLC. */`;

const output = { intro, postBanner, minify: true, comments: false, codeSplitting: false };

export default defineConfig({
  logLevel: 'warn',
  build: {
    target: 'es2022',
    sourcemap: true,
    emptyOutDir: false,
    minify: false,
    lib: { entry: 'src/index.ts', name: 'AdaptiveScaffold' },
    rolldownOptions: {
      checks: { pluginTimings: false },
      output: [
        { ...output, format: 'es', entryFileNames: 'adaptive-scaffold.min.js' },
        { ...output, format: 'iife', entryFileNames: 'adaptive-scaffold.iife.js', name: 'AdaptiveScaffold' },
      ],
    },
  },
});
