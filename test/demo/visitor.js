import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { launch } from '../runner/launch.js';
import { serveSite } from './site.js';

const MAX_TABS = 60;

/** Runs in the page: the name of the focused control, through shadow roots, or null if focus is on the body. */
function nameOfFocused() {
  let element = document.activeElement;
  if (element === document.body) return null;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  const textOf = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (node.ariaHidden === 'true') return '';
    return [...(node.assignedNodes?.({ flatten: true }) ?? node.childNodes)].map(textOf).join(' ');
  };
  const name =
    element.getAttribute('aria-label') ?? element.getAttribute('title') ?? textOf(element.labels?.[0] ?? element);
  return name.replace(/\s+/g, ' ').trim();
}

/** One person in one tab. */
class Visitor {
  /** Errors, warnings, failed requests, and requests that leave the site. */
  problems = [];

  constructor(page, base) {
    this.page = page;
    page.on('console', (message) => ['error', 'warn'].includes(message.type()) && this.problems.push(message.text()));
    page.on('pageerror', (error) => this.problems.push(error.message));
    page.on(
      'request',
      (request) =>
        request.url().startsWith(base) ||
        request.url().startsWith('data:') ||
        this.problems.push(`Request for ${request.url()}`),
    );
    page.on(
      'response',
      (response) => response.status() >= 400 && this.problems.push(`${response.status()} for ${response.url()}`),
    );
  }

  /** Waits for fonts, and for two frames with no motion of the page's own elements. */
  settle() {
    return this.page.evaluate(async () => {
      const roots = (root) => [
        root,
        ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => (shadowRoot ? roots(shadowRoot) : [])),
      ];
      await document.fonts.ready;
      for (let frame = 0; frame < 2; frame++) {
        await new Promise(requestAnimationFrame);
        // Material Web's ripples and focus rings ignore reduced motion, and waiting for each would add minutes.
        for (const animation of roots(document).flatMap((root) => root.getAnimations())) animation.finish();
      }
    });
  }

  /** Waits until a function gives true in the page. */
  async until(isSo) {
    await this.page.waitForFunction(isSo, { timeout: 10_000 });
    await this.settle();
  }

  async resize(width, height = 800) {
    await this.page.setViewport({ width, height });
    await this.settle();
  }

  async prefer(scheme) {
    await this.page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value: scheme },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
  }

  /** Drags a finger from one `[x, y]` to another. */
  async drag([fromX, fromY], [toX, toY]) {
    const STEPS = 8;
    const finger = await this.page.touchscreen.touchStart(fromX, fromY);
    for (let step = 1; step <= STEPS; step++) {
      await finger.move(fromX + ((toX - fromX) * step) / STEPS, fromY + ((toY - fromY) * step) / STEPS);
      await this.page.evaluate(() => new Promise(requestAnimationFrame));
    }
    await finger.end();
    await this.settle();
  }

  focused() {
    return this.page.evaluate(nameOfFocused);
  }

  /** Presses each key, as in `Shift+Tab`, and fails if focus ends on the body. */
  async press(...keys) {
    for (const key of keys) {
      await this.#strike(key);
      await this.settle();
      assert.notEqual(await this.focused(), null, `Focus fell to the body after ${key}.`);
    }
  }

  async type(text) {
    await this.page.keyboard.type(text);
    await this.settle();
  }

  /** Presses Tab, or Shift+Tab, until the focused control's name matches. */
  async tabTo(name, key = 'Tab') {
    const passed = [];
    while (passed.length < MAX_TABS) {
      await this.#strike(key);
      const focused = await this.focused();
      assert.notEqual(focused, null, `Focus left the page before ${name}, after: ${passed.join(' | ')}`);
      if (name.test(focused)) return;
      passed.push(focused.slice(0, 30));
    }
    assert.fail(`${key} never reached ${name}: ${passed.join(' | ')}`);
  }

  tabBackTo(name) {
    return this.tabTo(name, 'Shift+Tab');
  }

  /** A property of the first element that matches. */
  read(selector, property) {
    return this.page.$eval(selector, (element, name) => element[name], property);
  }

  /** The text of each visible element that matches. */
  texts(selector) {
    return this.page.$$eval(selector, (elements) =>
      elements.filter((each) => each.checkVisibility()).map((each) => each.textContent.trim()),
    );
  }

  async #strike(key) {
    const { keyboard } = this.page;
    const [main, modifier] = key.split('+').reverse();
    if (modifier) await keyboard.down(modifier);
    await keyboard.press(main);
    if (modifier) await keyboard.up(modifier);
  }
}

/**
 * Serves the built site to the tests of one file. Returns `visit(t, path, { width, hasTouch, base })`, which opens a tab and
 * fails the test on any problem in it. `base` is another place to find the demos, and the only one they may load from.
 */
export function useSite() {
  let site;
  let browser;
  before(async () => {
    site = await serveSite();
    browser = await launch();
  });
  after(() => Promise.all([browser?.close(), site?.close()]));

  return async (t, path, { width = 1300, hasTouch = false, base = site.url } = {}) => {
    const page = await browser.newPage();
    const visitor = new Visitor(page, base);
    t.after(async () => {
      // What a demo remembers must not reach the next test.
      if (page.url().startsWith(base)) await page.evaluate(() => localStorage.clear());
      await page.close();
      assert.deepEqual(visitor.problems, []);
    });
    await visitor.prefer('light');
    await page.setViewport({ width, height: 800, hasTouch });
    await page.goto(base + path);
    // The parts of the kit that load on first use.
    await page.waitForNetworkIdle({ idleTime: 50 });
    await visitor.settle();
    return visitor;
  };
}
