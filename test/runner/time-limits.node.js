import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { promisify } from 'node:util';

const FOR_GOOD = '() => new Promise(() => setInterval(() => {}, 1000))';

describe('a Node test file', { concurrency: true }, () => {
  for (const [name, code] of Object.entries({
    'whose test never ends': `it('waits', ${FOR_GOOD})`,
    'whose hook never ends': `afterEach(${FOR_GOOD}); it('passes', () => {})`,
    'that stays after its last test': `it('passes', () => void setInterval(() => {}, 1000))`,
  })) {
    it(`${name} is stopped, and fails`, async (test) => {
      const folder = await mkdtemp(join(tmpdir(), 'time-limits-'));
      test.after(() => rm(folder, { recursive: true }));
      const file = join(folder, 'stuck.mjs');
      await writeFile(file, `import { afterEach, it } from 'node:test'; ${code}`);

      // Node runs no test files from within a test, so the runner gets a process of its own.
      const runner = join(folder, 'runner.mjs');
      await writeFile(
        runner,
        `import { runNodeTests } from ${JSON.stringify(new URL('node-tests.js', import.meta.url))};
        const outcomes = await runNodeTests([${JSON.stringify(file)}], { stepLimit: 1000 });
        console.log('Last outcome:', outcomes.at(-1));`,
      );
      const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
      const { stdout } = await promisify(execFile)(process.execPath, [runner], { env });
      assert.match(stdout, /Nothing happened for 1 s after/);
      assert.match(stdout, /Last outcome: failed/);
    });
  }
});
