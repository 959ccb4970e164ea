import { resolve } from './adaptive-value.js';
import { BY_SIZE_CLASS } from './measures.js';
import { integer } from './quantities.js';
import { findName } from './readers.js';
import type { ScreenInfo } from './screen-info.js';

const readStep = integer(-4, 4, 'auto');

/** The density that an adaptive value gives on a screen, if it gives one. */
export function densityFor(screen: ScreenInfo, value: unknown): number | undefined {
  const { autoDensity } = BY_SIZE_CLASS[screen.sizeClass];
  return resolve(screen, value, (step) => (findName(['auto'], step) ? autoDensity : readStep(step)));
}
