import { Signal } from '../core/signal.js';
import { wrong } from '../util/errors.js';

/** A list of a signal's emissions, each the array of its arguments. */
export class QSignalSpy<Args extends unknown[]> extends Array<Args> {
  /** `map()`, `slice()` and the like give plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  readonly #signal: Signal<Args>;

  constructor(signal: Signal<Args>) {
    super();
    this.#signal = signal instanceof Signal ? signal : wrong('a signal, such as button.clicked', signal, 'QSignalSpy');
    signal.connect((...args) => this.push(args));
  }

  count(): number {
    return this.length;
  }

  isEmpty(): boolean {
    return !this.length;
  }

  takeFirst(): Args | undefined {
    return this.shift();
  }

  takeLast(): Args | undefined {
    return this.pop();
  }

  clear(): void {
    this.length = 0;
  }

  /** Resolves with whether the signal is emitted again within the time. */
  wait(milliseconds = 5000): Promise<boolean> {
    return new Promise((resolve) => {
      const finish = (emitted: boolean): void => {
        clearTimeout(timer);
        connection.disconnect();
        resolve(emitted);
      };
      const timer = setTimeout(finish, milliseconds, false);
      const connection = this.#signal.connect(() => finish(true));
    });
  }
}
