/** Keeps the page from scrolling behind modal sheets, and changes nothing that can be seen. */
import { AdoptedRules } from './adopted-rules.js';

const holders = new Set<object>();
const rules = new AdoptedRules(() => document);

export function lockScrolling(holder: object): void {
  if (holders.size === 0) rules.set(lockingRules());
  holders.add(holder);
}

export function unlockScrolling(holder: object): void {
  holders.delete(holder);
  if (holders.size === 0) rules.clear();
}

function lockingRules(): string {
  const root = document.documentElement;
  const hasOverflow = (element: Element): boolean => getComputedStyle(element).overflow !== 'visible';
  // The viewport takes its overflow from the body if the root has none. Giving the root one would then make the body a
  // scroller of its own, and throw the page to its top.
  const source = !hasOverflow(root) && hasOverflow(document.body) ? 'body' : ':root';
  // A page with a gutter of its own keeps that, which may be on both edges.
  const needsGutter = innerWidth > root.clientWidth && getComputedStyle(root).scrollbarGutter === 'auto';
  // A swipe that nothing takes would otherwise reload the page, or leave it.
  return `
    ${source} { overflow: hidden !important }
    :root { overscroll-behavior: none; ${needsGutter ? 'scrollbar-gutter: stable !important' : ''} }
  `;
}
