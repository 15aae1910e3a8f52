import { report } from './errors.js';

/** After so many failures in a row, only a new use or the network's return asks again. */
const MAX_RETRIES = 6;

/** A module that loads on first use, and is asked for again after a failed load. */
export class OnDemand<T> {
  readonly #import: () => Promise<T>;
  readonly #waiting: ((module: T) => unknown)[] = [];
  #module: T | undefined;
  #loading: Promise<T> | undefined;
  #failures = 0;
  #failedUrl: string | undefined;

  constructor(load: () => Promise<T>) {
    this.#import = load;
  }

  /** The module, once it has loaded. */
  get module(): T | undefined {
    return this.#module;
  }

  /** Hands over a module that has been imported in the ordinary way. */
  provide(module: T): void {
    this.#module = module;
    for (const action of this.#waiting.splice(0)) Promise.resolve(module).then(action).catch(report);
  }

  /** Rejects if this attempt fails. */
  load(): Promise<T> {
    return (this.#loading ??= this.#attempt());
  }

  /** Calls `action` now if the module has loaded, and else as soon as it has. A failed load drops the action. */
  use(action: (module: T) => unknown): void {
    if (this.#module) action(this.#module);
    else this.load().then(action).catch(report);
  }

  /** Like `use()`, for what the page must not stay without: the action waits while the load is tried again. */
  need(action: (module: T) => unknown): void {
    if (this.#module) return void action(this.#module);
    this.#waiting.push(action);
    if (!this.#loading || this.#waiting.length === 1) this.load().catch(report);
  }

  async #attempt(): Promise<T> {
    try {
      const module = await this.#import().catch((error: unknown) => {
        if (!this.#failedUrl) throw error;
        // Chromium remembers that an address has failed, so it is given another for the same file.
        return import(
          /* @vite-ignore */ /* webpackIgnore: true */ `${this.#failedUrl}#${this.#failures}`
        ) as Promise<T>;
      });
      this.provide(module);
      return module;
    } catch (error) {
      this.#loading = undefined;
      this.#failedUrl ??= /dynamically imported module: (http\S+)/.exec(String(error))?.[1];
      const retry = (): unknown => this.#waiting.length && this.load().catch(() => {});
      if (this.#failures++ < MAX_RETRIES) setTimeout(retry, 125 * 2 ** this.#failures);
      else addEventListener('online', retry, { once: true });
      throw error;
    }
  }
}
