import type { ReactiveControllerHost } from '@lit/reactive-element';
import type { ScreenInfo } from '../core/screen-info.js';
import { whileConnected } from './connection.js';
import { watchScreen } from './watch-screen.js';

/** Gives a Lit element the screen it is on, and renders it again when a threshold is crossed. */
export class ScreenController {
  /** The current screen. It is there from the moment the host is connected. */
  declare value: ScreenInfo;

  constructor(host: ReactiveControllerHost & Element) {
    const update = (screen: ScreenInfo): void => {
      this.value = screen;
      host.requestUpdate();
    };
    whileConnected(host, (signal) => watchScreen(host, update, signal));
  }
}
