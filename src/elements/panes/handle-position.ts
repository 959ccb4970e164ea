import { splitRange, type SplitRange } from '../../core/split-range.js';
import { byId } from '../../screen/tree.js';
import type { Divided } from './handle-controller.js';
import type { PaneLayoutHost } from './pane-layout-host.js';

export interface Division {
  readonly split: number;
  /** The room of both panes, in px. */
  readonly room: number;
  readonly range: SplitRange;
}

/** Where the drag handle is, and where it can go. */
export class HandlePosition {
  readonly #host: PaneLayoutHost;
  readonly #divided: () => Divided | undefined;

  constructor(host: PaneLayoutHost, divided: () => Divided | undefined) {
    this.#host = host;
    this.#divided = divided;
  }

  get isStacked(): boolean {
    return this.#divided()?.stacked ?? false;
  }

  get anchors(): readonly number[] {
    const { splitAnchors } = this.#host;
    return Array.isArray(splitAnchors) ? splitAnchors : [];
  }

  measure(): Division {
    const divided = this.#divided();
    const first = divided ? this.#sizeOf(divided.firstId) : 0;
    const room = divided ? first + this.#sizeOf(divided.secondId) : 0;
    const seen = room > 0 ? first / room : 0.5;
    // The property is exact, unless a limit has overruled it.
    const { split = seen } = this.#host;
    return {
      split: Math.abs(split - seen) * room < 1 ? split : seen,
      room,
      range: splitRange(this.anchors, divided?.limits, room),
    };
  }

  /** Tells assistive technology. */
  describe(): void {
    const element = byId(this.#host, 'drag-handle');
    if (!element) return;
    const { split, range } = this.measure();
    element.setAttribute('aria-valuenow', percent(split));
    element.setAttribute('aria-valuemin', percent(range.min));
    element.setAttribute('aria-valuemax', percent(range.max));
  }

  #sizeOf(id: string): number {
    const box = byId(this.#host, id)?.getBoundingClientRect();
    return (this.isStacked ? box?.height : box?.width) ?? 0;
  }
}

function percent(share: number): string {
  return (share * 100).toFixed();
}
