import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { commandsPlugin } from './test/runner/commands.js';
import { chosenEngine } from './test/runner/engines.js';
import { firstUsePlugin } from './test/runner/first-use.js';
import { freePort } from './test/runner/free-port.js';
import { Launcher } from './test/runner/launcher.js';
import { themesPlugin } from './test/runner/themes.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// axe-core ships only as a classic script.
const axeAsModule = {
  name: 'axe-as-module',
  transform: ({ path, body }) =>
    path.endsWith('/axe-core/axe.js') ? `${body}\nexport default window.axe;` : undefined,
};

// One engine runs the tests on what users get.
const builtKit = {
  name: 'built-kit',
  serve: ({ path }) => (path === '/src/index.ts' ? `export * from '/dist/modules/index.js';` : undefined),
};

export async function configFor(engine, { built = false } = {}) {
  return {
    rootDir: path('.'),
    files: 'test/**/*.test.js',
    // The runner listens on every interface for "localhost" and "127.0.0.1", but takes any other spelling at its word.
    hostname: 'LOCALHOST',
    port: await freePort(),
    browsers: [new Launcher(engine)],
    // Only one page can have the focus.
    concurrency: 1,
    // Without "development", Lit resolves to the build that users get.
    nodeResolve: { exportConditions: ['browser', 'production'] },
    plugins: [
      ...(built ? [builtKit] : []),
      firstUsePlugin({ built }),
      esbuildPlugin({ ts: true, tsconfig: path('tsconfig.json') }),
      axeAsModule,
      commandsPlugin,
      themesPlugin,
    ],
    browserStartTimeout: 120_000,
    testsStartTimeout: 60_000,
    testsFinishTimeout: 300_000,
    testFramework: { config: { timeout: 15_000 } },
    testRunnerHtml: (framework) => `<!doctype html>
      <html lang="en" data-engine="${engine}">
        <head>
          <meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <title>Tests</title>
          <link rel="icon" href="data:,">
          <style>body { margin: 0; }</style>
          <script type="module" src="${framework}"></script>
        </head>
        <body></body>
      </html>`,
  };
}

export default await configFor(chosenEngine);
