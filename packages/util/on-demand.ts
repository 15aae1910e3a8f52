import { report } from './errors.js';

/** A module that loads on first use. A use after a failed load asks for it again. */
export class OnDemand<T> {
  readonly #load: () => Promise<T>;
  #module: T | undefined;

  constructor(load: () => Promise<T>) {
    this.#load = load;
  }

  /** The module, once it has loaded. */
  get module(): T | undefined {
    return this.#module;
  }

  /** Hands over a module that has been imported in the ordinary way. */
  provide(module: T): void {
    this.#module = module;
  }

  /** Calls `action` now if the module has loaded, and else as soon as it has. */
  use(action: (module: T) => unknown): void {
    if (this.#module) action(this.#module);
    else
      this.#load()
        .then((module) => action((this.#module = module)))
        .catch(report);
  }
}
