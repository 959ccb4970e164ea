/** Work that is done once before the next frame, however often it is asked for. */
export class FrameTask {
  readonly #work: () => void;
  #request?: number;

  constructor(work: () => void) {
    this.#work = work;
  }

  readonly schedule = (): void => {
    this.#request ??= requestAnimationFrame(() => {
      this.#request = undefined;
      this.#work();
    });
  };

  cancel(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
  }
}
