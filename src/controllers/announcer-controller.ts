import { settled } from './settled.js';

/** Fires one of a host's `…-change` events, whenever what it tells of differs from before. The first value is no change. */
export class AnnouncerController<Detail> {
  readonly #host: Element;
  readonly #type: string;
  readonly #summarise: (detail: Detail) => string;
  #last?: string;

  /** @param summarise Gives the same text for details that mean the same. */
  constructor(host: Element, type: string, summarise: (detail: Detail) => string = JSON.stringify) {
    this.#host = host;
    this.#type = type;
    this.#summarise = summarise;
  }

  /** Returns whether an event is coming. It waits for every element, so that listeners find the finished layout. */
  announce(detail: Detail): boolean {
    const summary = this.#summarise(detail);
    const changed = this.#last !== undefined && summary !== this.#last;
    this.#last = summary;
    if (changed) void settled().then(() => this.#host.dispatchEvent(new CustomEvent(this.#type, { detail })));
    return changed;
  }
}
