/** The browser's Navigation API, where there is one. Elsewhere, and in some pages, the name is the page's own. */
export function navigationApi(): Navigation | undefined {
  const { navigation } = window;
  return navigation instanceof EventTarget && navigation.currentEntry ? navigation : undefined;
}

/** Hears of Back, Forward and fragment links, and of a router's `pushState` where the browser tells of it. */
export function watchLocation(listener: (event: Event) => void, signal: AbortSignal): void {
  window.addEventListener('popstate', listener, { capture: true, signal });
  navigationApi()?.addEventListener('currententrychange', listener, { signal });
}
