import type { ReactiveElement } from 'lit';
import { DESTINATION_HEIGHT } from '../../core/measures.js';
import { SizeController } from '../../screen/size-controller.js';
import { byId } from '../../screen/tree.js';

/** Through less than this, nobody could make their way along a list. */
const MIN_ROOM = 2 * DESTINATION_HEIGHT;

const BOXES = ['navigation', 'header', 'footer'];

/** Decides whether a navigation's header and footer stay put: they do while they leave its destinations room. */
export class EdgesController {
  readonly #host: ReactiveElement;
  readonly #hasEdges: () => boolean;
  #leaveRoom = true;

  /** @param hasEdges Whether a header or footer shows. */
  constructor(host: ReactiveElement, hasEdges: () => boolean) {
    this.#host = host;
    this.#hasEdges = hasEdges;
    for (const id of BOXES) {
      new SizeController(host, { target: () => (hasEdges() ? byId(host, id) : null), onResize: this.#onResize });
    }
  }

  get arePinned(): boolean {
    return this.#leaveRoom && this.#hasEdges();
  }

  readonly #onResize = (): boolean => {
    const [whole, header, footer] = BOXES.map((id) => byId(this.#host, id)?.offsetHeight ?? 0);
    const leaveRoom = whole - header - footer >= MIN_ROOM;
    if (whole === 0 || leaveRoom === this.#leaveRoom) return false;
    this.#leaveRoom = leaveRoom;
    this.#host.requestUpdate();
    return true;
  };
}
