/** The screen of elements that have no provider. The viewport is measured once for all, and only while there are any. */
import { createBox } from '../core/box.js';
import { SCALES } from '../core/scales.js';
import { describeScreen, type ScreenInfo } from '../core/screen-info.js';
import { defaultSettings, hasDocument } from './device.js';
import { Measurer } from './measurer.js';

type ScreenListener = (screen: ScreenInfo) => void;

const listeners = new Set<ScreenListener>();
const measurer = new Measurer(publish);
let directionObserver: MutationObserver | undefined;
let current: ScreenInfo | undefined;

/** What a server takes the screen to be. Not by `screenFor`, whose option readers every page would then have to load. */
export function serverScreen(): ScreenInfo {
  const box = createBox({ width: 1024, height: 768 });
  return describeScreen(
    { box, measured: true, justShown: false, pointer: 'fine', fold: null },
    { breakpoints: SCALES, platform: 'web', transitionDuration: 0 },
    'ltr',
  );
}

/** The viewport's screen as it is now. */
export function viewportScreen(): ScreenInfo {
  if (!hasDocument) return serverScreen();
  if (current) return current;
  measurer.refresh();
  const screen = describeViewport();
  if (listeners.size > 0) current = screen;
  return screen;
}

export function subscribeToViewport(listener: ScreenListener): void {
  if (listeners.size === 0) {
    measurer.start();
    directionObserver ??= new MutationObserver(publish);
    directionObserver.observe(document.documentElement, { attributeFilter: ['dir'] });
  }
  listeners.add(listener);
}

export function unsubscribeFromViewport(listener: ScreenListener): void {
  listeners.delete(listener);
  if (listeners.size > 0) return;
  measurer.stop();
  directionObserver?.disconnect();
  current = undefined;
}

function describeViewport(): ScreenInfo {
  const dir = document.documentElement.matches(':dir(rtl)') ? 'rtl' : 'ltr';
  return describeScreen(measurer.measurement, defaultSettings(), dir);
}

function publish(): void {
  const screen = describeViewport();
  current = screen;
  for (const listener of listeners) listener(screen);
}
