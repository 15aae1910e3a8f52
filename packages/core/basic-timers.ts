import { wrong } from '../util/errors.js';
import { QObject } from './object.js';
import { killTimer, startTimer } from './timer-events.js';

/** Sends an object a QTimerEvent at intervals, for its `timerEvent()`. */
export class QBasicTimer {
  #id = 0;

  start(milliseconds: number, receiver: QObject): void;
  start(milliseconds: number, type: number, receiver: QObject): void;
  start(milliseconds: number, ...rest: unknown[]): void {
    const receiver = rest.at(-1);
    if (!(receiver instanceof QObject)) wrong('the object that gets the events', receiver, 'QBasicTimer.start()');
    this.stop();
    this.#id = startTimer(receiver, milliseconds);
  }

  stop(): void {
    killTimer(this.#id);
    this.#id = 0;
  }

  isActive(): boolean {
    return this.#id > 0;
  }

  timerId(): number {
    return this.#id;
  }
}

/** A stopwatch. */
export class QElapsedTimer {
  #start = NaN;

  start(): void {
    this.#start = performance.now();
  }

  /** Returns the milliseconds that had passed. */
  restart(): number {
    const elapsed = this.elapsed();
    this.start();
    return elapsed;
  }

  /** Whole milliseconds. */
  elapsed(): number {
    return Math.floor(this.nsecsElapsed() / 1e6);
  }

  /** In nanoseconds, though no finer than the browser's clock. */
  nsecsElapsed(): number {
    return Math.round((performance.now() - this.#start) * 1e6) || 0;
  }

  /** A negative timeout never expires. */
  hasExpired(timeout: number): boolean {
    return timeout >= 0 && this.elapsed() > timeout;
  }

  isValid(): boolean {
    return !Number.isNaN(this.#start);
  }

  /** Makes it as if it had never been started. */
  invalidate(): void {
    this.#start = NaN;
  }

  msecsTo(other: QElapsedTimer): number {
    return Math.round(other.#start - this.#start);
  }
}
