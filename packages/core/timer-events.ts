// The timers of `QObject.startTimer()`.
import { wrong } from '../util/errors.js';
import { send } from './event-loop.js';
import { EventType } from './event-type.js';
import { QEvent } from './event.js';
import { dataOf, onDestroyed } from './object-data.js';
import type { QObject } from './object.js';

/** A timer of `startTimer()` or a QBasicTimer has run out. */
export class QTimerEvent extends QEvent {
  readonly #id: number;

  constructor(timerId: number) {
    super(EventType.Timer);
    this.#id = timerId;
  }

  timerId(): number {
    return this.#id;
  }
}

const stoppers = new Map<number, () => void>();
let lastId = 0;

export function nextTimerId(): number {
  return ++lastId;
}

export function startTimer(object: QObject, interval: number): number {
  if (!(interval >= 0 && interval < 2 ** 31)) wrong('milliseconds', interval, 'startTimer()');
  const id = nextTimerId();
  const handle = setInterval(() => send(object, new QTimerEvent(id)), interval);
  const stop = (): void => {
    clearInterval(handle);
    stoppers.delete(id);
    dataOf(object).cleanups!.delete(stop);
  };
  stoppers.set(id, stop);
  onDestroyed(object, stop);
  return id;
}

export function killTimer(id: number): void {
  stoppers.get(id)?.();
}
