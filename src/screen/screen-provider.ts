import type { ReactiveElement } from '@lit/reactive-element';
import { densityFor } from '../core/density.js';
import { withBreakpoints, type Fact } from '../core/scales.js';
import { describeScreen, SOURCE, type ScreenInfo, type Settings, type Source } from '../core/screen-info.js';
import { whileChosen, whileConnected } from './connection.js';
import { provide, screenContext, subscribe } from './context.js';
import { createGauge, defaultSettings, type Gauge } from './gauge.js';
import { watchSize } from './size-observer.js';

export const MEASURES = ['self', 'inherit', 'viewport'] as const;
export type Measure = (typeof MEASURES)[number];

interface Host extends ReactiveElement {
  measure: Measure;
  breakpoints?: unknown;
  platform?: Fact<'platform'>;
  design?: Fact<'design'>;
  density?: unknown;
  transitionDuration?: number;
  attempt<T>(name: string, read: () => T): T | undefined;
}

/** A provider's screen. */
export interface ScreenProvider {
  value: ScreenInfo;
  /** @internal Brings the screen up to date. If it changed, tells the host and the consumers, and returns true. */
  republish(): boolean;
}

/**
 * Joins a host's settings and measurements with those from above, and shares the result through context.
 *
 * @param probe Its styles make its width tell the direction, and its height change with the window's and when a hinge moves.
 */
export function provideScreen(host: Host, probe: Element): ScreenProvider {
  let gauge: Gauge | undefined;
  let above: Source | undefined;
  let rtl: boolean;
  /** What the screen was last made from. */
  let lastInputs: unknown[] = [];

  const use = whileChosen<Gauge>(host, (signal, chosen) => chosen.measureUntil(signal));

  const republish = (): boolean => {
    const { measure, breakpoints, platform, design, density, transitionDuration } = host;
    use((gauge = measure === 'self' ? own : measure === 'inherit' && above ? undefined : viewport));
    const measurement = gauge?.measurement ?? above!;
    const inputs = [measurement.box, above?.settings, rtl, breakpoints, platform, design, density, transitionDuration];
    if (inputs.every((input, i) => input === lastInputs[i])) return false;
    lastInputs = inputs;

    const base = above?.settings ?? defaultSettings();
    const settings: Settings = {
      breakpoints: (!!breakpoints && host.attempt('breakpoints', () => withBreakpoints(base.breakpoints, breakpoints))) || base.breakpoints,
      platform: platform ?? base.platform,
      design: design ?? base.design,
      density: (screen) => host.attempt('density', () => densityFor(screen, density)) ?? base.density?.(screen),
      transitionDuration: transitionDuration ?? base.transitionDuration,
    };
    host.requestUpdate();
    publish((provider.value = describeScreen(measurement, settings, rtl)));
    return true;
  };

  const inherit = (screen: ScreenInfo): void => {
    above = screen[SOURCE];
    republish();
  };
  const probed = (width: number): boolean => {
    if (width) rtl = width > 1.5;
    gauge?.reread();
    return republish();
  };

  const own = createGauge(republish, host);
  const viewport = createGauge(republish);
  const provider = { republish } as ScreenProvider;
  // Before the provider announces itself, by when it needs a value.
  whileConnected(host, (signal) => {
    above = undefined;
    rtl = host.matches(':dir(rtl)');
    subscribe(host, screenContext, inherit, signal);
    republish();
    watchSize(probe, probed, signal);
  });
  const publish = provide(host, screenContext);
  return provider;
}
