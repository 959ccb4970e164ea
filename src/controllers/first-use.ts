/**
 * A module that few pages need, and that loads when one does. If it cannot be loaded, the page goes on without that
 * behaviour. The single-file builds have every such module in them.
 */
export class FirstUse<Module> {
  /** Every one that has been declared, so that the setup file for unit tests can load them ahead. */
  static readonly declared: FirstUse<unknown>[] = [];

  readonly #import: () => Promise<Module>;
  #loading?: Promise<void>;
  #module?: Module;

  /** @param importModule As in `() => import('./scroll-restorer.js')`. */
  constructor(importModule: () => Promise<Module>) {
    this.#import = importModule;
    FirstUse.declared.push(this);
  }

  /** The module, once it has come. */
  get module(): Module | undefined {
    return this.#module;
  }

  /** Calls `use` with the module, at once if it has come before, unless the signal aborts first. */
  whenLoaded(signal: AbortSignal, use: (module: Module) => void): void {
    const useIfWanted = (): void => {
      if (this.#module && !signal.aborted) use(this.#module);
    };
    if (this.#module) useIfWanted();
    else void this.load().then(useIfWanted);
  }

  /** Never rejects. */
  load(): Promise<void> {
    this.#loading ??= this.#fetch();
    return this.#loading;
  }

  async #fetch(): Promise<void> {
    try {
      this.#module = await this.#import();
    } catch (error) {
      console.warn('adaptive-scaffold: a part of the kit could not be loaded, so the page goes on without it.', error);
    }
  }
}
