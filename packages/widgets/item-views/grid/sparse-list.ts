import { bisect } from '../../../models/list-order.js';

/** Values for a few of many numbered items, in order. Renumbering them costs only the distance from the last time. */
export class SparseList<T> {
  readonly values: T[] = [];
  readonly #items: number[] = [];
  /** The numbers from this place on have yet to grow by `#pending`. */
  #pendingFrom = 0;
  #pending = 0;

  /** The number of the item whose value is `values[at]`. */
  itemAt(at: number): number {
    return this.#items[at] + (at < this.#pendingFrom ? 0 : this.#pending);
  }

  /** How many items before this one have a value. */
  countBefore(item: number): number {
    return bisect(this.#items, (_, at) => this.itemAt(at) >= item);
  }

  entries(): [item: number, value: T][] {
    return this.values.map((value, at) => [this.itemAt(at), value]);
  }

  get(item: number): T | undefined {
    const at = this.countBefore(item);
    return this.itemAt(at) === item ? this.values[at] : undefined;
  }

  /** Undefined takes the item's value out. */
  set(item: number, value: T | undefined): void {
    const at = this.countBefore(item);
    const old = Number(this.itemAt(at) === item);
    const added = value === undefined ? [] : [value];
    this.#settle(at);
    this.values.splice(at, old, ...added);
    this.#items.splice(at, old, ...added.map(() => item - this.#pending));
  }

  /** Follows `count` items that have come at `first`, or have gone if it is negative. Returns the values that went. */
  shift(first: number, count: number): T[] {
    const at = this.countBefore(first);
    const gone = count < 0 ? this.countBefore(first - count) - at : 0;
    this.#settle(at);
    this.#pending += count;
    this.#items.splice(at, gone);
    return this.values.splice(at, gone);
  }

  #settle(upTo: number): void {
    while (this.#pending && this.#pendingFrom < upTo) this.#items[this.#pendingFrom++] += this.#pending;
    while (this.#pending && this.#pendingFrom > upTo) this.#items[--this.#pendingFrom] -= this.#pending;
    this.#pendingFrom = upTo;
  }
}
