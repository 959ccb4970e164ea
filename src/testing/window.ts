import { fillIn } from './fill-in.js';

interface HappyDom {
  setViewport(size: { width: number; height: number }): void;
}

const REDUCED_MOTION = /^\(prefers-reduced-motion(:\s*reduce)?\)$/;

export function addWindowFeatures(): void {
  // No motion would ever end here, so the user prefers none.
  const matchOwnMedia = window.matchMedia?.bind(window);
  window.matchMedia = (query) => {
    if (REDUCED_MOTION.test(query)) return constantQuery(query, true);
    return matchOwnMedia?.(query) ?? constantQuery(query, false);
  };

  // A browser has none in a document that is not shown. Nothing zooms here, and no keyboard opens.
  fillIn(globalThis, { visualViewport: null });
  fillIn(document, { scrollingElement: document.documentElement, adoptedStyleSheets: [] });

  // jsdom leaves the root's font size at `medium`, which gives a `rem` no length.
  const root = document.documentElement;
  if (!getComputedStyle(root).fontSize.endsWith('px')) root.style.fontSize = '16px';
}

/** Sets the size, and fires `resize`. */
export function setWindowSize(width: number, height: number): void {
  Object.assign(window, { innerWidth: width, innerHeight: height });
  const { happyDOM } = window as { happyDOM?: HappyDom };
  if (happyDOM) happyDOM.setViewport({ width, height });
  else window.dispatchEvent(new Event('resize'));
}

function constantQuery(media: string, matches: boolean): MediaQueryList {
  const ignore = (): void => {};
  return {
    media,
    matches,
    onchange: null,
    addListener: ignore,
    removeListener: ignore,
    addEventListener: ignore,
    removeEventListener: ignore,
    dispatchEvent: () => true,
  };
}
