import { insertInto } from './arrays.js';
import { inverse } from './list-order.js';
import type { Axis } from './model-change.js';
import type { QModelIndex } from './model-index.js';

/** The rows, or the columns, that a proxy shows of one parent: their numbers in the source, in the proxy's order. */
export class Lines {
  shown: number[];
  /** How many the source has. */
  total: number;
  #places: Int32Array | undefined;

  constructor(shown: number[], total: number) {
    this.shown = shown;
    this.total = total;
  }

  /** Where the proxy shows a line of the source, or -1. */
  placeOf(line: number): number {
    return (this.#places ??= inverse(this.shown, this.total))[line] ?? -1;
  }

  replace(shown: number[]): void {
    this.shown = shown;
    this.#places = undefined;
  }

  splice(at: number, count: number, lines: readonly number[] = []): void {
    this.shown.splice(at, count);
    insertInto(this.shown, at, lines);
    this.#places = undefined;
  }

  /** Follows an insertion into the source, or with a negative count a removal of lines that are no longer shown. */
  shift(first: number, count: number): void {
    const { shown } = this;
    if (first < this.total) for (let at = 0; at < shown.length; at++) if (shown[at] >= first) shown[at] += count;
    this.total += count;
    this.#places = undefined;
  }
}

/** What a proxy shows of one parent of the source. It is the internal pointer of the indexes under that parent. */
export class Mapping {
  readonly parent: Mapping | null;
  readonly row: Lines;
  readonly column: Lines;
  source: QModelIndex;
  #children: Map<number, Mapping> | undefined;

  constructor(parent: Mapping | null, source: QModelIndex, row: Lines, column: Lines) {
    this.parent = parent;
    this.source = source;
    this.row = row;
    this.column = column;
    if (parent) (parent.#children ??= new Map()).set(keyOf(source), this);
  }

  child(source: QModelIndex): Mapping | undefined {
    return this.#children?.get(keyOf(source));
  }

  /** Itself and the mappings below it, parents first. */
  all(): Mapping[] {
    const found: Mapping[] = [this];
    for (const each of found) each.#children?.forEach((child) => found.push(child));
    return found;
  }

  /** Forgets the mappings under lines that are no longer shown. */
  prune(axis: Axis): void {
    this.#children?.forEach((child, key, all) => this[axis].placeOf(child.source[axis]()) < 0 && all.delete(key));
  }

  shift(axis: Axis, first: number, count: number): void {
    const isLast = first >= this[axis].total;
    this[axis].shift(first, count);
    if (isLast || !this.#children) return;
    const children = [...this.#children.values()];
    for (const child of children) {
      const { source } = child;
      const [row, column] = [source.row(), source.column()];
      if (source[axis]() < first) continue;
      child.source = source
        .model()!
        .index(...((axis === 'row' ? [row + count, column] : [row, column + count]) as [number, number]), this.source);
    }
    this.#children = new Map(children.map((child) => [keyOf(child.source), child]));
  }
}

function keyOf(index: QModelIndex): number {
  return index.row() + index.column() * 2 ** 32;
}

/** An item's ancestors from the top down, and then the item. */
export function pathTo(index: QModelIndex): QModelIndex[] {
  const path = [];
  for (; index.isValid(); index = index.parent()) path.push(index);
  return path.reverse();
}

export function span(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let at = first; at <= last; at++) numbers.push(at);
  return numbers;
}

/** Ascending numbers as runs of neighbours. */
export function runsOf(numbers: ArrayLike<number> & Iterable<number>): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  return runs;
}
