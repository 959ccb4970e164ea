/**
 * Real input and emulation for browser tests. Await every function. Coordinates are CSS pixels in the viewport.
 *
 *   import { engine, press, resetEmulation, setFold } from '../harness/browser.js';
 *
 *   afterEach(resetEmulation);
 *
 *   it('keeps the panes off the hinge', async function () {
 *     if (engine !== 'chromium') this.skip(); // Only Chromium emulates a fold.
 *     await setFold({ orientation: 'vertical', offset: 500, maskLength: 20, width: 1020, height: 800 });
 *     await press('Shift+Tab');
 *   });
 *
 * Every engine: press, type, keyDown, keyUp, click, mouseMove, mouseDown, mouseUp, setViewport, resetEmulation.
 * Chromium and Firefox: touchDrag, and the middle and right mouse buttons.
 * Chromium: emulateMedia, setFold, setSafeArea, accessibilityTree, collectGarbage, layoutCount, devTools.
 *
 * A function throws in an engine that lacks it. Each test file starts in a new, focused page of 1800 × 900.
 */
import { executeServerCommand } from '@web/test-runner-commands';
import { VIEWPORT } from '../runner/viewport.js';

/** @type {'chromium' | 'firefox' | 'webkit'} */
export const engine = document.documentElement.dataset.engine;

/** What takes back each emulation in force. */
const undo = new Map();

const send = async (...command) => (await executeServerCommand('harness', command)).value;
const frame = () => new Promise(requestAnimationFrame);

/** Waits out one whole frame, with its resize events, media queries and observers. */
async function rendered() {
  await frame();
  await frame();
}

async function reachSize(width, height) {
  const deadline = performance.now() + 5000;
  while (innerWidth !== width || innerHeight !== height) {
    if (performance.now() > deadline) {
      throw new RangeError(
        `Asked ${engine} for a viewport of ${width} × ${height}, got ${innerWidth} × ${innerHeight}.`,
      );
    }
    await frame();
  }
  await rendered();
}

const keyValue = (key) => (key === 'Space' ? ' ' : key);

/** Holds a key: a character, or a name such as `Shift`, `Enter`, `Space` or `ArrowDown`. */
export const keyDown = (key) => send('keyDown', keyValue(key));
export const keyUp = (key) => send('keyUp', keyValue(key));

/** Presses and releases a key or a chord: `Escape`, `Shift+Tab`. */
export async function press(chord) {
  const keys = chord.split(/\+(?=.)/);
  for (const key of keys) await keyDown(key);
  for (const key of keys.reverse()) await keyUp(key);
}

export const type = (text) => send('type', text);

export const mouseMove = (x, y) => send('mouseMove', x, y);
export const mouseDown = ({ button = 'left' } = {}) => send('mouseDown', button);
export const mouseUp = ({ button = 'left' } = {}) => send('mouseUp', button);

/** Clicks with the `left`, `middle` or `right` button, holding `modifiers` such as `['Control']`. */
export async function click(x, y, { button, modifiers = [] } = {}) {
  await mouseMove(x, y);
  for (const key of modifiers) await keyDown(key);
  await mouseDown({ button });
  await mouseUp({ button });
  for (const key of modifiers) await keyUp(key);
}

/** Drags a finger in a straight line between two `{ x, y }` points. */
export async function touchDrag(from, to, { steps = 5 } = {}) {
  if (engine === 'webkit') throw new Error('The WebKitGTK driver cannot send touches.');
  const path = Array.from({ length: steps + 1 }, (_, step) => ({
    x: from.x + ((to.x - from.x) * step) / steps,
    y: from.y + ((to.y - from.y) * step) / steps,
  }));
  await send('touchDrag', path);
  await rendered();
}

async function applyViewport({ width, height }, displayFeature) {
  // Puppeteer knows no folds, and its viewport would not replace one set behind its back.
  const metrics = { width, height, displayFeature, deviceScaleFactor: 1, mobile: false };
  await (engine === 'chromium'
    ? devTools('Emulation.setDeviceMetricsOverride', metrics)
    : send('setViewport', { width, height }));
  await reachSize(width, height);
}

/** Resizes the viewport, and clears a fold. WebKit's window cannot be narrower than about 450 px. */
export async function setViewport({ width = innerWidth, height = innerHeight }) {
  undo.set('viewport', () => applyViewport(VIEWPORT));
  await applyViewport({ width, height });
}

/** Sends any command of Chromium's DevTools protocol. `resetEmulation` does not undo it. */
export async function devTools(method, params = {}) {
  if (engine !== 'chromium') throw new Error(`${method} needs Chromium, and this is ${engine}.`);
  return send('devTools', method, params);
}

const MEDIA_FEATURES = {
  reducedMotion: 'prefers-reduced-motion',
  colorScheme: 'prefers-color-scheme',
  forcedColors: 'forced-colors',
};

/**
 * Replaces the emulated media with any of
 * `{ reducedMotion: 'reduce', colorScheme: 'dark', forcedColors: 'active', media: 'print' }`.
 */
export async function emulateMedia({ media = '', ...settings }) {
  const features = Object.entries(settings).map(([key, value]) => {
    if (!MEDIA_FEATURES[key]) {
      throw new TypeError(`Cannot emulate "${key}"; use media, ${Object.keys(MEDIA_FEATURES).join(', ')}.`);
    }
    return { name: MEDIA_FEATURES[key], value };
  });
  await devTools('Emulation.setEmulatedMedia', { media, features });
  undo.set('media', () => devTools('Emulation.setEmulatedMedia', { media: '', features: [] }));
  await rendered();
}

/** Folds the viewport. A `vertical` hinge is a book and a `horizontal` one a tabletop; `maskLength` is its thickness. */
export async function setFold({
  orientation = 'vertical',
  offset,
  maskLength = 0,
  width = innerWidth,
  height = innerHeight,
}) {
  if (engine !== 'chromium') throw new Error(`A fold needs Chromium, and this is ${engine}.`);
  undo.set('viewport', () => applyViewport(VIEWPORT));
  await applyViewport({ width, height }, { orientation, offset, maskLength });
}

/** Sets `env(safe-area-inset-*)`. */
export async function setSafeArea({ top = 0, right = 0, bottom = 0, left = 0 }) {
  await devTools('Emulation.setSafeAreaInsetsOverride', { insets: { top, right, bottom, left } });
  undo.set('safe area', () => devTools('Emulation.setSafeAreaInsetsOverride', { insets: {} }));
  await rendered();
}

/** Undoes `setViewport`, `emulateMedia`, `setFold` and `setSafeArea`. Safe in every engine, and free when idle. */
export async function resetEmulation() {
  if (!undo.size) return;
  for (const action of undo.values()) await action();
  undo.clear();
  await rendered();
}

/**
 * What assistive technology is told: the root `{ role, name, children, …properties }`, with properties such as
 * `focused`, `disabled`, `expanded` and `modal`. Ignored nodes and nameless generic boxes give way to their children.
 */
export async function accessibilityTree() {
  const { nodes } = await devTools('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const simplify = ({ ignored, role, name, description, value, properties = [], childIds = [] }) => {
    if (role?.value === 'InlineTextBox') return [];
    const children = childIds.flatMap((id) => (byId.has(id) ? simplify(byId.get(id)) : []));
    if (ignored || (role.value === 'generic' && !name?.value)) return children;
    return {
      ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
      ...(description && { description: description.value }),
      ...(value && { value: value.value }),
      role: role.value,
      name: name?.value ?? '',
      children,
    };
  };
  return simplify(nodes.find((node) => !node.parentId));
}

/** Runs a full collection. The last frame is finished first, since it may still hold removed nodes. */
export async function collectGarbage() {
  await rendered();
  await devTools('HeapProfiler.collectGarbage');
}

/** A running count of the page's layouts: subtract one reading from another. */
export async function layoutCount() {
  await devTools('Performance.enable');
  const { metrics } = await devTools('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'LayoutCount').value;
}
