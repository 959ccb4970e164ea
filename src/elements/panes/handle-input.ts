import { DragController } from '../../controllers/drag-controller.js';
import { isModified } from '../../controllers/input-events.js';
import { towardEnd } from '../../core/screen-info.js';
import { isSameSplit, limitSplit, snap, splitAfterTap, stepSplit } from '../../core/split.js';
import { directionOf } from '../../screen/tree.js';
import type { Divided } from './handle-controller.js';
import { HandlePosition, type Division } from './handle-position.js';
import type { PaneLayoutHost, SplitChangeDetail } from './pane-layout-host.js';
import { SecondPress } from './second-press.js';
import type { SplitController } from './split-controller.js';

const RESET_KEYS = ['Delete', 'Backspace'];

/** Moves the drag handle, by pointer, touch and keyboard. */
export class HandleInput {
  readonly position: HandlePosition;
  readonly secondPress: SecondPress;

  /** A finger needs a grip that reaches over the panes. A mouse needs their scrollbars more. */
  isMouse = false;

  readonly #host: PaneLayoutHost;
  readonly #split: SplitController;
  readonly #drag = new DragController();
  /** Where Enter goes back to. */
  #beforeCollapse = 0.5;

  constructor(host: PaneLayoutHost, split: SplitController, divided: () => Divided | undefined) {
    this.#host = host;
    this.position = new HandlePosition(host, divided);
    this.#split = split;
    this.secondPress = new SecondPress(host, () => void this.#reset());
    // This code may have come after the layout was done.
    requestAnimationFrame(() => this.position.describe());
  }

  /** Ends a drag or a double click that is under way. Call when the handle goes. */
  letGo(): void {
    this.#drag.cancel();
    this.secondPress.forget();
    this.#split.isDragged = false;
  }

  onPointerOver({ pointerType }: PointerEvent): void {
    const isMouse = pointerType === 'mouse';
    if (isMouse === this.isMouse) return;
    this.isMouse = isMouse;
    this.#host.requestUpdate();
  }

  onPointerDown(press: PointerEvent): void {
    if (press.button !== 0) return;
    const { anchors, isStacked } = this.position;
    const from = this.position.measure();
    const sign = this.#sign;
    const element = press.currentTarget as HTMLElement;
    const spot = { x: element.offsetLeft + press.offsetX, y: element.offsetTop + press.offsetY };
    element.focus({ preventScroll: true, focusVisible: false });

    this.#drag.start(press, {
      axis: isStacked ? 'y' : 'x',
      onMove: (distance) => {
        this.#split.isDragged = true;
        this.#moveTo(from, from.split + (distance * sign) / from.room);
      },
      onRelease: () => this.#finish(from, snap(this.#host.split ?? from.split, anchors)),
      onTap: () => {
        this.secondPress.expectAt(spot);
        this.#finish(from, splitAfterTap(from.split, anchors, from.range));
      },
    });
  }

  onKeydown(event: KeyboardEvent): void {
    if (isModified(event)) return;
    if (RESET_KEYS.includes(event.key)) {
      event.preventDefault();
      void this.#reset();
      return;
    }

    const { anchors, isStacked } = this.position;
    const from = this.position.measure();
    const isCollapsed = from.split < from.range.min || isSameSplit(from.split, from.range.min);
    const [backKey, forwardKey] = isStacked ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const splitByKey: Record<string, number | undefined> = {
      [backKey]: stepSplit(from.split, -this.#sign, anchors),
      [forwardKey]: stepSplit(from.split, this.#sign, anchors),
      Home: 0,
      End: 1,
      Enter: isCollapsed ? this.#beforeCollapse : 0,
    };
    const split = splitByKey[event.key];
    if (split === undefined) return;
    event.preventDefault();
    if (!isCollapsed) this.#beforeCollapse = from.split;
    this.#finish(from, split);
  }

  /** 1 if the first pane grows to the right or downward, else -1. */
  get #sign(): number {
    return this.position.isStacked ? 1 : towardEnd(directionOf(this.#host), 1);
  }

  #moveTo(from: Division, split: number): void {
    this.#split.choose({ share: limitSplit(split, from.range), chosenIn: from.room });
  }

  #finish(from: Division, split: number): void {
    this.#split.isDragged = false;
    this.#moveTo(from, split);
    const share = limitSplit(split, from.range);
    if (!isSameSplit(share, from.split)) this.#announce(share);
  }

  async #reset(): Promise<void> {
    const host = this.#host;
    if (host.split === this.#split.initial) return;
    this.#split.choose(undefined);
    await host.updateComplete;
    // With no split, only the layout can tell what share the first pane has.
    const { split, range } = this.position.measure();
    this.#announce(host.split ?? limitSplit(split, range));
  }

  #announce(split: number): void {
    this.#host.dispatchEvent(new CustomEvent<SplitChangeDetail>('split-change', { detail: { split } }));
  }
}
