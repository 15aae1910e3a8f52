import { wrong } from '../util/errors.js';
import { QObject } from './object.js';

declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

/** Blocks an object's signals until `unblock()`, or with `using` until the end of the block. */
export class QSignalBlocker {
  static {
    // Compilers that translate `using` for older browsers fall back on this symbol.
    Object.defineProperty(this.prototype, Symbol.dispose ?? Symbol.for('Symbol.dispose'), {
      value(this: QSignalBlocker) {
        if (this.#isBlocking) this.unblock();
      },
    });
  }

  #object: QObject | null;
  #before: boolean;
  #isBlocking = true;

  constructor(object: QObject | null) {
    if (object !== null && !(object instanceof QObject)) wrong('a QObject', object, 'QSignalBlocker');
    this.#object = object;
    this.#before = object?.blockSignals(true) ?? false;
  }

  /** Gives the object back the state that it had before. */
  unblock(): void {
    this.#object?.blockSignals(this.#before);
    this.#isBlocking = false;
  }

  reblock(): void {
    this.#object?.blockSignals(true);
    this.#isBlocking = true;
  }

  /** Leaves the object as it is now, for good. */
  dismiss(): void {
    this.#object = null;
  }
}

export interface QSignalBlocker {
  [Symbol.dispose](): void;
}
