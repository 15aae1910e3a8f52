import * as Qt from '../core/qt.js';
import { keyLess, type SortKey } from './values.js';

export type Less<T> = (a: T, b: T) => boolean;

/** Sorts in place. Ties keep their order in both directions, as in Qt. */
export function sortBy<T>(items: T[], less: Less<T>, order: Qt.SortOrder): T[] {
  const sign = order === Qt.SortOrder.DescendingOrder ? -1 : 1;
  return items.sort((a, b) => (less(a, b) ? -sign : less(b, a) ? sign : 0));
}

/** The positions of `keys`, in the order of the keys. */
export function orderOf(keys: readonly SortKey[], order: Qt.SortOrder, less: Less<SortKey> = keyLess): number[] {
  return sortBy(
    keys.map((_, at) => at),
    (a, b) => less(keys[a], keys[b]),
    order,
  );
}

/** From old position to new, given the old positions in their new order. */
export function inverse(positions: readonly number[], length = positions.length): Int32Array {
  const result = new Int32Array(length).fill(-1);
  for (let at = 0; at < positions.length; at++) result[positions[at]] = at;
  return result;
}

/** The first position from `low` on whose item `isAfter`, in a list where those come last. */
export function bisect<T>(items: readonly T[], isAfter: (item: T) => boolean, low = 0): number {
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (isAfter(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
