/** Puts markup on the page and reads back what a user would see of it. */
import '../../src/index.ts';
import '/first-use.js';

const boxes = new Set();

export const frame = () => new Promise(requestAnimationFrame);

/** Resolves after the next frame has been laid out and painted, and before the one after it. */
export const painted = () =>
  new Promise((resolve) => {
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve();
      port2.postMessage(0);
    });
  });

/** Every element under a root, those in shadow roots too. */
export const deepAll = (root = document, selector = '*') =>
  [root.shadowRoot, root]
    .filter(Boolean)
    .flatMap((tree) => [...tree.querySelectorAll('*')])
    .flatMap((element) => [element, ...(element.shadowRoot ? deepAll(element.shadowRoot) : [])])
    .filter((element) => element.matches(selector));

/** Ripples and focus rings keep their own time, and move nothing else. */
const isFeedback = ({ effect: { target } }) =>
  [target, target.getRootNode().host].some((element) => element?.matches('adaptive-ripple, adaptive-focus-ring'));

/** The animations that are running anywhere on the page. */
export const animations = () =>
  [document, ...deepAll().flatMap((element) => element.shadowRoot ?? [])]
    .flatMap((root) => root.getAnimations())
    .filter((animation) => !isFeedback(animation));

/** Runs all motion to its end, and resolves when two frames in a row have had none. */
export async function settle() {
  for (let quiet = 0; quiet < 2;) {
    await painted();
    const running = animations();
    for (const animation of running) animation.finish();
    quiet = running.length ? 0 : quiet + 1;
  }
}

/**
 * Mounts markup in a box of a set size, at the corner of the page. `element` is the first child, `$` and `$$` search
 * the box, and `resize` changes the box and waits for rest. Call `afterEach(unmount)`.
 */
export async function mount(markup, { width = 1000, height = 700, dir = 'ltr' } = {}) {
  const box = document.createElement('div');
  const size = (newWidth, newHeight = height) =>
    Object.assign(box.style, { width: `${newWidth}px`, height: `${newHeight}px` });
  size(width);
  box.dir = dir;
  box.style.cssText += 'position:absolute;top:0;left:0';
  box.innerHTML = markup;
  document.body.append(box);
  boxes.add(box);
  await settle();
  return {
    box,
    element: box.firstElementChild,
    $: (selector) => box.querySelector(selector),
    $$: (selector) => [...box.querySelectorAll(selector)],
    size,
    async resize(...to) {
      size(...to);
      await settle();
    },
  };
}

export function unmount() {
  for (const box of boxes) box.remove();
  boxes.clear();
}

/** The element that exposes a part, also through `exportparts`' inner name. */
export const part = (host, name) => deepAll(host.shadowRoot, `[part~="${name}"]`)[0];

export function rect(element) {
  const { x, y, width, height, right, bottom } = element.getBoundingClientRect();
  return { x, y, width, height, right, bottom };
}

export const isVisible = (element) =>
  !!element?.checkVisibility({ visibilityProperty: true }) && rect(element).width > 0;

export function deepActive() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** A list that fills with the events of these types. */
export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

/** Runs an action, and returns what it wrote with `console.warn`. */
export async function warningsOf(action) {
  const warnings = [];
  const { warn } = console;
  console.warn = (...words) => warnings.push(words.join(' '));
  try {
    await action();
    await painted();
  } finally {
    console.warn = warn;
  }
  return warnings;
}
