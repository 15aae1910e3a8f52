import type { QObject } from './object.js';

/**
 * What every QObject carries. It lives beside the object because elements are QObjects too,
 * without descending from the class, and because a plain element can be a parent.
 */
export class ObjectData {
  /** The parent given in code. A child widget's is found in the DOM instead. */
  parent: object | null = null;
  children: Set<QObject> | undefined;
  /** Newest first. Replaced, never changed in place, so that a delivery can go on over it. */
  filters: readonly QObject[] | undefined;
  /** Declared properties that have been set, and signals that have been asked for. */
  values: Record<string, unknown> = {};
  dynamic: Map<string, unknown> | undefined;
  /** Run when the object is destroyed. */
  cleanups: Set<() => void> | undefined;
  blocked = false;
  destroyed = false;
}

const DATA = Symbol();

export function dataOf(object: object): ObjectData {
  return ((object as { [DATA]?: ObjectData })[DATA] ??= new ObjectData());
}

export function onDestroyed(object: object, cleanup: () => void): void {
  (dataOf(object).cleanups ??= new Set()).add(cleanup);
}

/** Whether the object has been destroyed, by `deleteLater()`, by `destroy()` or with its parent. */
export function isDestroyed(object: QObject): boolean {
  return dataOf(object).destroyed;
}

/** Lets the declarative layer see whose properties are read, and when they may have changed or surely have. */
export const propertyWatch: { read?(object: QObject): void; changed?(object: QObject, settled?: boolean): void } = {};
