/** `splice()` for any number of items: a spread of many would overflow the stack. */
export function insertInto<T>(array: T[], at: number, items: readonly T[]): void {
  if (items.length < 1000) return void array.splice(at, 0, ...items);
  const tail = array.splice(at);
  for (const item of items) array.push(item);
  for (const item of tail) array.push(item);
}

/** Puts `count` items before what is now at `to` in `target`, which may be the same array. */
export function moveItems<T>(array: T[], first: number, count: number, target: T[], to: number): T[] {
  const items = array.splice(first, count);
  insertInto(target, array === target && to > first ? to - count : to, items);
  return items;
}

/** The place within a few steps of one of the `hints` that `isWanted`, or -1. */
export function findNear(hints: number[], isWanted: (at: number) => unknown): number {
  for (const hint of hints) for (let at = Math.max(hint - 2, 0); at <= hint + 2; at++) if (isWanted(at)) return at;
  return -1;
}

/** Whether `count` items from `first` on lie within `length`. */
export function isSpan(first: number, count: number, length: number): boolean {
  return count > 0 && first >= 0 && first + count <= length;
}
