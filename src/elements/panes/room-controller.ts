import type { ReactiveController, ReactiveElement } from 'lit';
import type { Size } from '../../core/box.js';
import { hingeOf, isSameHinge, type Hinge } from '../../core/grid.js';
import { columnsThatFit } from '../../core/pane-grid.js';
import type { ScreenInfo } from '../../core/screen-info.js';
import { SizeController } from '../../screen/size-controller.js';
import { byId } from '../../screen/tree.js';

export interface RoomOptions {
  readonly screen: () => ScreenInfo;
  /** Gives the same text for as long as the layout would show the same. */
  readonly summarise: () => string;
  /** Called after a measurement that changes nothing. Like a size listener, it returns true if it starts something. */
  readonly onConfirmed: () => boolean;
}

/** Measures a pane layout's grid: how many columns it has room for, and where a hinge crosses it. */
export class RoomController implements ReactiveController {
  hinge?: Hinge;

  /** Whether the layout has been on screen as measured, since it was connected. */
  isPainted = false;

  readonly #host: ReactiveElement;
  readonly #options: RoomOptions;
  readonly #size: SizeController;
  #columns?: number;
  #surroundings?: string;

  constructor(host: ReactiveElement, options: RoomOptions) {
    this.#host = host;
    this.#options = options;
    this.#size = new SizeController(host, { target: () => byId(host, 'grid'), onResize: this.#onResize });
    host.addController(this);
  }

  get isMeasured(): boolean {
    return this.#columns !== undefined;
  }

  /** As many of the columns that are wanted as fit. */
  fit(wanted: number): number {
    return Math.min(wanted, this.#columns ?? wanted);
  }

  hostConnected(): void {
    this.isPainted = false;
  }

  hostUpdate(): void {
    const { sizeClass, fold } = this.#options.screen();
    const surroundings = JSON.stringify({ sizeClass, fold });
    // A scaffold is about to change this element's width. Until that is measured, the columns are assumed to fit: that
    // is nearly always right, which saves a layout, and it never hides a pane by mistake.
    if (surroundings !== this.#surroundings) this.#columns = undefined;
    this.#surroundings = surroundings;
    if (!fold) this.hinge = undefined;
  }

  hostUpdated(): void {
    this.#size.remeasure();
  }

  readonly #onResize = ({ width }: Size): boolean => {
    if (width === 0) return false;
    if (this.#noteRoom(width)) {
      this.#host.requestUpdate();
      return true;
    }
    this.isPainted = true;
    return this.#options.onConfirmed();
  };

  /** Keeps the columns and the hinge that a width gives, and returns whether the layout has to change. */
  #noteRoom(width: number): boolean {
    const { fold, dir } = this.#options.screen();
    const grid = fold && byId(this.#host, 'grid');
    const hinge = grid ? hingeOf(grid.getBoundingClientRect(), fold, dir) : undefined;
    const columns = columnsThatFit(width);
    const hingeMoved = !isSameHinge(hinge, this.hinge);
    if (columns === this.#columns && !hingeMoved) return false;

    const before = this.#options.summarise();
    this.#columns = columns;
    this.hinge = hinge;
    return hingeMoved || this.#options.summarise() !== before;
  }
}
