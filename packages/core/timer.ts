import { wrong } from '../util/errors.js';
import { bool, int, type Members, oneOf, readOnly, signal } from './members.js';
import { declareBuiltIn } from './meta.js';
import { onDestroyed } from './object-data.js';
import { destroy, QObject } from './object.js';
import type { Slot } from './signal.js';
import * as Qt from './qt.js';
import { nextTimerId } from './timer-events.js';

/** Browsers fire a longer delay at once. */
const LONGEST = 2 ** 31 - 1;

const members = {
  /** Milliseconds. Changing it restarts a running timer. */
  interval: int(),
  /** Whether it stops after its first timeout. */
  singleShot: bool(false, 'isSingleShot'),
  active: readOnly<boolean, 'isActive'>('isActive'),
  /** Milliseconds until the next timeout, or -1 when stopped. */
  remainingTime: readOnly<number>(),
  /** A hint: browsers have one kind of timer. */
  timerType: oneOf(Qt.TimerType, Qt.TimerType.CoarseTimer),
  timeout: signal(),
};

export interface QTimer extends Members<typeof members> {}

/** Emits `timeout` once or at intervals. */
export class QTimer extends QObject {
  static {
    declareBuiltIn(this, 'QTimer', members, {
      interval() {
        if (this.active) this.start();
      },
    });
  }

  static singleShot(milliseconds: number, slot: Slot): void;
  /** The slot is not called if `context` has been destroyed by then. */
  static singleShot(milliseconds: number, context: QObject, slot: Slot): void;
  static singleShot(milliseconds: number, ...target: [Slot] | [QObject, Slot]): void {
    const timer = new QTimer();
    timer.timeout.connect(...(target as [Slot]));
    timer.timeout.connect(() => destroy(timer));
    timer.start(milliseconds);
  }

  #handle: ReturnType<typeof setTimeout> | undefined;
  #due = 0;
  #id = 0;

  constructor(parent?: QObject | null) {
    super(parent);
    onDestroyed(this, () => this.stop());
  }

  get active(): boolean {
    return this.#handle !== undefined;
  }

  /** Milliseconds until the next timeout, or -1 while it is stopped. */
  get remainingTime(): number {
    return this.active ? Math.max(0, Math.round(this.#due - performance.now())) : -1;
  }

  /** No other running timer has it. It is 0 while the timer is stopped. */
  id(): number {
    return this.active ? this.#id : 0;
  }

  /** `id()`, but -1 while the timer is stopped. */
  timerId(): number {
    return this.id() || -1;
  }

  /** Starts the timer afresh. */
  start(interval = this.interval): void {
    if (!(interval >= 0 && interval <= LONGEST)) wrong(`0 to ${LONGEST} milliseconds`, interval, 'QTimer.start()');
    this.stop();
    this.interval = interval;
    this.#id = nextTimerId();
    this.#schedule(performance.now() + interval);
  }

  stop(): void {
    clearTimeout(this.#handle);
    this.#handle = undefined;
  }

  /** Counts from when the last timeout was due, so that lateness does not add up. */
  #schedule(due: number): void {
    this.#due = due;
    this.#handle = setTimeout(
      () => {
        const next = due + this.interval;
        this.stop();
        if (!this.singleShot) this.#schedule(next > performance.now() ? next : performance.now() + this.interval);
        this.timeout.emit();
      },
      Math.ceil(due - performance.now()),
    );
  }
}
