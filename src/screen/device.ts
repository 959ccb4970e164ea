/** What the browser says of the device. */
import { detectPlatform } from '../core/platform.js';
import { setRemSource } from '../core/quantities.js';
import { SCALES, type Fact } from '../core/scales.js';
import type { Fold, Settings } from '../core/screen-info.js';
import { pageDuration } from './page-motion.js';

/** False on a server. Lit's `isServer` would also be true in a simulated DOM, where the elements do work. */
export const hasDocument = globalThis.document?.documentElement !== undefined;

if (hasDocument) setRemSource(() => parseFloat(getComputedStyle(document.documentElement).fontSize));

const COARSE_POINTER = '(pointer: coarse)';
const DEVICE_QUERIES = [COARSE_POINTER, '(horizontal-viewport-segments: 2)', '(vertical-viewport-segments: 2)'];

const mediaQueries = new Map<string, MediaQueryList>();

/** A media query, parsed once for all who ask. */
export function mediaQuery(query: string): MediaQueryList {
  const list = mediaQueries.get(query) ?? matchMedia(query);
  mediaQueries.set(query, list);
  return list;
}

/** The settings where no provider gives any. */
export function defaultSettings(): Settings {
  return {
    breakpoints: SCALES,
    platform: detectPlatform(navigator.userAgent, navigator.maxTouchPoints),
    get transitionDuration() {
      return pageDuration();
    },
  };
}

export function readPointer(): Fact<'pointer'> {
  return mediaQuery(COARSE_POINTER).matches ? 'coarse' : 'fine';
}

/** The room between the two segments of a folded viewport. */
export function readFold(): Fold | null {
  const [first, second] = (window as { viewport?: { segments?: DOMRect[] } }).viewport?.segments ?? [];
  if (!second) return null;
  if (second.x > 0) return new DOMRect(first.right, 0, second.x - first.right, first.bottom);
  return new DOMRect(0, first.bottom, first.right, second.y - first.bottom);
}

/** Hears of a change of pointer or posture, until the signal aborts. */
export function watchDevice(listener: () => void, signal: AbortSignal): void {
  for (const query of DEVICE_QUERIES) mediaQuery(query).addEventListener('change', listener, { signal });
}
