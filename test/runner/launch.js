import puppeteer from 'puppeteer-core';
import { limitClosing } from './closing.js';
import { embeddedChromium } from './embedded-chromium.js';
import { findProgram, windowsPaths } from './find-program.js';
import { VIEWPORT } from './viewport.js';

const INSTALLED = [
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...windowsPaths('Google/Chrome/Application/chrome.exe'),
  ...windowsPaths('Chromium/Application/chrome.exe'),
  ...windowsPaths('Microsoft/Edge/Application/msedge.exe'),
];

const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  '--no-first-run',
  // Each new window would otherwise load two pages for its address bar, which keeps a core busy beside the test.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  // Some services ignore the flags above, so no outside name resolves either.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  // A headless browser otherwise matches neither (hover: hover) nor (pointer: fine).
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/**
 * Launches headless Chromium and returns Puppeteer's `Browser`. It is the one at `CHROME_PATH`, else the
 * machine's own, else the one embedded in a dependency, which `CHROME_PATH=embedded` also selects.
 */
export async function launch({ args = [], ...options } = {}) {
  const executablePath = process.env.CHROME_PATH || findProgram(INSTALLED) || 'embedded';
  const { args: ownArgs = [], ...program } =
    executablePath === 'embedded' ? await embeddedChromium() : { executablePath };
  const browser = await puppeteer.launch({
    ...program,
    args: [...ARGS, ...ownArgs, ...args],
    defaultViewport: VIEWPORT,
    pipe: true,
    timeout: 120_000,
    ...options,
  });
  return limitClosing(browser);
}
