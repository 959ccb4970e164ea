import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { run } from '../package/installed/commands.js';
import { recipes } from './harness/recipes.js';
import { FOLDER } from './harness/visits.js';

const LIMIT = { timeout: 60_000 };

describe('Vitest', () => {
  const [config, sample] = recipes('Unit tests', 'js');

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`passes a user's tests on ${environment}`, LIMIT, async (test) => {
      // Inside this folder, so that the project finds its packages.
      const project = join(FOLDER, `.vitest-${environment}`);
      mkdirSync(project, { recursive: true });
      test.after(() => rmSync(project, { recursive: true }));
      writeFileSync(join(project, 'vitest.config.js'), config.replace('jsdom', environment));
      writeFileSync(join(project, 'sample.spec.js'), sample);
      cpSync(join(FOLDER, 'vitest'), project, { recursive: true });

      const vitest = join(FOLDER, 'node_modules/vitest/vitest.mjs');
      await run(
        project,
        process.execPath,
        vitest,
        'run',
        '--reporter=default',
        '--reporter=json',
        '--outputFile=report.json',
      );
      const { testResults, numPassedTests, numTotalTests } = JSON.parse(readFileSync(join(project, 'report.json')));
      assert.deepEqual([testResults.length, numPassedTests], [2, numTotalTests]);
    });
  }

  it('has a setup file that does nothing where there is no DOM', LIMIT, async () => {
    const script = `
      const before = Object.getOwnPropertyNames(globalThis);
      const { resizeTo } = await import('adaptive-scaffold/testing.js');
      const added = Object.getOwnPropertyNames(globalThis).filter((name) => !before.includes(name));
      console.log(JSON.stringify([added, await resizeTo(400, 800).catch(({ message }) => message)]));`;
    const [added, message] = JSON.parse(await run(FOLDER, process.execPath, '--input-type=module', '-e', script));
    assert.deepEqual(added, []);
    assert.match(message, /^resizeTo: there is no simulated window; .*jsdom or happy-dom/);
  });
});
