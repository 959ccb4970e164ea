import type { ReactiveElement } from 'lit';
import type { SlotsController } from '../../../controllers/slots-controller.js';
import { NearestConsumer } from '../../../screen/context.js';
import { scaffoldContext } from '../../contexts.js';

/** Gives a scaffold's regions the roles of landmarks, unless the page or a scaffold around it has them already. */
export class LandmarksController {
  readonly #host: ReactiveElement;
  readonly #slots: SlotsController;
  readonly #outerScaffold: NearestConsumer<unknown>;
  #pageHasMain = false;

  constructor(host: ReactiveElement, slots: SlotsController) {
    this.#host = host;
    this.#slots = slots;
    this.#outerScaffold = new NearestConsumer<unknown>(host, scaffoldContext);
    // A router may bring a main landmark at any time. It matters by the time that the keyboard gets here.
    host.addEventListener('focusin', () => this.lookForMain(), { capture: true });
  }

  get bodyRole(): 'main' | undefined {
    return this.#pageHasMain || this.#outerScaffold.value ? undefined : 'main';
  }

  get topRole(): 'banner' | undefined {
    const hasHeader = this.#slots.shownIn('top-navigation').some((child) => child.matches('header, :has(header)'));
    return this.bodyRole && !hasHeader ? 'banner' : undefined;
  }

  lookForMain(): void {
    const pageHasMain = document.querySelector('main, [role=main]') !== null;
    if (pageHasMain === this.#pageHasMain) return;
    this.#pageHasMain = pageHasMain;
    this.#host.requestUpdate();
  }
}
