import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { FirstUse } from '../../controllers/first-use.js';
import { SwitchController } from '../../controllers/switch-controller.js';
import { splitRange, type SplitRange, type WidthLimits } from '../../core/split-range.js';
import { byId } from '../../screen/tree.js';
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

export interface Division {
  readonly split: number;
  /** The room of both panes, in px. */
  readonly room: number;
  readonly range: SplitRange;
}

/** The window splitter between two panes, as it is seen and heard. What moves it loads on first use. */
export class DragHandle implements ReactiveController {
  readonly #host: PaneLayoutHost;
  #divided?: Divided;
  #input?: HandleInput;

  constructor(host: PaneLayoutHost, split: SplitController) {
    this.#host = host;
    new SwitchController(host, {
      isWanted: () => this.#divided !== undefined,
      start: (signal) =>
        handleInput.whenLoaded(signal, ({ HandleInput }) => {
          this.#input = new HandleInput({ host, handle: this, split, signal });
        }),
    });
    host.addController(this);
  }

  get isStacked(): boolean {
    return this.#divided?.stacked ?? false;
  }

  get anchors(): readonly number[] {
    const { splitAnchors } = this.#host;
    return Array.isArray(splitAnchors) ? splitAnchors : [];
  }

  /** Call before the host renders, with nothing if there is to be no handle. */
  present(divided: Divided | undefined): void {
    this.#divided = divided;
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#divided) return nothing;
    return html`
      <div
        id="drag-handle"
        class="drag-handle ${classMap({ 'under-mouse': this.#input?.isMouse ?? false })}"
        part="drag-handle"
        role="separator"
        tabindex="0"
        aria-label=${this.#host.resizeLabel}
        aria-controls=${this.#divided.firstId}
        aria-orientation=${this.isStacked ? 'horizontal' : 'vertical'}
        @pointerover=${(event: PointerEvent) => this.#input?.onPointerOver(event)}
        @pointerdown=${(event: PointerEvent) => this.#input?.onPointerDown(event)}
        @keydown=${(event: KeyboardEvent) => this.#input?.onKeydown(event)}
      ></div>
      ${this.#input?.secondPress.render()}
    `;
  }

  /** Measuring here would force a layout, so this stands until `describePosition`. */
  hostUpdated(): void {
    this.#describe(this.#host.split ?? 0.5, splitRange(this.anchors));
  }

  /** Call when the layout is done. The handle's position and range change with each resize, which renders nothing. */
  describePosition(): void {
    if (!this.#divided) return;
    const { split, range } = this.measure();
    this.#describe(split, range);
  }

  measure(): Division {
    const sizeOf = (id = ''): number => {
      const box = byId(this.#host, id)?.getBoundingClientRect();
      return (this.isStacked ? box?.height : box?.width) ?? 0;
    };
    const first = sizeOf(this.#divided?.firstId);
    const room = first + sizeOf(this.#divided?.secondId);
    const seen = room > 0 ? first / room : 0.5;
    // The property is exact, unless a limit has overruled it.
    const { split = seen } = this.#host;
    return {
      split: Math.abs(split - seen) * room < 1 ? split : seen,
      room,
      range: splitRange(this.anchors, this.#divided?.limits, room),
    };
  }

  #describe(split: number, { min, max }: SplitRange): void {
    const handle = byId(this.#host, 'drag-handle');
    handle?.setAttribute('aria-valuenow', percent(split));
    handle?.setAttribute('aria-valuemin', percent(min));
    handle?.setAttribute('aria-valuemax', percent(max));
  }
}

function percent(share: number): string {
  return (share * 100).toFixed();
}
