// Records of nested data, to compare it with later and to put it back.
import { isData, isObject, reactive } from './state.js';

type Data = Record<string, unknown>;

/** A value, and what each object within it held. The objects are not copied, so that they keep their identity. */
export interface Snapshot {
  value: unknown;
  contents: Map<unknown, Data>;
  /** How many values there are within it. */
  size: number;
}

/** Identical, or equal as dates or as values such as a QSize. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor) return false;
  return a instanceof Date ? +a === +b : typeof a.equals === 'function' && !!a.equals(b);
}

/** It reads everything within the value, so an effect that takes one follows every change there. */
export function snapshotOf(value: unknown): Snapshot {
  const contents = new Map<unknown, Data>();
  const waiting = [value];
  for (const each of waiting) {
    if (!isData(each) || contents.has(each)) continue;
    const held: Data = Array.isArray(each) ? { ...each, length: each.length } : { ...each };
    contents.set(each, held);
    for (const inner of Object.values(held)) waiting.push(inner);
  }
  return { value, contents, size: waiting.length };
}

export function areEqual(first: Snapshot | undefined, second: Snapshot | undefined): boolean {
  const met = new Map<unknown, Set<unknown>>();
  const pairs = [[first?.value, second?.value]];
  for (const [a, b] of pairs) {
    const [left, right] = [first?.contents.get(a), second?.contents.get(b)];
    if (!left || !right) {
      if (!isSame(a, b)) return false;
    } else if (!met.get(a)?.has(b)) {
      met.set(a, (met.get(a) ?? new Set()).add(b));
      for (const key of Object.keys({ ...left, ...right })) pairs.push([left[key], right[key]]);
    }
  }
  return true;
}

/** Puts back what the objects held, and returns the value. */
export function restore({ value, contents }: Snapshot): unknown {
  for (const [object, held] of contents) {
    const data = reactive(object as Data);
    for (const key of Object.keys(data)) if (!Object.hasOwn(held, key)) Reflect.deleteProperty(data, key);
    for (const [key, inner] of Object.entries(held)) Reflect.set(data, key, inner);
  }
  return value;
}
