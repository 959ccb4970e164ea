import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify, stripVTControlCharacters } from 'node:util';
import { freePort } from '../../runner/free-port.js';

// Without what `npm run` and a Git hook add, which would point a command back at this checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|INIT_CWD|GIT_(DIR|INDEX_FILE|WORK_TREE))/.test(name),
);
const env = {
  ...Object.fromEntries(inherited),
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Runs a program to its end, and returns its standard output. A failure holds all that it printed. */
export async function run(cwd, program, ...args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(stripVTControlCharacters(`${error.message}\n${error.stdout}`), { cause: error });
  }
}

/** Starts an app's server script on a loopback port until the test ends, and returns its origin. */
export async function startServer(cwd, script, test, hostFlag = '--host') {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  // In a process group of its own, so that stopping it also stops what npm has started.
  const server = spawn('npm', ['run', script, '--', hostFlag, '127.0.0.1', '--port', port], {
    cwd,
    // Next's development server asks the registry for its newest version. This keeps that request on the machine.
    env: { ...env, npm_config_registry: origin },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const closed = once(server, 'close');
  const stop = () => server.exitCode === null && server.signalCode === null && process.kill(-server.pid, 'SIGKILL');
  process.once('exit', stop);
  test.after(() => stop() && closed);

  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (text) => stripVTControlCharacters((output += text)).includes(origin) && resolve());
    }
    closed.then(() => reject(new Error(`"npm run ${script}" ended:\n${output}`)), reject);
  });
  return origin;
}
