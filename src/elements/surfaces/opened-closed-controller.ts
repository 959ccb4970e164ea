import type { ReactiveController, ReactiveElement } from 'lit';
import { settled } from '../../controllers/settled.js';
import type { SheetController } from '../../controllers/sheet-controller.js';
import type { SheetState } from '../../core/sheet-state.js';

type Stage = 'opened' | 'leaving' | 'closed';

const STAGES: Record<SheetState, Stage> = { standard: 'opened', modal: 'opened', leaving: 'leaving', closed: 'closed' };

/** Fires `opened` and `closed` when a sheet's motion has ended. One that is turned round on its way tells of nothing. */
export class OpenedClosedController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #sheet: SheetController;
  /** A new object for each change, so that a wait can tell whether it has been overtaken. */
  #stage?: { readonly name: Stage };

  constructor(host: ReactiveElement, sheet: SheetController) {
    this.#host = host;
    this.#sheet = sheet;
    host.addController(this);
  }

  hostUpdated(): void {
    const before = this.#stage;
    const name = STAGES[this.#sheet.state];
    if (name === before?.name) return;
    this.#stage = { name };
    if (before && name !== 'leaving') void this.#announce();
  }

  async #announce(): Promise<void> {
    const stage = this.#stage;
    await settled();
    const motions = this.#sheet.dialog?.querySelector('.panel')?.getAnimations() ?? [];
    await Promise.allSettled(motions.map(({ finished }) => finished));
    // A finger may have caught the sheet on its way.
    await this.#sheet.gestures?.rested;
    if (stage && stage === this.#stage) this.#host.dispatchEvent(new Event(stage.name));
  }
}
