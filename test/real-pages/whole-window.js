/** Shells that are the whole page, as in an app, and what a reader sees of them. */
import { expect } from '@open-wc/testing';
import { resetEmulation, setViewport } from '../harness/browser.js';
import { frame, rect, settle } from '../harness/page.js';
import { canPress } from '../harness/user.js';

/** A compact width that every engine's window can have. */
export const PHONE = 480;
export const TABLET = 700;
export const DESKTOP = 1100;
export const HEIGHT = 640;

const added = [];

export async function resizeWindow(width) {
  if (innerWidth !== width || innerHeight !== HEIGHT) await setViewport({ width, height: HEIGHT });
  await settle();
}

/** Appends an element to the document's body until the test ends. */
export function addToBody(tag, properties) {
  const element = Object.assign(document.createElement(tag), properties);
  document.body.append(element);
  added.push(element);
  return element;
}

/** Puts markup in the flow of the document, or of a shadow root in it. `css` is the page's stylesheet. */
export async function openPage(markup, { width = PHONE, dir = 'ltr', shadow = false, css } = {}) {
  if (innerWidth !== width || innerHeight !== HEIGHT) await setViewport({ width, height: HEIGHT });
  document.dir = dir;
  if (css) addToBody('style', { textContent: css });
  const host = addToBody('div');
  const root = shadow ? host.attachShadow({ mode: 'open' }) : host;
  root.innerHTML = markup;
  await settle();
  return (selector) => root.querySelector(selector);
}

/** Call inside `describe`. The window keeps its size from test to test, since changing it is slow. */
export function cleanUpPages() {
  afterEach(async () => {
    for (const element of added.splice(0)) element.remove();
    document.documentElement.removeAttribute('dir');
    scrollTo({ top: 0, left: 0, behavior: 'instant' });
    await frame();
  });
  after(resetEmulation);
}

export const topOf = (element) => Math.round(rect(element).y);

/** Scrolls a row to the middle of whatever scrolls it, and returns where it then is. */
export async function readTo(row) {
  row.scrollIntoView({ block: 'center', behavior: 'instant' });
  await settle();
  return topOf(row);
}

export function expectAt(row, top, when = '') {
  expect(topOf(row), `the top of ${row.id} ${when}`.trim()).to.be.closeTo(top, 1);
}

export function expectInView(element, when = '') {
  expect(canPress(element), `${element.id}, at ${topOf(element)} px, is in view ${when}`.trim()).to.equal(true);
}

/** Waits for what the browser does in its own time, such as scrolling by a key. Gives up quietly: assert afterwards. */
export async function waitFor(condition) {
  const deadline = performance.now() + 2000;
  while (!condition() && performance.now() < deadline) await frame();
  await settle();
}
