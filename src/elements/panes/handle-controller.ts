import { nothing, type ReactiveController, type TemplateResult } from 'lit';
import { FirstUse } from '../../controllers/first-use.js';
import type { WidthLimits } from '../../core/split-range.js';
import type { DragHandle } from './drag-handle.js';
import type { PaneLayoutHost } from './pane-layout-host.js';
import type { SplitController } from './split-controller.js';

const dragHandle = new FirstUse(() => import('./drag-handle.js'));

/** The two panes that the handle lies between. */
export interface Divided {
  readonly firstId: string;
  readonly secondId: string;
  readonly stacked: boolean;
  readonly limits: WidthLimits;
}

/** Gives a layout its drag handle when it needs one. The handle lies in the gap, so nothing moves when its code comes. */
export class HandleController implements ReactiveController {
  readonly #host: PaneLayoutHost;
  readonly #split: SplitController;
  #divided?: Divided;
  #handle?: DragHandle;

  constructor(host: PaneLayoutHost, split: SplitController) {
    this.#host = host;
    this.#split = split;
    host.addController(this);
  }

  /** Call before the host renders, with nothing if there is to be no handle. */
  present(divided: Divided | undefined): void {
    this.#divided = divided;
    if (!divided) this.#handle?.letGo();
    else if (!dragHandle.module) void this.#load();
    else this.#handle ??= new dragHandle.module.DragHandle(this.#host, this.#split, () => this.#divided);
  }

  render(): TemplateResult | typeof nothing {
    return this.#divided && this.#handle ? this.#handle.render(this.#divided) : nothing;
  }

  hostDisconnected(): void {
    this.#handle?.letGo();
  }

  /** Call when the layout is done. The handle's position changes with each resize, which renders nothing. */
  describePosition(): void {
    this.#handle?.describePosition();
  }

  async #load(): Promise<void> {
    await dragHandle.load();
    if (dragHandle.module) this.#host.requestUpdate();
  }
}
