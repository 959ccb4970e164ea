import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { generatedStyles } from './plugins/generated-styles.js';
import { inlineIcons } from './plugins/inline-icons.js';
import { plainFromSource } from './plugins/plain-from-source.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const FOLDERS = ['mail', 'admin', 'map', 'supporting-pane', 'feed', 'two-pane', 'facts'];
const pages = ['index.html', 'plain.html', ...FOLDERS.map((folder) => `${folder}/index.html`)];

export default defineConfig({
  root: path('.'),
  // Relative, so that the site works under any path.
  base: './',
  appType: 'mpa',
  resolve: { alias: [{ find: /^adaptive-scaffold$/, replacement: path('../src/index.ts') }] },
  // The apps in frameworks/ have their own dependencies, so they stay out of the scan.
  optimizeDeps: { entries: pages },
  server: { watch: { ignored: ['**/frameworks/**'] } },
  plugins: [
    generatedStyles({
      '/adaptive-scaffold.css': path('../src/styles/first-paint.ts'),
      '/theme.css': path('base/default-theme.ts'),
    }),
    inlineIcons(),
    plainFromSource(),
  ],
  build: {
    outDir: path('../site'),
    emptyOutDir: true,
    target: 'es2022',
    // For older browsers light-dark() would be rewritten, and would then ignore a color-scheme set from script.
    cssTarget: ['chrome125', 'firefox128', 'safari17.5'],
    rolldownOptions: { input: pages.map(path), checks: { bundlerTimings: false } },
  },
});
