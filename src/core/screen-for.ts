import type { Adaptive } from './adaptive-value.js';
import { createBox } from './box.js';
import { withBreakpoints, type BreakpointsInput } from './breakpoints.js';
import { densityFor } from './density.js';
import { length, MAX_QUANTITY } from './quantities.js';
import { keyword } from './readers.js';
import { FACTS, SCALES, type Fact } from './scales.js';
import { describeScreen, type Fold, type Measurement, type ScreenInfo, type Settings } from './screen-info.js';

/** A size, and any setting that a provider takes. */
export interface ScreenOptions {
  width: number;
  height?: number;
  breakpoints?: BreakpointsInput | null;
  platform?: Fact<'platform'> | null;
  design?: Fact<'design'> | null;
  density?: Adaptive<number | 'auto'> | null;
  pointer?: Fact<'pointer'> | null;
  dir?: ScreenInfo['dir'] | null;
  fold?: Fold | null;
}

/** A number is not rounded, since a width just under a threshold must stay under it. */
function exactLength(value: unknown): number {
  return typeof value === 'number' && value >= 0 && value <= MAX_QUANTITY ? value : length(value);
}

/** The screen for a given size, with no DOM involved. Throws if an option cannot be read. */
export function screenFor(options: ScreenOptions): ScreenInfo {
  const measurement: Measurement = {
    box: createBox({ width: exactLength(options?.width), height: exactLength(options.height ?? 0) }),
    measured: true,
    justShown: false,
    pointer: keyword(FACTS.pointer)(options.pointer ?? 'fine'),
    fold: options.fold ?? null,
  };
  const settings: Settings = {
    breakpoints: withBreakpoints(SCALES, options.breakpoints),
    platform: keyword(FACTS.platform)(options.platform ?? 'web'),
    design: options.design ? keyword(FACTS.design)(options.design) : undefined,
    density: (screen) => densityFor(screen, options.density),
    transitionDuration: 0,
  };
  return describeScreen(measurement, settings, keyword(['ltr', 'rtl'] as const)(options.dir ?? 'ltr'));
}
