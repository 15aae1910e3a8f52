// The keys of a tree of items, and where each key is.
import { shown } from '../util/errors.js';
import type { Branch } from './array-model.js';
import { bisect } from './list-order.js';

/** What tells an item from all others in a view. */
export type ItemKey = string | number;

export type KeyReader = (item: unknown) => unknown;

const isKey = (key: unknown): key is ItemKey => typeof key === 'string' || (typeof key === 'number' && key === key);

/** A branch and all below it, level by level. */
export function branchesFrom<T>(root: Branch<T>): Branch<T>[] {
  const branches = [root];
  for (const branch of branches) for (const below of Object.values(branch.below)) branches.push(below);
  return branches;
}

/** Every row gets a key of its own. One whose key is missing or taken gets a stand-in, and `fault` says so. */
export class KeyTable {
  readonly branches: Branch<unknown>[];
  readonly fault: string | undefined;
  /** Those of all branches, one after the other. */
  readonly #keys: ItemKey[];
  readonly #starts = new Map<Branch<unknown>, number>();
  readonly #positions: Map<ItemKey, number>;
  readonly #hasSameKeys: boolean;

  /** Where the keys are those of `before`, as after most refetches, its index of them serves again. */
  constructor(root: Branch<unknown>, keyOf: KeyReader, before?: KeyTable) {
    this.branches = branchesFrom(root);
    const keys: unknown[] = [];
    for (const branch of this.branches) {
      this.#starts.set(branch, keys.length);
      const { items } = branch;
      for (let row = 0; row < items.length; row++) keys.push(keyOf(items[row]));
    }
    this.#keys = keys as ItemKey[];
    this.#hasSameKeys = !!before && areSame(keys, before.#keys);
    this.#positions = this.#hasSameKeys ? before!.#positions : new Map<ItemKey, number>();
    if (!this.#hasSameKeys) this.fault = this.#fill();
  }

  /** Whether this and the table before it are flat lists of the same keys. */
  isSameList(before: KeyTable): boolean {
    return this.#hasSameKeys && this.branches.length === 1 && before.branches.length === 1;
  }

  keyAt(branch: Branch<unknown>, row: number): ItemKey {
    return this.#keys[this.#starts.get(branch)! + row];
  }

  find(key: ItemKey): [branch: Branch<unknown>, row: number] | undefined {
    const position = this.#positions.get(key);
    return position === undefined ? undefined : this.#placeOf(position);
  }

  #placeOf(position: number): [Branch<unknown>, number] {
    const branch = this.branches[bisect(this.branches, (each) => this.#starts.get(each)! > position) - 1];
    return [branch, position - this.#starts.get(branch)!];
  }

  #fill(): string | undefined {
    const [keys, positions] = [this.#keys, this.#positions];
    const repeats = new Map<unknown, number>();
    let fault: string | undefined;
    for (let at = 0; at < keys.length; at++) {
      const key: unknown = keys[at];
      if (!isKey(key) || positions.has(key)) {
        fault ??= isKey(key)
          ? `${this.#pathOf(positions.get(key)!)} and ${this.#pathOf(at)} have the same key, ${shown(key)}`
          : `the key of ${this.#pathOf(at)} is ${shown(key)}, but must be a string or a number`;
        const name = isKey(key) ? JSON.stringify(key) : '';
        repeats.set(name, (repeats.get(name) ?? 0) + 1);
        keys[at] = `\0${name} ${repeats.get(name)}`;
      }
      positions.set(keys[at], at);
    }
    return fault;
  }

  #pathOf(position: number): string {
    const [branch, row] = this.#placeOf(position);
    const rows = [row];
    for (let each = branch; each.parent; each = each.parent) rows.push(each.row);
    return `item ${rows.reverse().join(' > ')}`;
  }
}

export function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}
