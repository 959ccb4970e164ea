/** Mounts an app shell, and watches what it does. */
import { expect } from '@open-wc/testing';
import { click } from './browser.js';
import { animations, deepActive, deepAll, isVisible, mount, painted, rect } from './page.js';
import { navigation, TOP_BAR } from './sample-page.js';

/** A width in each size class. */
export const WIDTHS = { compact: 400, medium: 700, expanded: 1000, large: 1300, 'extra-large': 1700 };

/** So long that no motion ends by itself, however slow the machine. */
export const SLOW = 'transition-duration="1000s"';

/** Mounts a scaffold. Each option but the box's `width`, `height` and `dir` is markup. */
export async function shell({
  attributes = '',
  top = TOP_BAR,
  primary = navigation(),
  body = '<div id="content" slot="body">Hello</div>',
  extra = '',
  ...box
} = {}) {
  const page = await mount(`<adaptive-scaffold ${attributes}>${top}${primary}${body}${extra}</adaptive-scaffold>`, box);
  return {
    ...page,
    scaffold: page.element,
    navigation: page.$('adaptive-navigation'),
    menuButton: () => deepAll(page.box, '[part~=menu-button]').find(isVisible),
  };
}

/** Checks the named figures of an element's rectangle. */
export function expectRect(element, expected, tolerance = 0.5) {
  const actual = rect(element);
  const seen = Object.entries(expected).map(([key, px]) => [
    key,
    Math.abs(actual[key] - px) <= tolerance ? px : actual[key],
  ]);
  expect(Object.fromEntries(seen), element.id || element.getAttribute('part') || element.localName).to.eql(expected);
}

/** Clicks the middle of an element with the mouse. */
export function clickOn(element, options) {
  const { x, y, width, height } = rect(element);
  return click(Math.round(x + width / 2), Math.round(y + height / 2), options);
}

/** A short name for what has focus: the id of the page's own element, else the kit's part, else the tag. */
export function focusName() {
  const part = deepActive().getAttribute('part');
  return (part?.endsWith('button') && part) || document.activeElement.id || part || document.activeElement.localName;
}

export const hasState = (element, state) => element.matches(`:state(${state})`);

export const styleOf = (element, property) => getComputedStyle(element).getPropertyValue(property).trim();

/** A list that fills with the tag of each Lit element under `root` that renders. */
export function recordRenders(root) {
  const renders = [];
  for (const element of deepAll(root)) element.addController?.({ hostUpdated: () => renders.push(element.localName) });
  return renders;
}

/** Runs an action, and returns the messages of the errors that reached the window. */
export async function errorsOf(action) {
  const errors = [];
  const { onerror } = window;
  window.onerror = (message) => !!errors.push(message);
  try {
    await action();
    await painted();
  } finally {
    window.onerror = onerror;
  }
  return errors;
}

/** Runs an action, and returns how many animations ran in the frames that follow. */
export async function motionOf(action) {
  const seen = new Set();
  action();
  for (let i = 0; i < 3; i++) {
    await painted();
    for (const animation of animations()) seen.add(animation);
  }
  return seen.size;
}

/** Holds every running animation at a share of its time. */
export function seek(share) {
  for (const animation of animations()) animation.currentTime = animation.effect.getComputedTiming().endTime * share;
}

/** The nodes of an accessibility tree that have a role. */
export const withRole = (node, role) => [
  ...(node.role === role ? [node] : []),
  ...node.children.flatMap((child) => withRole(child, role)),
];
