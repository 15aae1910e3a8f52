import { type ArrayColumn, ArrayModel, type Branch, contentsOf } from './array-model.js';
import { areSame, branchesFrom, type ItemKey, type KeyReader, KeyTable } from './item-keys.js';
import { noIndex, type QModelIndex } from './model-index.js';

type Fields = Record<string | number, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/**
 * An ArrayModel whose indexes stay on their items, by key, when it gets another array. It works on copies of the
 * arrays and replaces an edited item by a copy, so that nothing it is given ever changes.
 */
export class KeyedModel extends ArrayModel {
  readonly #root = contentsOf(this).root;
  readonly #changed: () => void;
  /** For each copy of an item, the item that the program knows. */
  #originals = new WeakMap<object, unknown>();
  /** The array that each branch is a copy of. */
  readonly #sources = new WeakMap<Branch<unknown>, readonly unknown[]>();
  readonly #madeKeys = new WeakMap<object, string>();
  #madeCount = 0;
  #keyOf: KeyReader | undefined;
  #childKey = '';
  /** Missing after rows have come, gone or moved. */
  #table: KeyTable | undefined;
  #isLoading = false;

  /** `changed` is called after each change that does not come from `load()`. */
  constructor(changed: () => void) {
    super([], { children: '', columns: [] });
    this.#changed = changed;
    const restructured = (): void => {
      if (this.#isLoading) return;
      this.#table = undefined;
      changed();
    };
    this.rowsInserted.connect((parent, first, last) => {
      this.#grow(this.index(first, 0, parent).internalPointer<Branch<unknown>>() ?? this.#root, first, last + 1);
      restructured();
    });
    this.rowsRemoved.connect(restructured);
    this.rowsMoved.connect(restructured);
    this.layoutChanged.connect(restructured);
  }

  /** What is wrong with the keys, if anything. Items that are their own keys may repeat. */
  get fault(): string | undefined {
    return this.#keyOf && this.#keys.fault;
  }

  /** Without a reader, an object is known by its identity and any other value by itself. */
  setKeyReader(keyOf: KeyReader | undefined): void {
    this.#table = new KeyTable(this.#root, keyOf ?? this.#ownKey, this.#table);
    this.#keyOf = keyOf;
  }

  /** Shows `items`. `childKey` names their arrays of children, or is '' for a flat list. */
  load(items: readonly unknown[], childKey = this.#childKey): void {
    const before = this.#keys;
    const root = this.#root;
    const old = { ...root };
    this.#childKey = childKey;
    // The keys are read before anyone is told, since a reader may throw.
    let table: KeyTable;
    let fresh: Branch<unknown>;
    try {
      this.#sources.set(Object.assign(root, { items: Array.from(items), below: [] }), items);
      this.#grow(root, 0, items.length);
      table = new KeyTable(root, this.#keyOf ?? this.#ownKey, before);
      fresh = { ...root };
    } finally {
      Object.assign(root, old);
    }
    const adopt = (): void => {
      Object.assign(root, fresh);
      this.#table = table;
      this.#originals = new WeakMap();
    };
    if (table.isSameList(before)) {
      adopt();
      const last = this.index(items.length - 1, this.columnCount() - 1);
      if (last.isValid()) this.dataChanged.emit(this.index(0, 0), last, []);
    } else {
      this.#relayout(adopt, (index) =>
        this.indexOfKey(before.keyAt(index.internalPointer(), index.row()), index.column()),
      );
    }
  }

  /** Indexes keep their column's number, as far as there are columns. */
  setColumns(columns: readonly ArrayColumn<unknown>[]): void {
    const own = contentsOf(this).columns;
    const adopt = (): unknown => own.splice(0, own.length, ...columns);
    if (own.length === columns.length) return void adopt();
    this.#relayout(adopt, (index) =>
      own.length
        ? this.createIndex(index.row(), Math.min(index.column(), own.length - 1), index.internalPointer())
        : noIndex,
    );
  }

  override setItems(items: readonly unknown[]): void {
    if (!(#root in this) || !Array.isArray(items)) return super.setItems(items);
    this.load(items);
    this.#changed();
  }

  keyOfItem(item: unknown): unknown {
    return (this.#keyOf ?? this.#ownKey)(item);
  }

  keyAt(index: QModelIndex): ItemKey {
    return this.#keys.keyAt(index.internalPointer(), index.row());
  }

  indexOfKey(key: ItemKey, column = 0): QModelIndex {
    const place = this.#keys.find(key);
    return place && this.columnCount() ? this.createIndex(place[1], column, place[0]) : noIndex;
  }

  /** The item as it was given, without the edits since. */
  givenAt(index: QModelIndex): unknown {
    const item = this.itemAt(index);
    return (isObject(item) && this.#originals.get(item)) || item;
  }

  /** Replaces the item by a copy that has the value, and returns that. Without `field`, the value is the new item. */
  store(index: QModelIndex, field: string | number | undefined, value: unknown): unknown {
    const { items } = index.internalPointer<Branch<unknown>>();
    const old = items[index.row()];
    const item = (items[index.row()] = field === undefined ? value : this.#copy(old, field, value));
    if (field !== undefined) this.#originals.set(item as object, this.#originals.get(old as object) ?? old);
    this.#changed();
    this.refresh(index);
    return item;
  }

  /** The items with all changes. Arrays and items that have none are the ones that were given. */
  toItems(): readonly unknown[] {
    const results = new Map<Branch<unknown>, readonly unknown[]>();
    for (const branch of branchesFrom(this.#root).reverse()) {
      const items = [...branch.items];
      for (const below of Object.values(branch.below)) {
        const [item, children] = [items[below.row] as Fields, results.get(below)!];
        const given = item[this.#childKey];
        if (children !== given && (given || children.length))
          items[below.row] = this.#copy(item, this.#childKey, children);
      }
      const source = this.#sources.get(branch);
      results.set(branch, source && areSame(source, items) ? source : items);
    }
    return results.get(this.#root)!;
  }

  override insertItems(row: number, items: readonly unknown[], parent: QModelIndex = noIndex): boolean {
    this.#makeRoomUnder(parent);
    return super.insertItems(row, items, parent);
  }

  override moveRows(parent: QModelIndex, row: number, count: number, destination: QModelIndex, to: number): boolean {
    this.#makeRoomUnder(destination);
    return super.moveRows(parent, row, count, destination, to);
  }

  get #keys(): KeyTable {
    return (this.#table ??= new KeyTable(this.#root, this.#keyOf ?? this.#ownKey));
  }

  readonly #ownKey = (item: unknown): unknown => {
    if (!isObject(item)) return typeof item === 'number' ? item : String(item);
    if (!this.#madeKeys.has(item)) this.#madeKeys.set(item, `item-${++this.#madeCount}`);
    return this.#madeKeys.get(item);
  };

  #copy(item: unknown, field: string | number, value: unknown): object {
    const copy = (Array.isArray(item) ? [...(item as unknown[])] : { ...(item as object) }) as object;
    if (isObject(item)) Object.setPrototypeOf(copy, Object.getPrototypeOf(item) as object | null);
    if (!this.#keyOf) this.#madeKeys.set(copy, this.#ownKey(item) as string);
    return Object.defineProperty(copy, field, { value, writable: true, enumerable: true, configurable: true });
  }

  #makeRoomUnder(parent: QModelIndex): void {
    if (!this.#childKey || parent.column() || !isObject(this.itemAt(parent))) return;
    const branch = parent.internalPointer<Branch<unknown>>();
    branch.below[parent.row()] ??= { items: [], parent: branch, row: parent.row(), below: [] };
  }

  /** Makes the branches below some rows. An array that contains itself ends there. */
  #grow(top: Branch<unknown>, from: number, to: number): void {
    const childKey = this.#childKey;
    const seen = new Set<unknown>([this.#sources.get(top)]);
    const pending = childKey ? [top] : [];
    for (const parent of pending) {
      const end = parent === top ? to : parent.items.length;
      for (let row = parent === top ? from : 0; row < end; row++) {
        const children = (parent.items[row] as Fields | null | undefined)?.[childKey];
        if (!Array.isArray(children) || (seen.has(children) && this.#isWithin(parent, children))) continue;
        const branch = { items: Array.from(children as unknown[]), parent, row, below: [] };
        this.#sources.set(branch, children);
        seen.add(children);
        pending.push((parent.below[row] = branch));
      }
    }
  }

  #isWithin(branch: Branch<unknown> | undefined, array: unknown[]): boolean {
    while (branch && this.#sources.get(branch) !== array) branch = branch.parent;
    return !!branch;
  }

  #relayout(change: () => unknown, place: (index: QModelIndex) => QModelIndex): void {
    this.#isLoading = true;
    contentsOf(this).relayout(change, place);
    this.#isLoading = false;
  }
}
