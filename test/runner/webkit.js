import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { findProgram } from './find-program.js';
import { freePort } from './free-port.js';
import { within } from './time-limit.js';
import { VIEWPORT } from './viewport.js';
import { WebDriverPage } from './webdriver-page.js';

const START_LIMIT = 60_000;

function start(name, args, options) {
  const program = findProgram([name]);
  if (!program) throw new Error(`No ${name} found. On Debian or Ubuntu: apt-get install webkit2gtk-driver xvfb`);
  const child = spawn(program, args, { stdio: 'ignore', ...options });
  process.once('exit', () => child.kill());
  return child;
}

/** Starts an X server on a display number of its own choice, so that runs do not collide. */
async function startDisplay() {
  const args = ['-displayfd', '3', '-screen', '0', '2560x1600x24', '-nolisten', 'tcp', '-noreset'];
  const server = start('Xvfb', args, { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  const [number] = await within(START_LIMIT, 'Starting Xvfb', once(server.stdio[3], 'data'));
  return { server, name: `:${String(number).trim()}` };
}

async function startDriver(display) {
  const port = await freePort();
  const env = { ...process.env, DISPLAY: display, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' };
  const server = start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { env });
  const origin = `http://127.0.0.1:${port}`;
  const signal = AbortSignal.timeout(START_LIMIT);
  // The driver prints nothing when it is ready.
  while (!(await fetch(`${origin}/status`, { signal }).catch(() => null))) {
    if (server.exitCode !== null) throw new Error(`WebKitWebDriver exited with code ${server.exitCode}.`);
    if (signal.aborted) throw new Error(`WebKitWebDriver did not answer in ${START_LIMIT / 1000} s.`);
    await delay(50);
  }
  return { server, origin };
}

/** Launches WebKitGTK's MiniBrowser, and returns the part of Puppeteer's `Browser` that the runner uses. */
export async function launchWebKit() {
  const display = await startDisplay();
  const driver = await startDriver(display.name);
  return {
    async newPage() {
      const page = await WebDriverPage.open(driver.origin);
      await page.setViewport(VIEWPORT);
      return page;
    },
    async close() {
      driver.server.kill();
      display.server.kill();
    },
  };
}
