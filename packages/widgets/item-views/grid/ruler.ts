import { bisect } from '../../../models/list-order.js';
import { SparseList } from './sparse-list.js';

/** A run of `count` items of one size, and exceptions. Only the exceptions take memory. */
export class Ruler {
  #count = 0;
  #unit: number;
  #sizes = new SparseList<number>();
  /** What all the exceptions add to the length. */
  #excess = 0;
  /** What the first none, one, two and so on add. It is filled as far as it has been needed. */
  #excesses = [0];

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
    return this.#count * this.#unit + this.#excess;
  }

  /** Starts afresh, with no exceptions. */
  reset(count: number, unit = this.#unit): void {
    this.#count = count;
    this.#unit = unit;
    this.#sizes = new SparseList();
    this.#excess = 0;
    this.#excesses = [0];
  }

  /** Follows `count` items that have come at `first`, or have gone if it is negative. */
  shift(first: number, count: number): void {
    this.#count += count;
    for (const size of this.#sizes.shift(first, count)) this.#grow(first, this.#unit - size);
  }

  /** The items from `first` to `last` that have a size of their own. */
  exceptions(first = 0, last = Infinity): number[] {
    const sizes = this.#sizes;
    const start = sizes.countBefore(first);
    return Array.from({ length: sizes.countBefore(last + 1) - start }, (_, at) => sizes.itemAt(start + at));
  }

  size(item: number): number {
    return this.#sizes.get(item) ?? this.#unit;
  }

  set(item: number, size: number): void {
    const growth = size - this.size(item);
    if (!growth) return;
    this.#sizes.set(item, size === this.#unit ? undefined : size);
    this.#grow(item, growth);
  }

  position(item: number): number {
    return item * this.#unit + this.#excessOf(this.#sizes.countBefore(item));
  }

  /** The item at a position, or -1. */
  at(position: number): number {
    if (!(position >= 0 && position < this.length)) return -1;
    const [sizes, unit] = [this.#sizes, this.#unit];
    const endOf = (at: number): number => (sizes.itemAt(at) + 1) * unit + this.#excessOf(at + 1);
    const passed = bisect(sizes.values, (_, at) => endOf(at) >= position + 0.01);
    const plain = Math.floor((position - this.#excessOf(passed)) / unit);
    return passed < sizes.values.length ? Math.min(plain, sizes.itemAt(passed)) : plain;
  }

  /** The item that is nearest to a position. -1 only where nothing has a size. */
  nearest(position: number): number {
    return this.at(Math.max(0, Math.min(position, this.length - 1)));
  }

  /** The next item with a size, forwards (1) or backwards (-1), or -1. */
  step(item: number, direction: number): number {
    return this.at(direction > 0 ? this.position(item + 1) : this.position(item) - 1);
  }

  #grow(item: number, growth: number): void {
    this.#excess += growth;
    this.#excesses.length = Math.min(this.#excesses.length, this.#sizes.countBefore(item) + 1);
  }

  #excessOf(exceptions: number): number {
    const sums = this.#excesses;
    for (let at = sums.length - 1; at < exceptions; at++) sums.push(sums[at] + this.#sizes.values[at] - this.#unit);
    return sums[exceptions];
  }
}

/** The rows or columns of a view, in pixels and in the order shown. `steps` counts those that are not hidden. */
export class Track extends Ruler {
  readonly steps = new Ruler(1);
  /** How many of the first and of the last items are pinned. */
  pinned = [0, 0];

  override reset(count: number, unit?: number): void {
    super.reset(count, unit);
    this.steps.reset(count);
  }

  override shift(first: number, count: number): void {
    super.shift(first, count);
    this.steps.shift(first, count);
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
