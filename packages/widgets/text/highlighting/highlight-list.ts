import type { Highlight } from '../document/block-tree.js';
import { type Format, PLAIN, sameFormat } from '../document/format.js';

const endOf = ({ start, length }: Highlight): number => start + length;

/** The formats of one block while it is being highlighted. They are in order, and a later one replaces what it covers. */
export class HighlightList {
  readonly #list: Highlight[] = [];

  formatAt(position: number): Format {
    const found = this.#list[this.#firstEndingAfter(position)];
    return found && found.start <= position ? found.format : PLAIN;
  }

  set(start: number, end: number, format: Format): void {
    const list = this.#list;
    const added = { start, length: end - start, format };
    if (!list.length || endOf(list[list.length - 1]) <= start) return void list.push(added);
    const first = this.#firstEndingAfter(start);
    let past = first;
    while (past < list.length && list[past].start < end) past++;
    const pieces = [added];
    if (past > first) {
      const [head, tail] = [list[first], list[past - 1]];
      if (head.start < start) pieces.unshift({ start: head.start, length: start - head.start, format: head.format });
      if (endOf(tail) > end) pieces.push({ start: end, length: endOf(tail) - end, format: tail.format });
    }
    list.splice(first, past - first, ...pieces);
  }

  /** Without the empty formats, and with equal neighbours joined. */
  result(): Highlight[] | undefined {
    const joined: Highlight[] = [];
    for (const each of this.#list) {
      if (!each.format.size) continue;
      const last = joined.at(-1);
      if (!last || endOf(last) < each.start || !sameFormat(last.format, each.format)) joined.push(each);
      else joined[joined.length - 1] = { start: last.start, length: last.length + each.length, format: last.format };
    }
    // A copy has no spare capacity, which counts in a long document.
    return joined.length ? joined.slice() : undefined;
  }

  #firstEndingAfter(position: number): number {
    let [low, high] = [0, this.#list.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (endOf(this.#list[middle]) > position) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

export function sameHighlights(a: readonly Highlight[] = [], b: readonly Highlight[] = []): boolean {
  return (
    a.length === b.length &&
    a.every(
      (each, at) => each.start === b[at].start && each.length === b[at].length && sameFormat(each.format, b[at].format),
    )
  );
}
