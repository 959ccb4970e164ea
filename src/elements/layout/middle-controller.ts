import type { ReactiveController, ReactiveElement } from 'lit';
import { FLEXIBLE_TRACK } from '../../core/grid.js';
import { SizeController } from '../../screen/size-controller.js';
import { byId } from '../../screen/tree.js';

/**
 * Finds how far the middle of a layout is from the middle of its bodies. That is half the difference between the
 * navigations on either side, which stays the same while the layout is resized.
 */
export class MiddleController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #size: SizeController;
  #offset = { across: 0, down: 0 };

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#size = new SizeController(host, { target: () => byId(host, 'bodies'), onResize: () => this.#measure() });
    host.addController(this);
  }

  /** Two tracks that meet at the middle of the layout. */
  tracks(stacked: boolean): string {
    const offset = stacked ? this.#offset.down : this.#offset.across;
    return `min(100%, 50% + ${offset}px) ${FLEXIBLE_TRACK}`;
  }

  hostUpdated(): void {
    this.#size.remeasure();
  }

  #measure(): boolean {
    const widthOf = (id: string): number => byId(this.#host, id)?.offsetWidth ?? 0;
    const heightOf = (id: string): number => byId(this.#host, id)?.offsetHeight ?? 0;
    const across = (widthOf('secondary-navigation') - widthOf('primary-navigation')) / 2;
    const down = (heightOf('bottom-navigation') - heightOf('top-navigation')) / 2;
    if (across === this.#offset.across && down === this.#offset.down) return false;
    this.#offset = { across, down };
    this.#host.requestUpdate();
    return true;
  }
}
