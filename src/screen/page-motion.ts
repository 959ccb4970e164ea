/**
 * The pace and the curve that a page, or its theme, gives to the kit's motion. They are read from the root element,
 * since asking any other would make the browser compute styles in the middle of an update.
 */
import { DEFAULT_DURATION, STANDARD_EASING } from '../core/measures.js';
import { duration } from '../core/quantities.js';
import { readOrWarn, refuse } from '../core/refusal.js';

/** In ms. A provider's `transition-duration` comes before it. */
export function pageDuration(): number {
  return readFromRoot('--adaptive-duration', duration) ?? DEFAULT_DURATION;
}

export function pageEasing(): string {
  return readFromRoot('--adaptive-easing', easing) ?? STANDARD_EASING;
}

function readFromRoot<T>(property: string, read: (value: string) => T): T | undefined {
  const root = document.documentElement;
  const value = getComputedStyle(root).getPropertyValue(property);
  return value ? readOrWarn(root, property, () => read(value)) : undefined;
}

function easing(value: string): string {
  try {
    new KeyframeEffect(null, null, { easing: value });
    return value;
  } catch {
    return refuse(value, 'an easing function such as ease-out or cubic-bezier(0.2, 0, 0, 1)');
  }
}
