import type { ReactiveController, ReactiveElement } from 'lit';
import { describeScreen, SOURCE, type ScreenInfo } from '../core/screen-info.js';
import { Measurer, type Measure } from './measurer.js';
import { ScreenObserver } from './screen-observer.js';
import { remeasure } from './size-observer.js';

interface Host extends ReactiveElement {
  readonly measure: Measure;
}

/** The screen by a host's `measure`, for its own use. It provides nothing, and leaves it to the host whether to render. */
export class QuietScreenController implements ReactiveController {
  readonly #host: Host;
  readonly #onChange: () => void;
  readonly #inherited: ScreenObserver;
  #measure: Measure = 'inherit';
  #measurer?: Measurer;

  constructor(host: Host, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#inherited = new ScreenObserver(host, onChange);
    host.addController(this);
  }

  get value(): ScreenInfo {
    const inherited = this.#inherited.value;
    if (!this.#measurer) return inherited;
    return describeScreen(this.#measurer.measurement, inherited[SOURCE].settings, inherited.dir);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
    this.#inherited.connect();
  }

  hostUpdate(): void {
    const { measure, isConnected } = this.#host;
    if (measure !== this.#measure) {
      this.#stopMeasuring();
      this.#measure = measure;
      this.#measurer =
        measure === 'inherit' ? undefined : new Measurer(this.#onChange, measure === 'self' ? this.#host : undefined);
    }
    if (!isConnected) return;
    this.#measurer?.start();
    if (measure === 'self') window.addEventListener('resize', this.#onWindowResize);
  }

  hostDisconnected(): void {
    this.#inherited.disconnect();
    this.#stopMeasuring();
  }

  #stopMeasuring(): void {
    this.#measurer?.stop();
    window.removeEventListener('resize', this.#onWindowResize);
  }

  /** A box's height counts only up to the window's. */
  readonly #onWindowResize = (): void => remeasure(this.#host);
}
