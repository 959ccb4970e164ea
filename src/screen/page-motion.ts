/**
 * The pace and the curve that a page, or its theme, gives to the kit's motion. Reading them in the middle of an update
 * would make the browser compute styles twice, so both are read from the root element, once, as a frame's updates start.
 */
import { DEFAULT_DURATION, STANDARD_EASING } from '../core/measures.js';
import { duration } from '../core/quantities.js';
import { word } from '../core/readers.js';
import { readOrWarn, refuse } from '../core/refusal.js';

interface PageMotion {
  readonly frame: CSSNumberish | null;
  readonly duration: number;
  readonly easing: string;
}

let latest: PageMotion | undefined;

/** In ms. A provider's `transition-duration` comes before it. */
export function pageDuration(): number {
  return pageMotion().duration;
}

export function pageEasing(): string {
  return pageMotion().easing;
}

function pageMotion(): PageMotion {
  const frame = document.timeline?.currentTime;
  if (!latest || latest.frame !== frame) {
    latest = {
      frame,
      duration: readFromRoot('--adaptive-duration', duration) ?? DEFAULT_DURATION,
      easing: readFromRoot('--adaptive-easing', easing) ?? STANDARD_EASING,
    };
  }
  return latest;
}

function readFromRoot<T>(property: string, read: (value: string) => T): T | undefined {
  const root = document.documentElement;
  const value = getComputedStyle(root).getPropertyValue(property);
  return value ? readOrWarn(root, property, () => read(value)) : undefined;
}

/** The browser checks it here, so that a bad one is warned of and cannot throw when a motion starts. */
export function easing(value: unknown): string {
  const written = word(value);
  try {
    new KeyframeEffect(null, null, { easing: written });
    return written;
  } catch {
    return refuse(value, 'a CSS easing function such as ease-out');
  }
}
