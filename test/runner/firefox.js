import puppeteer from 'puppeteer-core';
import { limitClosing } from './closing.js';
import { findProgram, windowsPaths } from './find-program.js';
import { VIEWPORT } from './viewport.js';

const INSTALLED = [
  'firefox',
  'firefox-esr',
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  ...windowsPaths('Mozilla Firefox/firefox.exe'),
];

const FINE_POINTER_WITH_HOVER = 6;

/** Launches the Firefox at `FIREFOX_PATH`, else the machine's own, and returns Puppeteer's `Browser`. */
export async function launchFirefox() {
  const executablePath = process.env.FIREFOX_PATH || findProgram(INSTALLED);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: VIEWPORT,
    timeout: 120_000,
    extraPrefsFirefox: {
      // Loopback still resolves; background services do not.
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'ui.primaryPointerCapabilities': FINE_POINTER_WITH_HOVER,
      'ui.allPointerCapabilities': FINE_POINTER_WITH_HOVER,
      // Otherwise it follows the desktop's setting.
      'ui.prefersReducedMotion': 0,
    },
  });
  return limitClosing(browser);
}
