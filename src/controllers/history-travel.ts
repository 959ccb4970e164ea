import { navigationApi } from './location.js';

/** How long a step back may take before it counts as refused, in ms. */
const PATIENCE = 1000;

/** How many entries lie before the current one, at the most. */
export function entriesBehind(): number {
  return navigationApi()?.currentEntry?.index ?? history.length - 1;
}

/**
 * Goes back through the browser's history, and resolves to whether it arrived. The browser may refuse or delay the
 * step, or spend it on an iframe, and then says nothing.
 */
export function goBack(steps: number): Promise<boolean> {
  return new Promise((resolve) => {
    const waiting = new AbortController();
    const finish = (arrived: boolean): void => {
      waiting.abort();
      clearTimeout(timer);
      resolve(arrived);
    };
    const timer = setTimeout(finish, PATIENCE, false);
    window.addEventListener('popstate', () => finish(true), { signal: waiting.signal });

    const navigation = navigationApi();
    const entry = navigation?.entries()[entriesBehind() - steps];
    // Unlike `go`, this counts only the page's own entries, and not those of its iframes.
    if (navigation && entry) {
      const { committed, finished } = navigation.traverseTo(entry.key);
      Promise.all([committed, finished]).catch(() => finish(false));
    } else {
      history.go(-steps);
    }
  });
}
