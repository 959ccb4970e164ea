import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { FirstUse } from '../../controllers/first-use.js';
import { SwitchController } from '../../controllers/switch-controller.js';
import type { WidthLimits } from '../../core/split-range.js';
import type { HandleInput } from './handle-input.js';
import type { PaneLayoutHost } from './pane-layout-host.js';
import type { SplitController } from './split-controller.js';

const handleInput = new FirstUse(() => import('./handle-input.js'));

/** The two panes that the handle lies between. */
export interface Divided {
  readonly firstId: string;
  readonly secondId: string;
  readonly stacked: boolean;
  readonly limits: WidthLimits;
}

/** The window splitter between two panes. What moves and measures it loads on first use. */
export class DragHandle {
  /** Set before the host renders: undefined if there is to be no handle. */
  divided?: Divided;

  readonly #host: PaneLayoutHost;
  #input?: HandleInput;

  constructor(host: PaneLayoutHost, split: SplitController) {
    this.#host = host;
    new SwitchController(host, {
      isWanted: () => this.divided !== undefined,
      start: (signal) =>
        handleInput.whenLoaded(signal, ({ HandleInput }) => {
          this.#input = new HandleInput({ host, handle: this, split, signal });
        }),
    });
  }

  render(): TemplateResult | typeof nothing {
    if (!this.divided) return nothing;
    return html`
      <div
        id="drag-handle"
        class="drag-handle ${classMap({ 'under-mouse': this.#input?.isMouse ?? false })}"
        part="drag-handle"
        role="separator"
        tabindex="0"
        aria-label=${this.#host.resizeLabel}
        aria-controls=${this.divided.firstId}
        aria-orientation=${this.divided.stacked ? 'horizontal' : 'vertical'}
        aria-valuenow="50"
        @pointerover=${(event: PointerEvent) => this.#input?.onPointerOver(event)}
        @pointerdown=${(event: PointerEvent) => this.#input?.onPointerDown(event)}
        @keydown=${(event: KeyboardEvent) => this.#input?.onKeydown(event)}
      ></div>
      ${this.#input?.secondPress.render()}
    `;
  }

  /** Call when the layout is done. The handle's position changes with each resize, which renders nothing. */
  describePosition(): void {
    this.#input?.position.describe();
  }
}
