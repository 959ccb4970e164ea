import { refuse } from '../core/refusal.js';
import { factsOf, SOURCE, type ScreenInfo } from '../core/screen-info.js';
import { ScreenObserver } from './screen-observer.js';

/**
 * Calls back with the screen that an element is on, now and on each change. Given a provider, it reports the
 * provider's own screen. Returns a function that stops it.
 */
export function observeScreen(element: Element, callback: (screen: ScreenInfo) => void): () => void {
  if (!(element instanceof Element)) refuse(element, 'an element', TypeError);
  if (typeof callback !== 'function') refuse(callback, 'a function', TypeError);

  let last: ScreenInfo | undefined;
  const observer = new ScreenObserver(element, () => {
    const screen = observer.value;
    const isNews = !last || differs(last, screen);
    last = screen;
    if (!isNews) return;
    try {
      callback(screen);
    } catch (error) {
      // One faulty callback must not keep the screen from those after it.
      reportError(error);
    }
  });
  observer.connect();

  const stopWaiting = whenAttached(element, () => {
    observer.disconnect();
    observer.connect();
  });
  return () => {
    stopWaiting();
    observer.disconnect();
  };
}

function differs(before: ScreenInfo, after: ScreenInfo): boolean {
  if (factsOf(before) !== factsOf(after)) return true;
  // A new box alone means that a threshold in px was crossed, unless it only confirms the first guess.
  const confirmsGuess = !before[SOURCE].measured && before.width === after.width;
  return before[SOURCE].box !== after[SOURCE].box && !confirmsGuess;
}

/** Calls back once, when an element that is not in the document arrives there. Returns a way to stop waiting. */
function whenAttached(element: Element, callback: () => void): () => void {
  if (element.isConnected) return () => {};

  const check = (): void => {
    if (!element.isConnected) return;
    stop();
    callback();
  };
  // The first cannot see into shadow roots, and the second only hears of what comes into view.
  const mutations = new MutationObserver(check);
  const intersections = new IntersectionObserver(check, { rootMargin: '100000px' });
  const stop = (): void => {
    mutations.disconnect();
    intersections.disconnect();
  };
  mutations.observe(document, { childList: true, subtree: true });
  intersections.observe(element);
  return stop;
}
