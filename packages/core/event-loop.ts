import { report, warnOnce } from '../util/errors.js';
import type { QEvent } from './event.js';
import { dataOf } from './object-data.js';
import type { QObject } from './object.js';

interface Application extends QObject {
  notify(receiver: QObject, event: QEvent): boolean;
}

/** The application, once there is one. Events flow without it too. */
export const loop: {
  application: Application | null;
  /** Told of each filter and receiver that has had an event, and whether that handled it. */
  watch?(event: QEvent, receiver: QObject, handled: boolean, filter?: QObject): void;
} = { application: null };

let queue: (() => void)[] = [];

/** Runs `task` once the current event is over, unless `context` has been destroyed by then. */
export function post(task: () => void, context?: object): void {
  if (queue.push(() => (context && dataOf(context).destroyed) || task()) === 1) setTimeout(runPosted);
}

/** Runs what has been posted so far. What that posts in turn waits, so the page keeps breathing. */
export function runPosted(): void {
  if (!queue.length) return;
  const tasks = queue;
  queue = [];
  for (const task of tasks) task();
}

/** Sends an event on its way, through `QApplication.notify()`. Returns whether it was handled. */
export function send(receiver: QObject, event: QEvent): boolean {
  try {
    return loop.application ? loop.application.notify(receiver, event) : event._route(receiver);
  } catch (error) {
    report(error);
    return false;
  }
}

/** An override that lacks its `return` lets handled events go on, and an async one consumes them all. */
function checked(result: boolean, object: QObject, method: string): boolean {
  if (result === undefined || (result as unknown) instanceof Promise)
    warnOnce(`${object.constructor.name}.${method}() must return true, false or super.${method}(), without async`);
  return result;
}

/** Offers an event to the filters installed on `holder`. Returns whether one consumed it. */
export function filtered(holder: QObject | null, watched: QObject, event: QEvent): boolean {
  const filters = holder && dataOf(holder).filters;
  if (!filters) return false;
  for (const filter of filters) {
    try {
      if (!dataOf(holder).filters!.includes(filter)) continue;
      const consumed = checked(filter.eventFilter(watched, event) ?? false, filter, 'eventFilter');
      loop.watch?.(event, watched, consumed, filter);
      if (consumed) return true;
    } catch (error) {
      report(error);
    }
  }
  return false;
}

/** One stop of an event: the application's filters, the receiver's, and then its `event()`. */
export function deliver(receiver: QObject, event: QEvent): boolean {
  const { application } = loop;
  const data = dataOf(receiver);
  if (data.destroyed) return false;
  if (filtered(application, receiver, event)) return true;
  if (data.filters && receiver !== application && filtered(receiver, receiver, event)) return true;
  const handled = checked(receiver.event(event), receiver, 'event');
  loop.watch?.(event, receiver, handled);
  return handled;
}
