import { setTimeout as delay } from 'node:timers/promises';

const HEIGHT = 800;
const AFTER_LOAD_MS = 600;

/** Longer than any page's transition, so that motion is paid for in full. */
export const SETTLE_MS = 350;

/** A page under measurement. */
export class Tab {
  #devTools;

  static async open(page, { width, reducedMotion = false }) {
    const devTools = await page.createCDPSession();
    // Thread ticks leave out the time that the main thread spends waiting for a core.
    await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.emulateMediaFeatures([
      { name: 'prefers-reduced-motion', value: reducedMotion ? 'reduce' : 'no-preference' },
    ]);
    const tab = new Tab(page, devTools);
    await tab.resize(width);
    return tab;
  }

  constructor(page, devTools) {
    this.page = page;
    this.#devTools = devTools;
  }

  /** Opens a page, and gives it time for the work that it defers. */
  async load(url) {
    await this.page.goto(url);
    await delay(AFTER_LOAD_MS);
  }

  async frame() {
    await this.#devTools.send('Runtime.evaluate', {
      expression: 'new Promise(requestAnimationFrame)',
      awaitPromise: true,
    });
  }

  async resize(width) {
    await this.#devTools.send('Emulation.setDeviceMetricsOverride', {
      width,
      height: HEIGHT,
      deviceScaleFactor: 1,
      mobile: false,
    });
    await this.frame();
  }

  /** Scrolls what is in the middle of the window with the wheel, a step to a frame. Down is positive. */
  async scroll(distance, speed) {
    await this.#devTools.send('Input.synthesizeScrollGesture', {
      x: 200,
      y: HEIGHT / 2,
      yDistance: -distance,
      speed,
      gestureSourceType: 'mouse',
    });
    await this.frame();
  }

  /** The main thread's totals since the page was opened: ms of `cpu`, `script`, `style` and `layout`, and `layouts`. */
  async totals() {
    const { metrics } = await this.#devTools.send('Performance.getMetrics');
    const metric = (wanted) => metrics.find(({ name }) => name === wanted).value;
    return {
      cpu: metric('TaskDuration') * 1000,
      script: metric('ScriptDuration') * 1000,
      style: metric('RecalcStyleDuration') * 1000,
      layout: metric('LayoutDuration') * 1000,
      layouts: metric('LayoutCount'),
    };
  }

  /** What an action adds to the totals. */
  async costOf(action) {
    const before = await this.totals();
    await action();
    const after = await this.totals();
    return Object.fromEntries(Object.keys(after).map((key) => [key, after[key] - before[key]]));
  }
}
