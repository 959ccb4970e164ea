import { css, html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { AdoptedRules } from '../../controllers/adopted-rules.js';
import { keepFocus } from '../../controllers/input-events.js';
import { TOUCH_TARGET } from '../../core/measures.js';

/** The usual setting of Windows and macOS. */
const DOUBLE_CLICK_MS = 500;

const styles = css`
  .second-press {
    position: absolute;
    z-index: 1;
    width: ${TOUCH_TARGET / 2}px;
    height: ${TOUCH_TARGET / 2}px;
    translate: -50% -50%;
    touch-action: none;
    animation: wait ${DOUBLE_CLICK_MS}ms;
  }

  /* Nothing changes: it only tells when the time is up. */
  @keyframes wait {
    to {
      visibility: visible;
    }
  }
`;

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
  readonly #host: ReactiveElement;
  readonly #rules: AdoptedRules;
  readonly #onSecondPress: () => void;
  #spot?: Spot;

  constructor(host: ReactiveElement, onSecondPress: () => void) {
    this.#host = host;
    this.#rules = new AdoptedRules(() => host.shadowRoot);
    this.#onSecondPress = onSecondPress;
  }

  expectAt(spot: Spot): void {
    this.#spot = spot;
    this.#rules.set(styles.cssText);
    this.#host.requestUpdate();
  }

  readonly forget = (): void => {
    if (!this.#spot) return;
    this.#spot = undefined;
    this.#rules.clear();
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
