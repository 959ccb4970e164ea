import type { ReactiveElement } from 'lit';
import { DESTINATION_HEIGHT } from '../../core/measures.js';
import { SizeController } from '../../screen/size-controller.js';
import { byId } from '../../screen/tree.js';

/** Through less than this, nobody could make their way along a list. */
const MIN_ROOM = 2 * DESTINATION_HEIGHT;

const BOXES = ['navigation', 'header', 'footer'];

/** Measures whether a navigation's header and footer would leave its destinations room, if they stayed put. */
export class HeaderFooterRoom {
  isEnough = true;

  readonly #host: ReactiveElement;

  /** @param hasHeaderOrFooter Whether a header or footer shows. */
  constructor(host: ReactiveElement, hasHeaderOrFooter: () => boolean) {
    this.#host = host;
    for (const id of BOXES) {
      new SizeController(host, {
        target: () => (hasHeaderOrFooter() ? byId(host, id) : null),
        onResize: this.#onResize,
      });
    }
  }

  readonly #onResize = (): boolean => {
    const [whole, header, footer] = BOXES.map((id) => byId(this.#host, id)?.offsetHeight ?? 0);
    const isEnough = whole - header - footer >= MIN_ROOM;
    if (whole === 0 || isEnough === this.isEnough) return false;
    this.isEnough = isEnough;
    this.#host.requestUpdate();
    return true;
  };
}
