import { setTimeout as delay } from 'node:timers/promises';
import { SETTLE_MS } from './tab.js';

export const PHONE = 400;
export const DESKTOP = 1280;
export const CROSSINGS = 20;
export const SWEEP = { from: 360, to: 1700, steps: 60 };

/** Widens the window as a drag does, a step to a frame. */
export async function sweep(tab) {
  const { from, to, steps } = SWEEP;
  for (let step = 1; step <= steps; step++) await tab.resize(Math.round(from + ((to - from) * step) / steps));
  await delay(SETTLE_MS);
}

/** Jumps from phone to desktop and back, again and again. */
export async function cross(tab) {
  for (let jump = 0; jump < CROSSINGS; jump++) {
    await Promise.all([tab.resize(jump % 2 ? PHONE : DESKTOP), delay(SETTLE_MS)]);
  }
  await delay(SETTLE_MS);
}
