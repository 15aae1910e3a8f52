/** A run of `count` items of one size, and exceptions. Only the exceptions take memory. */
export class Ruler {
  #count = 0;
  #unit: number;
  #items: number[] = [];
  #sizes: number[] = [];
  /** Where each exception ends. The first `#summed` are up to date. */
  #ends: number[] = [];
  #summed = 0;

  constructor(unit: number) {
    this.#unit = unit;
  }

  get count(): number {
    return this.#count;
  }

  get unit(): number {
    return this.#unit;
  }

  get length(): number {
    return this.position(this.#count);
  }

  /** Starts afresh, with no exceptions. */
  reset(count: number, unit = this.#unit): void {
    this.#count = count;
    this.#unit = unit;
    this.#items.length = this.#sizes.length = this.#summed = 0;
  }

  /** The items from `first` to `last` that have a size of their own. */
  exceptions(first = 0, last = Infinity): number[] {
    return this.#items.slice(this.#before(first), this.#before(last + 1));
  }

  size(item: number): number {
    const at = this.#before(item);
    return this.#items[at] === item ? this.#sizes[at] : this.#unit;
  }

  set(item: number, size: number): void {
    if (size === this.size(item)) return;
    const at = this.#before(item);
    const old = Number(this.#items[at] === item);
    const isException = size !== this.#unit;
    this.#items.splice(at, old, ...(isException ? [item] : []));
    this.#sizes.splice(at, old, ...(isException ? [size] : []));
    this.#summed = Math.min(this.#summed, at);
  }

  position(item: number): number {
    const known = this.#before(item);
    for (; this.#summed < known; this.#summed++) {
      const at = this.#summed;
      this.#ends[at] = this.#after(at, this.#items[at]) + this.#sizes[at];
    }
    return this.#after(known, item);
  }

  /** The item at a position, or -1. */
  at(position: number): number {
    if (!(position >= 0 && position < this.length)) return -1;
    const passed = countBelow(this.#ends, this.#before(this.#count), position + 0.01);
    const from = passed ? this.#items[passed - 1] + 1 : 0;
    const plain = Math.floor((position - this.position(from)) / this.#unit);
    return Math.min(from + plain, this.#items[passed] ?? Infinity);
  }

  /** The item that is nearest to a position. -1 only where nothing has a size. */
  nearest(position: number): number {
    return this.at(Math.max(0, Math.min(position, this.length - 1)));
  }

  /** The next item with a size, forwards (1) or backwards (-1), or -1. */
  step(item: number, direction: number): number {
    return this.at(direction > 0 ? this.position(item + 1) : this.position(item) - 1);
  }

  /** The position of an item that follows `known` exceptions. */
  #after(known: number, item: number): number {
    return known ? this.#ends[known - 1] + (item - this.#items[known - 1] - 1) * this.#unit : item * this.#unit;
  }

  #before(item: number): number {
    return countBelow(this.#items, this.#items.length, item);
  }
}

/** How many of the first `length` sorted values are less than `limit`. */
function countBelow(values: number[], length: number, limit: number): number {
  let low = 0;
  while (low < length) {
    const middle = (low + length) >> 1;
    if (values[middle] < limit) low = middle + 1;
    else length = middle;
  }
  return low;
}

/** The rows or columns of a view, in pixels and in the order shown. `steps` counts those that are not hidden. */
export class Track extends Ruler {
  readonly steps = new Ruler(1);

  override reset(count: number, unit?: number): void {
    super.reset(count, unit);
    this.steps.reset(count);
  }

  override set(item: number, size: number): void {
    super.set(item, size);
    this.steps.set(item, size && 1);
  }

  /** The items that show between two positions. */
  within(start: number, length: number): number[] {
    const items = [];
    for (let item = this.at(start); item >= 0 && this.position(item) < start + length; item = this.step(item, 1)) {
      items.push(item);
    }
    return items;
  }
}

export type Area = readonly [top: number, left: number, bottom: number, right: number];
/** The first and the last of neighbouring rows or columns. */
export type Run = [first: number, last: number];
