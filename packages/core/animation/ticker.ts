import { inNextFrame } from '../frame-clock.js';

/** Tells of the milliseconds that pass, once a frame, between `start()` and `stop()`. */
export class Ticker {
  readonly #onTick: (milliseconds: number) => void;
  readonly #onError: () => void;
  #last: number | undefined;

  constructor(onTick: (milliseconds: number) => void, onError: () => void) {
    this.#onError = onError;
    this.#onTick = onTick;
  }

  start(): void {
    this.#last = Math.round(performance.now());
    inNextFrame(this.#tick, 'animate');
  }

  stop(): void {
    this.#last = undefined;
  }

  readonly #tick = (): void => {
    const last = this.#last;
    if (last === undefined) return;
    this.start();
    try {
      this.#onTick(this.#last! - last);
    } catch (error) {
      // Otherwise the error would come again in every frame.
      this.#onError();
      throw error;
    }
  };
}
