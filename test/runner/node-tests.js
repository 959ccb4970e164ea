import { resolve } from 'node:path';
import { Readable } from 'node:stream';
import { run } from 'node:test';
import { spec as Spec } from 'node:test/reporters';

const STEP_LIMIT = 120_000;
const FILE_LIMIT = 900_000;

/**
 * Node limits only whole files, so this stops one in which no test has started or ended for `limit` ms. That also covers
 * a hook, a loop that never yields, and a process that stays after its last test.
 */
function runWithWatchdog(file, limit) {
  const stop = new AbortController();
  const events = run({ files: [resolve(file)], timeout: FILE_LIMIT, signal: stop.signal });
  let step = 'its start';
  const watchdog = setTimeout(
    () => stop.abort(new Error(`Nothing happened for ${limit / 1000} s after ${step}.`)),
    limit,
  );
  for (const [type, moment] of Object.entries({ 'test:dequeue': 'start', 'test:complete': 'end' })) {
    events.on(type, ({ name }) => {
      step = `the ${moment} of "${name}"`;
      watchdog.refresh();
    });
  }
  return events.on('close', () => clearTimeout(watchdog));
}

function outcomeOf({ type, data: { details, skip, todo } }) {
  if (type === 'test:pass' && details.type !== 'suite') return skip || todo ? 'skipped' : 'passed';
  // A suite counts only when the fault is its own, as in a hook.
  if (type === 'test:fail' && details.error.failureType !== 'subtestsFailed') return todo ? 'skipped' : 'failed';
  return undefined;
}

/** The totals that end each file's run. The caller prints one for all. */
const isTotal = ({ type, data }) => type === 'test:diagnostic' && !data.file;

/** Runs files as `node --test` does, one at a time, and returns "passed", "failed" or "skipped" for each test. */
export async function runNodeTests(files, { stepLimit = STEP_LIMIT } = {}) {
  const outcomes = [];
  async function* events() {
    for (const file of files) {
      for await (const event of runWithWatchdog(file, stepLimit)) {
        outcomes.push(outcomeOf(event));
        if (!isTotal(event)) yield event;
      }
    }
  }
  for await (const text of Readable.from(events()).compose(new Spec())) process.stdout.write(text);
  return outcomes.filter(Boolean);
}
