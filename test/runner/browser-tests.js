import { startTestRunner } from '@web/test-runner';
import { configFor } from '../../web-test-runner.config.js';

function outcomesOf({ tests, suites }) {
  const own = tests.map(({ skipped, passed }) => (skipped ? 'skipped' : passed ? 'passed' : 'failed'));
  return [...own, ...suites.flatMap(outcomesOf)];
}

/** Runs test files in an engine, and returns "passed", "failed" or "skipped" for each test. */
export async function runBrowserTests(engine, files, options) {
  const runner = await startTestRunner({
    // The runner reads each name as a glob, in which a backslash is an escape.
    config: {
      ...(await configFor(engine, options)),
      files: files.map((file) => file.replaceAll('\\', '/')),
      staticLogging: true,
    },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  if (!runner || runner.stopped) return ['failed'];
  await new Promise((resolve) => runner.on('stopped', resolve));

  return [...runner.sessions.all()].flatMap(({ testResults, passed }) => {
    const outcomes = testResults ? outcomesOf(testResults) : [];
    // A file can fail outside any test: on import, in a hook, or by timing out.
    return passed || outcomes.includes('failed') ? outcomes : [...outcomes, 'failed'];
  });
}
