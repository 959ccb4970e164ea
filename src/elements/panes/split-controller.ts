import { html, type ReactiveController, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { DragController } from '../../controllers/drag-controller.js';
import { isModified } from '../../controllers/input-events.js';
import { shareTracks } from '../../core/grid.js';
import { MIN_PANE_WIDTH } from '../../core/measures.js';
import { towardEnd } from '../../core/screen-info.js';
import { limitSplit, snap, splitAfterTap, splitRange, stepSplit } from '../../core/split.js';
import { byId, directionOf } from '../../screen/tree.js';
import type { PaneLayoutHost, SplitChangeDetail } from './pane-layout-host.js';

/** The two panes that the handle lies between. */
export interface Divided {
  readonly firstId: string;
  readonly secondId: string;
  readonly stacked: boolean;
}

interface Division {
  readonly split: number;
  /** The room of both panes, in px. */
  readonly room: number;
}

/** The handle between two panes: a window splitter for pointer, touch and keyboard. */
export class SplitController implements ReactiveController {
  readonly #host: PaneLayoutHost;
  readonly #drag: DragController;
  #divided?: Divided;
  /** The user's last choice, with the room that it was made in. */
  #chosen?: Division;
  /** Where Enter goes back to. */
  #beforeCollapse = 0.5;
  #isUnderMouse = false;

  constructor(host: PaneLayoutHost) {
    this.#host = host;
    this.#drag = new DragController(host);
    host.addController(this);
  }

  /** Call before the host renders, with nothing if there is to be no handle. */
  present(divided: Divided | undefined): void {
    this.#divided = divided;
    if (!divided) this.#drag.cancel();
  }

  /** The first two tracks of the grid, if there is a split. A narrower window does not squeeze what the user has chosen. */
  tracks(stacked: boolean): string | undefined {
    const { split } = this.#host;
    if (split === undefined) return undefined;
    if (split !== this.#chosen?.split || stacked) return shareTracks(split);
    const { room } = this.#chosen;
    const leastFor = (share: number): string =>
      `min(${Math.min(share * room, MIN_PANE_WIDTH)}px, (100% - var(--_gap)) / 2)`;
    return shareTracks(split, { first: leastFor(split), second: leastFor(1 - split) });
  }

  render(): TemplateResult {
    const { min, max } = splitRange(this.#anchors);
    return html`
      <div
        id="drag-handle"
        class="drag-handle ${classMap({ 'under-mouse': this.#isUnderMouse })}"
        part="drag-handle"
        role="separator"
        tabindex="0"
        aria-label=${this.#host.resizeLabel}
        aria-controls=${this.#divided?.firstId ?? ''}
        aria-orientation=${this.#divided?.stacked ? 'horizontal' : 'vertical'}
        aria-valuemin=${percent(min)}
        aria-valuemax=${percent(max)}
        @pointerover=${this.#onPointerOver}
        @pointerdown=${this.#onPointerDown}
        @keydown=${this.#onKeydown}
      ></div>
    `;
  }

  hostUpdated(): void {
    this.#describe(this.#host.split ?? 0.5);
  }

  /** Call when the layout is done. With no split, the handle's position changes with each resize, which renders nothing. */
  describePosition(): void {
    if (this.#divided) this.#describe(this.#measure().split);
  }

  #describe(split: number): void {
    byId(this.#host, 'drag-handle')?.setAttribute('aria-valuenow', percent(split));
  }

  get #anchors(): readonly number[] {
    const { splitAnchors } = this.#host;
    return Array.isArray(splitAnchors) ? splitAnchors : [];
  }

  /** 1 if the first pane grows to the right or downward, else -1. */
  get #sign(): number {
    return this.#divided?.stacked ? 1 : towardEnd(directionOf(this.#host), 1);
  }

  #measure(): Division {
    const sizeOf = (id = ''): number => {
      const box = byId(this.#host, id)?.getBoundingClientRect();
      return (this.#divided?.stacked ? box?.height : box?.width) ?? 0;
    };
    const first = sizeOf(this.#divided?.firstId);
    const room = first + sizeOf(this.#divided?.secondId);
    const seen = room > 0 ? first / room : 0.5;
    // The property is exact, unless a pane's least width has overruled it.
    const { split = seen } = this.#host;
    return { split: Math.abs(split - seen) * room < 1 ? split : seen, room };
  }

  #moveTo(split: number, room: number): void {
    this.#chosen = { split: limitSplit(split, this.#anchors), room };
    this.#host.split = this.#chosen.split;
    this.#host.requestUpdate();
  }

  #finish(from: Division, split: number): void {
    this.#moveTo(split, from.room);
    const detail: SplitChangeDetail = { split: limitSplit(split, this.#anchors) };
    if (detail.split !== from.split) this.#host.dispatchEvent(new CustomEvent('split-change', { detail }));
  }

  /** A finger needs a grip that reaches over the panes. A mouse needs their scrollbars more. */
  readonly #onPointerOver = ({ pointerType }: PointerEvent): void => {
    const isMouse = pointerType === 'mouse';
    if (isMouse === this.#isUnderMouse) return;
    this.#isUnderMouse = isMouse;
    this.#host.requestUpdate();
  };

  readonly #onPointerDown = (press: PointerEvent): void => {
    if (press.button !== 0) return;
    const from = this.#measure();
    const sign = this.#sign;
    byId(this.#host, 'drag-handle')?.focus({ preventScroll: true, focusVisible: false });
    this.#drag.start(press, {
      axis: this.#divided?.stacked ? 'y' : 'x',
      onMove: (distance) => this.#moveTo(from.split + (distance * sign) / from.room, from.room),
      onRelease: () => this.#finish(from, snap(this.#host.split ?? from.split, this.#anchors)),
      onTap: () => this.#finish(from, splitAfterTap(from.split, this.#anchors)),
    });
  };

  readonly #onKeydown = (event: KeyboardEvent): void => {
    const from = this.#measure();
    const isCollapsed = from.split <= splitRange(this.#anchors).min;
    const [backKey, forwardKey] = this.#divided?.stacked ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const splitByKey: Record<string, number | undefined> = {
      [backKey]: stepSplit(from.split, -this.#sign, this.#anchors),
      [forwardKey]: stepSplit(from.split, this.#sign, this.#anchors),
      Home: 0,
      End: 1,
      Enter: isCollapsed ? this.#beforeCollapse : 0,
    };
    const split = splitByKey[event.key];
    if (split === undefined || isModified(event)) return;
    event.preventDefault();
    if (!isCollapsed) this.#beforeCollapse = from.split;
    this.#finish(from, split);
  };
}

function percent(share: number): string {
  return (share * 100).toFixed();
}
