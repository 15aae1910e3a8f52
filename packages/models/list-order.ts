import * as Qt from '../core/qt.js';
import { keyLess, type SortKey } from './values.js';

export type Less<T> = (a: T, b: T) => boolean;

/** Sorts in place. Ties keep their order in both directions, as in Qt. */
export function sortBy<T>(items: T[], less: Less<T>, order: Qt.SortOrder): T[] {
  const sign = order === Qt.SortOrder.DescendingOrder ? -1 : 1;
  return items.sort((a, b) => (less(a, b) ? -sign : less(b, a) ? sign : 0));
}

/** The positions of `keys`, in the order of the keys. A merge sort, which asks `less` once where `sort()` asks twice. */
export function orderOf(keys: readonly SortKey[], order: Qt.SortOrder, less: Less<SortKey> = keyLess): number[] {
  const { length } = keys;
  let from = keys.map((_, at) => at);
  let to = from.slice();
  // The keys move with their positions, so that they are read in sequence.
  let [fromKeys, toKeys] = [keys.slice(), keys.slice()];
  for (let width = 1; width < length; width *= 2) {
    for (let at = 0; at < length;) {
      const middle = Math.min(at + width, length);
      const end = Math.min(middle + width, length);
      for (let left = at, right = middle; at < end; at++) {
        const takesRight =
          left === middle ||
          (right < end && (order ? less(fromKeys[left], fromKeys[right]) : less(fromKeys[right], fromKeys[left])));
        const next = takesRight ? right++ : left++;
        to[at] = from[next];
        toKeys[at] = fromKeys[next];
      }
    }
    [from, to, fromKeys, toKeys] = [to, from, toKeys, fromKeys];
  }
  return from;
}

/** From old position to new, given the old positions in their new order. */
export function inverse(positions: readonly number[], length = positions.length): Int32Array {
  const result = new Int32Array(length).fill(-1);
  for (let at = 0; at < positions.length; at++) result[positions[at]] = at;
  return result;
}

/** The first position from `low` on whose item `isAfter`, in a list where those come last. */
export function bisect<T>(
  items: readonly T[],
  isAfter: (item: T, at: number) => boolean,
  low = 0,
  high = items.length,
): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isAfter(items[middle], middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
