import { nothing, type TemplateResult } from 'lit';
import { FirstUse } from '../../controllers/first-use.js';
import { SwitchController } from '../../controllers/switch-controller.js';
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
export class HandleController {
  /** Set before the host renders: undefined if there is to be no handle. */
  divided?: Divided;

  #handle?: DragHandle;

  constructor(host: PaneLayoutHost, split: SplitController) {
    new SwitchController(host, {
      isWanted: () => this.divided !== undefined,
      start: (signal) =>
        dragHandle.whenLoaded(signal, ({ DragHandle }) => {
          this.#handle = new DragHandle({ host, split, divided: () => this.divided, signal });
          host.requestUpdate();
        }),
    });
  }

  render(): TemplateResult | typeof nothing {
    return this.divided && this.#handle ? this.#handle.render(this.divided) : nothing;
  }

  /** Call when the layout is done. The handle's position changes with each resize, which renders nothing. */
  describePosition(): void {
    this.#handle?.describePosition();
  }
}
