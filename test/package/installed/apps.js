import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, startServer } from './commands.js';
import { driveApp } from './scenario.js';

/** Each app, with a file of mistakes that its type check must report. */
export const APPS = {
  vue: {
    file: 'Mistakes.vue',
    mistakes:
      '<template><pane-container surface="shiny" /><side-sheet @open-change="(event) => event.detail.opened" /></template>',
    reported: [/"shiny"/, /'opened'/],
  },
  angular: {
    file: 'mistakes.ts',
    mistakes: `import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
      @Component({ schemas: [CUSTOM_ELEMENTS_SCHEMA], template: '<side-sheet (open-change)="$event.detail.opened" />' })
      export class Mistakes {}`,
    reported: [/'opened'/],
  },
  sveltekit: {
    file: 'Mistakes.svelte',
    mistakes: `<script lang="ts"></script>
      <pane-container surface="shiny"></pane-container><side-sheet onopen-change={(event) => event.detail.opened}></side-sheet>`,
    reported: [/'"shiny"'/, /'opened'/],
    rendersOnServer: true,
  },
  react: {
    file: 'Mistakes.tsx',
    mistakes:
      'export default <><pane-container surface="shiny" /><side-sheet onopen-change={(event) => event.detail.opened} /></>;',
    reported: [/"shiny"/, /'opened'/],
  },
  next: {
    file: 'Mistakes.tsx',
    mistakes:
      'export default <><pane-container surface="shiny" /><side-sheet onopen-change={(event) => event.detail.opened} /></>;',
    reported: [/"shiny"/, /'opened'/],
    hostFlag: '--hostname',
    rendersOnServer: true,
    restoresScroll: true,
    earlyDrawerAt: 1150,
  },
};

/** Installs an example app with the packed kit, checks its types, builds it, and uses it in both modes. */
export async function checkApp(test, name, { browser, scratch, repository, tarball }) {
  const { file, mistakes, reported, hostFlag, ...traits } = APPS[name];
  // Away from the kit's own dependencies, with the tarball where the app's package.json expects it.
  const folder = join(scratch, 'demo/frameworks', name);
  cpSync(join(repository, 'demo/frameworks', name), folder, { recursive: true });
  cpSync(tarball, tarball.replace(repository, scratch));

  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  assert.equal(
    packages['node_modules/adaptive-scaffold'].integrity,
    undefined,
    "The kit's hash changes with each build; take it out of the lock file.",
  );
  assert.ok(
    !Object.values(packages).some(({ resolved }) => resolved?.startsWith('http')),
    'The lock file names a registry.',
  );
  await run(folder, 'npm', 'ci', '--include=dev', '--prefer-offline');

  await test.test('passes its type check', () => run(folder, 'npm', 'run', 'check'));
  await test.test('builds', () => run(folder, 'npm', 'run', 'build'));
  for (const [mode, script] of Object.entries({ production: 'preview', development: 'dev' })) {
    await test.test(`in ${mode}`, async (step) =>
      driveApp(step, browser, await startServer(folder, script, step, hostFlag), traits),
    );
  }
  await test.test('fails its type check on a mistake in a template', async () => {
    writeFileSync(join(folder, 'src', file), mistakes);
    const output = await run(folder, 'npm', 'run', 'check').catch(({ message }) => message);
    for (const pattern of reported) assert.match(output, pattern);
  });
}
