import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';

/** In px, from the top left corner of the grid. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

/**
 * Catches the second press of a double click on the drag handle. The first has moved the handle from under the pointer,
 * so an unseen box stands in for it for a moment. Otherwise the press would land on a pane's content.
 */
export class SecondPress {
  readonly #host: ReactiveControllerHost;
  readonly #onSecondPress: () => void;
  #spot?: Spot;

  constructor(host: ReactiveControllerHost, onSecondPress: () => void) {
    this.#host = host;
    this.#onSecondPress = onSecondPress;
  }

  expectAt(spot: Spot): void {
    this.#spot = spot;
    this.#host.requestUpdate();
  }

  readonly forget = (): void => {
    if (!this.#spot) return;
    this.#spot = undefined;
    this.#host.requestUpdate();
  };

  render(): TemplateResult | typeof nothing {
    if (!this.#spot) return nothing;
    return html`
      <div
        class="second-press"
        .style=${`left: ${this.#spot.x}px; top: ${this.#spot.y}px`}
        @pointerdown=${this.#onPointerDown}
        @mousedown=${keepFocus}
        @animationend=${this.forget}
      ></div>
    `;
  }

  readonly #onPointerDown = ({ button }: PointerEvent): void => {
    if (button === 0) this.#onSecondPress();
  };
}

/** Focus stays on the handle, and no word is selected. */
function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}
