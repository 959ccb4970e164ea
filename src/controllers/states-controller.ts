/** An element can attach its internals only once, and may have several of these controllers. */
const statesOf = new WeakMap<HTMLElement, CustomStateSet>();

/** Keeps some of a host's custom states, which CSS selects with `:state()`. */
export class StatesController {
  readonly #states: CustomStateSet;
  #own: string[] = [];

  constructor(host: HTMLElement) {
    this.#states = statesOf.get(host) ?? host.attachInternals().states;
    statesOf.set(host, this.#states);
  }

  /** Replaces the states that were set before. What is not a name is left out. */
  set(...states: (string | false | undefined)[]): void {
    const wanted = states.filter((state) => typeof state === 'string');
    // Only states that differ are touched, since each touch restyles the host.
    for (const state of this.#own) {
      if (!wanted.includes(state)) this.#states.delete(state);
    }
    for (const state of wanted) {
      if (!this.#own.includes(state)) this.#states.add(state);
    }
    this.#own = wanted;
  }
}
