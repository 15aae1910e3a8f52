export type BlockRange = [first: number, last: number];

/** Past this many, ranges are joined, so that following an edit stays cheap. */
const MOST_RANGES = 32;

/** A set of block numbers that follows its blocks through edits. It may grow to hold more than was added. */
export class BlockRanges {
  #ranges: BlockRange[] = [];

  get first(): BlockRange | undefined {
    return this.#ranges[0];
  }

  add(first: number, last: number): void {
    const ranges: BlockRange[] = [];
    for (const range of this.#ranges) {
      if (range[1] < first - 1 || range[0] > last + 1) ranges.push(range);
      else [first, last] = [Math.min(first, range[0]), Math.max(last, range[1])];
    }
    ranges.push([first, last]);
    ranges.sort((a, b) => a[0] - b[0]);
    if (ranges.length > MOST_RANGES) {
      const gaps = ranges.slice(1).map(([start], at) => start - ranges[at][1]);
      const at = gaps.indexOf(Math.min(...gaps));
      ranges.splice(at, 2, [ranges[at][0], ranges[at + 1][1]]);
    }
    this.#ranges = ranges;
  }

  takeFirst(): BlockRange | undefined {
    return this.#ranges.shift();
  }

  takeAll(): BlockRange[] {
    return this.#ranges.splice(0);
  }

  /** The part of a range from the first to the last of its blocks that are in the set. */
  within(first: number, last: number): BlockRange | undefined {
    const met = this.#ranges.filter((range) => range[0] <= last && range[1] >= first);
    return met.length ? [Math.max(first, met[0][0]), Math.min(last, met.at(-1)![1])] : undefined;
  }

  /** After the block `number`, `removed` blocks have given way to `added` others. */
  follow(number: number, removed: number, added: number): void {
    if (removed === added) return;
    const moved = (each: number): number =>
      each > number + removed ? each + added - removed : Math.min(each, number + added);
    for (const [first, last] of this.takeAll()) this.add(moved(first), moved(last));
  }
}
