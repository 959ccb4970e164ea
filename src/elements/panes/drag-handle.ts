import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { addStyles } from '../../controllers/adopted-rules.js';
import { styles } from './drag-handle.styles.js';
import type { Divided } from './handle-controller.js';
import { HandleInput } from './handle-input.js';
import type { PaneLayoutHost } from './pane-layout-host.js';
import type { SplitController } from './split-controller.js';

/** The window splitter between two panes. */
export class DragHandle {
  readonly #host: PaneLayoutHost;
  readonly #input: HandleInput;

  constructor(host: PaneLayoutHost, split: SplitController, divided: () => Divided | undefined) {
    this.#host = host;
    this.#input = new HandleInput(host, split, divided);
    addStyles(host, styles);
  }

  render({ firstId, stacked }: Divided): TemplateResult {
    const input = this.#input;
    return html`
      <div
        id="drag-handle"
        class="drag-handle ${classMap({ 'under-mouse': input.isMouse })}"
        part="drag-handle"
        role="separator"
        tabindex="0"
        aria-label=${this.#host.resizeLabel}
        aria-controls=${firstId}
        aria-orientation=${stacked ? 'horizontal' : 'vertical'}
        aria-valuenow="50"
        @pointerover=${(event: PointerEvent) => input.onPointerOver(event)}
        @pointerdown=${(event: PointerEvent) => input.onPointerDown(event)}
        @keydown=${(event: KeyboardEvent) => input.onKeydown(event)}
      ></div>
      ${input.secondPress.render()}
    `;
  }

  letGo(): void {
    this.#input.letGo();
  }

  describePosition(): void {
    this.#input.position.describe();
  }
}
