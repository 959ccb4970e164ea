import type { ReactiveController, ReactiveElement } from 'lit';
import type { Size } from '../core/box.js';
import { withBreakpoints } from '../core/breakpoints.js';
import { densityFor } from '../core/density.js';
import { readOrWarn } from '../core/refusal.js';
import type { Fact } from '../core/scales.js';
import { describeScreen, SOURCE, type Direction, type ScreenInfo, type Settings } from '../core/screen-info.js';
import { NearestConsumer, ReliableProvider, screenContext } from './context.js';
import { defaultSettings } from './device.js';
import { Measurer, type Measure } from './measurer.js';
import { SizeController } from './size-controller.js';
import { byId } from './tree.js';
import { viewportScreen } from './viewport-screen.js';

/** The width that the styles give the probe where text runs right to left. Otherwise it is 1 px. */
export const RTL_PROBE_WIDTH = 2;

export interface ProviderHost extends ReactiveElement {
  measure: Measure;
  breakpoints?: unknown;
  platform?: Fact<'platform'>;
  design?: Fact<'design'>;
  density?: unknown;
  transitionDuration?: number;
}

/**
 * Joins a host's settings and measurements with those from above, and provides the result as `screenContext`.
 *
 * The host renders a hidden `#probe`. Its size changes with the text direction, the window's height and the place of a
 * hinge, none of which has an event, so the size observer reports those too.
 */
export class ScreenProviderController implements ReactiveController {
  readonly #host: ProviderHost;
  readonly #above: NearestConsumer<ScreenInfo>;
  readonly #provider: ReliableProvider<ScreenInfo>;
  readonly #ownBox: Measurer;
  readonly #viewport = new Measurer(() => this.#publish());
  #dir: Direction = 'ltr';
  /** What the screen was last made from. */
  #inputs: unknown[] = [];

  constructor(host: ProviderHost) {
    this.#host = host;
    this.#ownBox = new Measurer(() => this.#publish(), host);
    // In this order, a connected host asks above, then makes its screen, and only then announces that it provides one.
    host.addController({ hostConnected: () => this.#guessDirection() });
    this.#above = new NearestConsumer(host, screenContext, () => this.#publish());
    host.addController(this);
    this.#provider = new ReliableProvider(host, { context: screenContext });
    new SizeController(host, { target: () => byId(host, 'probe'), onResize: this.#onProbeResize });
  }

  get value(): ScreenInfo {
    return this.#provider.value ?? viewportScreen();
  }

  hostConnected(): void {
    this.#publish();
  }

  hostUpdate(): void {
    this.#publish();
  }

  hostDisconnected(): void {
    this.#ownBox.stop();
    this.#viewport.stop();
  }

  /** The box that decides, unless that is the one above. */
  get #measurer(): Measurer | undefined {
    const { measure } = this.#host;
    if (measure === 'self') return this.#ownBox;
    return measure === 'inherit' && this.#above.value ? undefined : this.#viewport;
  }

  /** Brings the screen up to date. If it changed, tells the host and the consumers, and returns true. */
  #publish(): boolean {
    if (!this.#host.isConnected) return false;
    const measurer = this.#measurer;
    for (const each of [this.#ownBox, this.#viewport]) {
      if (each === measurer) each.start();
      else each.stop();
    }

    const above = this.#above.value?.[SOURCE];
    const measurement = measurer?.measurement ?? above;
    if (!measurement || !this.#noteInputs([measurement.box, above?.settings])) return false;

    const settings = this.#settingsOver(above?.settings ?? defaultSettings());
    this.#host.requestUpdate();
    this.#provider.setValue(describeScreen(measurement, settings, this.#dir));
    return true;
  }

  /** Returns whether any of them differs from the last time. */
  #noteInputs(fromOutside: unknown[]): boolean {
    const { breakpoints, platform, design, density, transitionDuration } = this.#host;
    const before = this.#inputs;
    this.#inputs = [...fromOutside, this.#dir, breakpoints, platform, design, density, transitionDuration];
    return this.#inputs.some((input, index) => !Object.is(input, before[index]));
  }

  #settingsOver(inherited: Settings): Settings {
    const host = this.#host;
    const { breakpoints, density } = host;
    const ownBreakpoints = breakpoints
      ? readOrWarn(host, 'breakpoints', () => withBreakpoints(inherited.breakpoints, breakpoints))
      : undefined;
    return {
      breakpoints: ownBreakpoints ?? inherited.breakpoints,
      platform: host.platform ?? inherited.platform,
      design: host.design ?? inherited.design,
      density: (screen) =>
        readOrWarn(host, 'density', () => densityFor(screen, density)) ?? inherited.density?.(screen),
      // Asked for only when a motion starts, since the page's own is a matter of style.
      get transitionDuration() {
        return host.transitionDuration ?? inherited.transitionDuration;
      },
    };
  }

  /** A selector forces no style, but knows only the `dir` attribute. The probe has the last word. */
  #guessDirection(): void {
    this.#dir = this.#host.matches(':dir(rtl)') ? 'rtl' : 'ltr';
  }

  readonly #onProbeResize = ({ width }: Size): boolean => {
    if (width > 0) this.#dir = Math.round(width) === RTL_PROBE_WIDTH ? 'rtl' : 'ltr';
    this.#measurer?.refresh();
    return this.#publish();
  };
}
