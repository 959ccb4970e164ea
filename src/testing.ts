/** A setup file for tests on jsdom or happy-dom. In a browser, and where there is no DOM, it does nothing. */
import { FirstUse } from './controllers/first-use.js';
import { addCssFunctions } from './testing/css.js';
import { addDialogs } from './testing/dialogs.js';
import { addElementFeatures } from './testing/elements.js';
import { addPopovers } from './testing/popovers.js';
import { addSelectors } from './testing/selectors.js';
import { addSizes, reportSizes } from './testing/sizes.js';
import { addStates } from './testing/states.js';
import { addWindowFeatures, setWindowSize } from './testing/window.js';

/** A runner may load this file again for each test file, in the same window. */
const PREPARED = Symbol.for('adaptive-scaffold/testing');

/** Taken before a test can fake it. */
const realSetTimeout = setTimeout;

/** A browser's own classes have no source to show. */
const isSimulated = typeof document === 'object' && !String(Element).includes('[native code]');

if (isSimulated && !(PREPARED in document)) {
  Object.defineProperty(document, PREPARED, { value: true });
  addWindowFeatures();
  addCssFunctions();
  addElementFeatures();
  addStates();
  addPopovers();
  addDialogs();
  addSelectors();
  addSizes();
  setWindowSize(1024, 768);
}

if (isSimulated) {
  // Only now, since the elements need the above as they load.
  await import('./index.js');
  // Otherwise a test would race these modules, and one might come after the window has been closed.
  for (const part of FirstUse.declared) await part.load();
}

/** Gives the window, and so every element, a size in px. Resolves once the elements have rendered and fired their events. */
export async function resizeTo(width: number, height: number): Promise<void> {
  if (!isSimulated) throw new Error('resizeTo: there is no simulated window; run this test on jsdom or happy-dom.');
  for (const [name, value] of Object.entries({ width, height })) {
    if (Number.isFinite(value) && value > 0) continue;
    const given = typeof value === 'string' ? JSON.stringify(value) : String(value);
    throw new RangeError(`resizeTo: the ${name} is ${given}; use a number of pixels above 0.`);
  }

  setWindowSize(width, height);
  reportSizes();
  // The elements answer in microtasks, all of which run before the next task.
  await new Promise((resolve) => realSetTimeout(resolve));
}
