import { declareBuiltIn } from '../core/meta.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { wrong } from '../util/errors.js';
import { QAbstractItemModel } from './abstract-item-model.js';
import { insertInto, isSpan, moveItems } from './arrays.js';
import { inverse, orderOf } from './list-order.js';
import { noIndex, type QModelIndex } from './model-index.js';
import { isTextRole, sortKey } from './values.js';

export interface ArrayColumn<T> {
  /** The property that the column shows. Without one it shows the item itself. */
  key?: string | number;
  /** The header's text, by default the key. */
  title?: string;
  editable?: boolean;
  /** Asked first, for every role. Undefined leaves the answer to the model. */
  data?(item: T, role: Qt.ItemDataRole): unknown;
}

/** The properties of an item, and of the items in its arrays, which may be its children. */
type Field<T, Depth extends unknown[] = []> = unknown extends T
  ? string | number
  : T extends readonly unknown[]
    ? string | number
    : T extends object
      ? (keyof T & (string | number)) | (Depth['length'] extends 3 ? never : InnerField<T[keyof T], [...Depth, 0]>)
      : never;

type InnerField<Value, Depth extends unknown[]> = Value extends readonly (infer Child)[] ? Field<Child, Depth> : never;

type FieldName<T> = (keyof T & string) | ([Field<T>] extends [never] ? string | number : Field<T>);
type CheckedColumn<T> = FieldName<T> | (Omit<ArrayColumn<T>, 'key'> & { key?: FieldName<T> });

/** It holds the first 30 names of an array literal to the item's type, and still lets a `string[]` through. */
type CheckedColumns<T> = { readonly [At in `${'' | 1 | 2}${Digit}`]?: CheckedColumn<T> } & { readonly length: number };
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

export interface ArrayModelOptions<T> {
  /** By default, the properties of the first item. */
  columns?: readonly (string | number | ArrayColumn<T>)[] & NoInfer<CheckedColumns<T>>;
  /** The property that holds an item's children. It defaults to `children`. */
  children?: string;
  /** The default for the columns. */
  editable?: boolean;
}

type Fields = Record<string | number, unknown>;

/** An array of siblings. Branches are made as they are visited, so a flat array has only one. */
export interface Branch<T> {
  items: T[];
  parent?: Branch<T>;
  row: number;
  /** By row, with holes. */
  below: Branch<T>[];
}

/** What a model that manages the arrays itself needs of an ArrayModel. */
interface Contents<T> {
  root: Branch<T>;
  columns: ArrayColumn<T>[];
  /** Tells of any `change` as one of layout. `place` says where an index is afterwards, if anywhere. */
  relayout(change: () => unknown, place: (index: QModelIndex) => QModelIndex | undefined): void;
}

export let contentsOf: <T>(model: ArrayModel<T>) => Contents<T>;

/** A model over an array of values, arrays or objects. It works on the array itself: edits, sorts and moves change it. */
export class ArrayModel<T = unknown> extends QAbstractItemModel {
  static {
    declareBuiltIn(this, 'ArrayModel');
    contentsOf = (model) => ({
      root: model.#root,
      columns: model.#columns,
      relayout: (...change) => model.#dropping(() => model.#relayout(...change)),
    });
  }

  readonly #options: ArrayModelOptions<T>;
  readonly #childKey: string;
  #root!: Branch<T>;
  #columns: ArrayColumn<T>[] = [];

  constructor(items: readonly T[] = [], options: ArrayModelOptions<T> = {}, parent: QObject | null = null) {
    super(parent);
    this.#options = options;
    this.#childKey = options.children ?? 'children';
    this.setItems(items);
  }

  /** The array of the top level, or of a parent's children. */
  items(parent: QModelIndex = noIndex): readonly T[] {
    return this.#branch(parent)?.items ?? [];
  }

  /** Shows another array, or the same one after it was changed from outside. Selection models say what they lose. */
  setItems(items: readonly T[]): void {
    if (!Array.isArray(items)) wrong('an array', items, 'ArrayModel');
    this.#dropping(() => {
      this.beginResetModel();
      this.#root = { items: writable(items as T[]), row: -1, below: [] };
      this.#columns = this.#columnsFor(items[0] as T);
      this.endResetModel();
    });
  }

  itemAt(index: QModelIndex): T | undefined {
    return index.model() === this ? index.internalPointer<Branch<T>>().items[index.row()] : undefined;
  }

  /** Tells the views that the properties of an item were changed from outside. */
  refresh(index: QModelIndex): void {
    this.dataChanged.emit(index.siblingAtColumn(0), index.siblingAtColumn(this.#columns.length - 1), []);
  }

  insertItems(row: number, items: readonly T[], parent: QModelIndex = noIndex): boolean {
    if (!Array.isArray(items)) wrong('an array', items, 'insertItems()');
    const branch = items.length && row >= 0 && row <= this.rowCount(parent) && this.#branch(parent, true);
    if (!branch) return false;
    const columns = this.#columns.length ? [] : this.#columnsFor(items[0] as T);
    if (columns.length) {
      this.beginInsertColumns(noIndex, 0, columns.length - 1);
      this.#columns = columns;
      this.endInsertColumns();
    }
    this.beginInsertRows(parent, row, row + items.length - 1);
    insertInto(branch.items, row, items);
    if (row < branch.below.length) renumber(branch, (old) => (old < row ? old : old + items.length));
    this.endInsertRows();
    return true;
  }

  override index(row: number, column = 0, parent: QModelIndex = noIndex): QModelIndex {
    return this.hasIndex(row, column, parent) ? this.createIndex(row, column, this.#branch(parent)) : noIndex;
  }

  protected override parentIndex(child: QModelIndex): QModelIndex {
    const { parent, row } = child.internalPointer<Branch<T>>();
    return parent ? this.createIndex(row, 0, parent) : noIndex;
  }

  override rowCount(parent: QModelIndex = noIndex): number {
    if (!parent.isValid()) return this.#root.items.length;
    const branch = parent.internalPointer<Branch<T>>();
    return parent.column() ? 0 : (this.#childrenAt(branch, parent.row())?.length ?? 0);
  }

  override columnCount(): number {
    return this.#columns.length;
  }

  override data(index: QModelIndex, role: Qt.ItemDataRole = Qt.ItemDataRole.DisplayRole): unknown {
    return index.isValid() ? valueOf(this.itemAt(index)!, this.#columns[index.column()], role) : undefined;
  }

  override setData(index: QModelIndex, value: unknown, role: Qt.ItemDataRole = Qt.ItemDataRole.EditRole): boolean {
    if (!index.isValid() || !isTextRole(role)) return false;
    const { key } = this.#columns[index.column()];
    const target = key === undefined ? index.internalPointer<Branch<T>>().items : this.itemAt(index);
    if (!isObject(target) || !Reflect.set(target, key ?? index.row(), value)) return false;
    this.dataChanged.emit(index, index, [Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole]);
    return true;
  }

  override headerData(section: number, orientation: Qt.Orientation, role: Qt.ItemDataRole = 0): unknown {
    const { title, key } = (orientation === Qt.Orientation.Horizontal && !role && this.#columns[section]) || {};
    return title ?? (typeof key === 'string' ? key : super.headerData(section, orientation, role));
  }

  /** Rows can be dragged, and dropped between rows or on an item that has an array of children. */
  override flags(index: QModelIndex): Qt.ItemFlag {
    if (!index.isValid()) return Qt.ItemFlag.ItemIsDropEnabled;
    const edits = this.#columns[index.column()].editable ?? this.#options.editable;
    const holds = this.#childrenAt(index.internalPointer(), index.row());
    const own = (edits ? Qt.ItemFlag.ItemIsEditable : 0) | (holds ? Qt.ItemFlag.ItemIsDropEnabled : 0);
    return super.flags(index) | Qt.ItemFlag.ItemIsDragEnabled | own;
  }

  override supportedDropActions(): Qt.DropAction {
    return Qt.DropAction.MoveAction;
  }

  override removeRows(row: number, count: number, parent: QModelIndex = noIndex): boolean {
    if (!isSpan(row, count, this.rowCount(parent))) return false;
    const branch = this.#branch(parent)!;
    this.beginRemoveRows(parent, row, row + count - 1);
    branch.items.splice(row, count);
    renumber(branch, (old) => (old < row ? old : old < row + count ? -1 : old - count));
    this.endRemoveRows();
    return true;
  }

  override moveRows(parent: QModelIndex, row: number, count: number, destination: QModelIndex, to: number): boolean {
    const [from, target] = [this.#branch(parent)!, this.#branch(destination, true)];
    if (!target || !isSpan(row, count, this.rowCount(parent))) return false;
    if (!this.beginMoveRows(parent, row, row + count - 1, destination, to)) return false;
    const at = from === target && to > row ? to - count : to;
    const moved = from.below.slice(row, row + count);
    moveItems(from.items, row, count, target.items, to);
    renumber(from, (old) => (old < row ? old : old < row + count ? -1 : old - count));
    renumber(target, (old) => (old < at ? old : old + count));
    moved.forEach(
      (each, offset) => (target.below[at + offset] = Object.assign(each, { parent: target, row: at + offset })),
    );
    this.endMoveRows();
    return true;
  }

  override sort(column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    if (!this.#columns[column]) return;
    const places = new Map<Branch<T>, Int32Array>();
    this.#relayout(
      () => this.#sortBranches(column, order, places),
      (index) => {
        const place = places.get(index.internalPointer());
        return place && this.createIndex(place[index.row()], index.column(), index.internalPointer());
      },
    );
  }

  /** Fills `places` with the new row of each old one. */
  #sortBranches(column: number, order: Qt.SortOrder, places: Map<Branch<T>, Int32Array>): void {
    const seen = new Set<T[]>();
    const pending = [this.#root];
    for (const branch of pending) {
      const { items } = branch;
      if (seen.has(items)) continue;
      seen.add(items);
      const keys = Array.from(items, (item) => sortKey(valueOf(item, this.#columns[column], Qt.ItemDataRole.EditRole)));
      const rows = orderOf(keys, order);
      const place = inverse(rows);
      rows.map((row) => items[row]).forEach((item, row) => (items[row] = item));
      renumber(branch, (old) => place[old]);
      places.set(branch, place);
      items.forEach((_, row) => this.#childrenAt(branch, row)?.length && pending.push(this.#below(branch, row)!));
    }
  }

  #relayout(change: () => unknown, place: (index: QModelIndex) => QModelIndex | undefined): void {
    const hint = QAbstractItemModel.LayoutChangeHint.VerticalSortHint;
    this.layoutAboutToBeChanged.emit([], hint);
    change();
    this._remap(place);
    this.layoutChanged.emit([], hint);
  }

  #dropping(change: () => void): void {
    this._dropsRows = true;
    change();
    this._dropsRows = false;
  }

  #columnsFor(item: T): ArrayColumn<T>[] {
    let { columns } = this.#options;
    if (Array.isArray(item)) columns ??= [...item.keys()];
    else if (isObject(item) && !(item instanceof Date))
      columns ??= Object.keys(item).filter((key) => key !== this.#childKey);
    return (columns ?? (item === undefined ? [] : [{}])).map((each) =>
      typeof each === 'object' ? each : { key: each },
    );
  }

  #childrenAt(branch: Branch<T>, row: number): T[] | undefined {
    const children = branch.below[row]?.items ?? (branch.items[row] as Fields | null)?.[this.#childKey];
    return Array.isArray(children) ? (children as T[]) : undefined;
  }

  #below(parent: Branch<T>, row: number): Branch<T> | undefined {
    const items = this.#childrenAt(parent, row);
    return items && (parent.below[row] ??= { items: writable(items), parent, row, below: [] });
  }

  /** With `create`, an object without children gets an array for them. */
  #branch(parent: QModelIndex, create = false): Branch<T> | undefined {
    if (!parent.isValid()) return this.#root;
    if (parent.column()) return undefined;
    const item = this.itemAt(parent);
    if (create && this.#childKey && isObject(item) && !item[this.#childKey]) Reflect.set(item, this.#childKey, []);
    return this.#below(parent.internalPointer(), parent.row());
  }
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

function writable<T>(items: T[]): T[] {
  return Object.isFrozen(items) ? [...items] : items;
}

function valueOf<T>(item: T, column: ArrayColumn<T>, role: Qt.ItemDataRole): unknown {
  const own = column.data?.(item, role);
  if (own !== undefined) return own;
  if (role === Qt.ItemDataRole.UserRole) return item;
  if (!isTextRole(role)) return undefined;
  return column.key === undefined ? (column.data?.(item, 0) ?? item) : (item as Fields | null)?.[column.key];
}

/** Gives the visited branches their new rows. -1 drops one. */
function renumber<T>(branch: Branch<T>, place: (old: number) => number): void {
  const before = Object.values(branch.below);
  branch.below = [];
  for (const each of before) if ((each.row = place(each.row)) >= 0) branch.below[each.row] = each;
}
