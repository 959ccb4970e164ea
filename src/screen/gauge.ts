import { createBox, follow } from '../core/box.js';
import { detectPlatform } from '../core/platform.js';
import { SCALES } from '../core/scales.js';
import type { Fold, Measurement, Settings } from '../core/screen-info.js';
import { units } from '../core/values.js';
import { listen } from './connection.js';
import { remeasure, watchSize } from './size-observer.js';

if (globalThis.document) units.rem = () => parseFloat(getComputedStyle(document.documentElement).fontSize);

/** The settings where no provider gives any. */
export const defaultSettings = (): Settings => ({
  breakpoints: SCALES,
  platform: detectPlatform(navigator.userAgent, navigator.maxTouchPoints),
  transitionDuration: 300,
});

function findFold(): Fold | null {
  const [a, b] = (window as { viewport?: { segments?: DOMRect[] } }).viewport?.segments ?? [];
  if (!b) return null;
  const x = b.x && a.right;
  const y = b.y && a.bottom;
  return new DOMRect(x, y, (b.x || a.right) - x, (b.y || a.bottom) - y);
}

/** Measures an element's box, or the viewport, and speaks up only when an answer may have changed. */
export interface Gauge {
  /** @internal Until an element is first laid out, the viewport stands in for it. */
  measurement?: Measurement;
  /** @internal Measures until the signal aborts. An element keeps its last size meanwhile, so moving it changes nothing. */
  measureUntil(signal: AbortSignal): void;
  /** @internal Reads the device again, and returns whether anything changed. */
  reread(): boolean;
}

/** A box's height is capped at the window's, so whoever measures an element has it read again when that changes. */
export function createGauge(onChange: () => unknown, element?: Element): Gauge {
  const queries = ['pointer:coarse', 'horizontal-viewport-segments:2', 'vertical-viewport-segments:2'].map((query) => matchMedia(`(${query})`));
  let size: number[] | undefined;
  let sudden = false;
  let lastDevice = '';

  const reread = (): boolean => {
    const [width, fullHeight] = size ?? [innerWidth, innerHeight];
    const height = Math.min(fullHeight, innerHeight);
    const device = { measured: !element || !!size, pointer: queries[0].matches ? 'coarse' : 'fine', fold: findFold() } as const;
    const changed = lastDevice !== (lastDevice = JSON.stringify(device)) || !follow(gauge.measurement!.box, width, height);
    if (changed) gauge.measurement = { ...device, sudden, box: createBox(width, height) };
    return changed;
  };
  const resized = (width: number, height: number): boolean => {
    // A hidden box measures 0, which would read as compact.
    if (width) size = [width, height];
    const changed = !!width && reread();
    sudden = !width;
    if (changed) onChange();
    return changed;
  };
  // An element's new size is not known yet when the window's is, so the two are read together.
  const recheck = (): unknown => (element ? remeasure(element) : reread() && onChange());

  const gauge: Gauge = {
    reread,
    measureUntil(signal) {
      sudden = !!element;
      reread();
      for (const query of queries) listen(query, 'change', recheck, signal);
      if (element) watchSize(element, resized, signal);
      else listen(window, 'resize', recheck, signal);
    },
  };
  return gauge;
}
