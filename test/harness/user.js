/** What a user does to a mounted page, and what they can tell of it. */
import { expect } from '@open-wc/testing';
import { click, press } from './browser.js';
import { deepActive, deepAll, frame, rect, settle } from './page.js';

export function centre(element) {
  const { x, y, width, height } = rect(element);
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

export async function clickOn(element) {
  const { x, y } = centre(element);
  await click(x, y);
  await settle();
}

export async function pressAndSettle(...chords) {
  for (const chord of chords) await press(chord);
  await settle();
}

/** The element and its ancestors as they are rendered, through slots and shadow roots. */
export function ancestry(element) {
  const parent = element?.assignedSlot ?? element?.parentElement ?? element?.getRootNode().host;
  return element ? [element, ...ancestry(parent)] : [];
}

/** Names what has focus by its part, its id in the page or its tag, and the body as `nothing`. Names read better in a failure than nodes. */
export function focusName() {
  const element = deepActive();
  if (element === document.body) return 'nothing';
  return element.getAttribute('part') || (element.getRootNode() === document && element.id) || element.localName;
}

export const hasFocusWithin = (element) => ancestry(deepActive()).includes(element);

/** Whether focus is in a pane's content, or on the box that the layout gives that content. */
export const hasFocusInPane = (content) =>
  hasFocusWithin(content) || (focusName() === 'pane' && ancestry(content).includes(deepActive()));

/** The names of what each of so many presses of Tab reaches. */
export async function tabStops(count, chord = 'Tab') {
  const stops = [];
  while (stops.length < count) {
    await press(chord);
    stops.push(focusName());
  }
  return stops;
}

/** Whether a press at a point, by default the element's centre, would land on the element. */
export function canPress(element, { x, y } = centre(element)) {
  let hit = document.elementFromPoint(x, y);
  for (let inner; (inner = hit?.shadowRoot?.elementFromPoint(x, y)) && inner !== hit;) hit = inner;
  return ancestry(hit).includes(element);
}

export const modalCount = () => deepAll(document, 'dialog:modal').length;

/** Checks the named sides and sizes of an element's box, to 1 px. */
export function expectBox(element, expected, context = '') {
  const box = rect(element);
  const seen = Object.entries(expected).map(([key, px]) => [key, Math.abs(box[key] - px) <= 1 ? px : box[key]]);
  expect(
    Object.fromEntries(seen),
    `the box of ${element.id || element.getAttribute('part') || element.localName} ${context}`.trim(),
  ).to.eql(expected);
}

/** Makes a change, and waits for rest. */
export async function change(action) {
  const result = action();
  await settle();
  return result;
}

export const assign = (element, properties) => change(() => void Object.assign(element, properties));

/** Waits for what the browser does in its own time, such as going back. */
export async function until(condition) {
  const deadline = performance.now() + 5000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Never true: ${condition}`);
    await frame();
  }
  await settle();
}
