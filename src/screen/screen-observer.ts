import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { ScreenInfo } from '../core/screen-info.js';
import { ScreenController } from './screen-controller.js';

/**
 * Hears the screen that any element is on, without rendering it. It plays the host of a `ScreenController`, and sends
 * the requests from the element. So a provider, which never answers itself, does answer its observer.
 */
export class ScreenObserver implements ReactiveControllerHost {
  readonly updateComplete = Promise.resolve(true);

  readonly #element: Element;
  readonly #onChange: () => void;
  readonly #controllers = new Set<ReactiveController>();
  /** Of an element, the controller needs only `dispatchEvent`. */
  readonly #screen = new ScreenController(this as ReactiveControllerHost as ReactiveControllerHost & Element);
  #isConnected = false;

  constructor(element: Element, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
  }

  get value(): ScreenInfo {
    return this.#screen.value;
  }

  connect(): void {
    this.#isConnected = true;
    for (const controller of this.#controllers) controller.hostConnected?.();
  }

  disconnect(): void {
    this.#isConnected = false;
    for (const controller of this.#controllers) controller.hostDisconnected?.();
  }

  addController(controller: ReactiveController): void {
    this.#controllers.add(controller);
  }

  removeController(controller: ReactiveController): void {
    this.#controllers.delete(controller);
  }

  requestUpdate(): void {
    this.#onChange();
  }

  /** Providers and context roots repeat a request through the one who made it, perhaps after it has stopped. */
  dispatchEvent(request: Event): boolean {
    return this.#isConnected && this.#element.dispatchEvent(request);
  }
}
