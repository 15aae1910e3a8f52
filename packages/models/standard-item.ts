import { copyOf } from '../core/value.js';
import * as Qt from '../core/qt.js';
import { wrong } from '../util/errors.js';
import { findNear, insertInto, isSpan } from './arrays.js';
import { defineRoleMethods, type RoleMethods } from './item-roles.js';
import { type Axis, beginChange, endChange } from './model-change.js';
import { noIndex, type QModelIndex } from './model-index.js';
import type { QStandardItemModel } from './standard-item-model.js';
import { keyLess, sameValue, sortKey } from './values.js';

type Cell = QStandardItem | null;

/** Qt keeps an item's flags under this role. */
export const FLAGS = Qt.ItemDataRole.UserRole - 1;
export const DEFAULT_FLAGS = 47;

const SWITCHES = {
  Enabled: Qt.ItemFlag.ItemIsEnabled,
  Editable: Qt.ItemFlag.ItemIsEditable,
  Selectable: Qt.ItemFlag.ItemIsSelectable,
  Checkable: Qt.ItemFlag.ItemIsUserCheckable,
  AutoTristate: Qt.ItemFlag.ItemIsAutoTristate,
  UserTristate: Qt.ItemFlag.ItemIsUserTristate,
  DragEnabled: Qt.ItemFlag.ItemIsDragEnabled,
  DropEnabled: Qt.ItemFlag.ItemIsDropEnabled,
};

type FlagMethods = Record<`is${keyof typeof SWITCHES}`, () => boolean> &
  Record<`set${keyof typeof SWITCHES}`, (on: boolean) => void>;

export interface QStandardItem extends RoleMethods, FlagMethods {}

/** A cell of a QStandardItemModel: its values by role, and a table of children. */
export class QStandardItem {
  /** Values for `type()`. A subclass takes a number from `UserType` up. */
  static readonly ItemType = { Type: 0, UserType: 1000 } as const;

  static {
    defineRoleMethods(
      this.prototype,
      (item, role) => item.data(role),
      (item, role, value) => item.setData(value, role),
    );
    for (const [name, flag] of Object.entries(SWITCHES)) {
      Object.assign(this.prototype, {
        [`is${name}`](this: QStandardItem) {
          return !!(this.flags() & flag);
        },
        [`set${name}`](this: QStandardItem, on: boolean) {
          if (on && name === 'Checkable') this.setCheckState(this.checkState());
          this.setFlags(on ? this.flags() | flag : this.flags() & ~flag);
        },
      });
    }
  }

  /** @internal */
  _values: Record<number, unknown> = {};
  /** @internal A row's array may be shorter than `_columns`. */
  _rows: Cell[][] = [];
  /** @internal */
  _columns = 0;
  /** @internal */
  _parent: Cell = null;
  /** @internal Set on a model's root and header items. */
  _owner: QStandardItemModel | null = null;
  /** Where it was last seen, which spares a search. */
  #row = 0;
  /** Where rows last came or went. */
  #changedRow = 0;

  constructor(text?: string);
  constructor(icon: unknown, text: string);
  constructor(rows: number, columns?: number);
  constructor(first?: unknown, second?: string | number) {
    if (typeof first === 'number') {
      this.setColumnCount((second as number | undefined) ?? 1);
      this.setRowCount(first);
    } else if (second !== undefined) {
      this._values = { [Qt.ItemDataRole.DisplayRole]: second, [Qt.ItemDataRole.DecorationRole]: first };
    } else if (first !== undefined) {
      this._values = { [Qt.ItemDataRole.DisplayRole]: first };
    }
  }

  type(): number {
    return 0;
  }

  /** A copy with no children. */
  clone(): QStandardItem {
    return Object.assign(new QStandardItem(), { _values: { ...this._values } });
  }

  /** Qt's `operator<`, by which the model sorts. */
  lessThan(other: QStandardItem): boolean {
    const role = this.model()?.sortRole ?? Qt.ItemDataRole.DisplayRole;
    return keyLess(sortKey(this.data(role)), sortKey(other.data(role)));
  }

  data(role: Qt.ItemDataRole = Qt.ItemDataRole.UserRole + 1): unknown {
    return copyOf(this._values[role === Qt.ItemDataRole.EditRole ? 0 : role]);
  }

  setData(value: unknown, role: Qt.ItemDataRole = Qt.ItemDataRole.UserRole + 1): void {
    const roles = this._store(value, role);
    if (roles.length) this.model()?._itemChanged(this, roles);
  }

  clearData(): void {
    this._values = {};
    this.emitDataChanged();
  }

  flags(): Qt.ItemFlag {
    return (this._values[FLAGS] as number | undefined) ?? DEFAULT_FLAGS;
  }

  setFlags(flags: Qt.ItemFlag): void {
    this.setData(flags, FLAGS);
  }

  model(): QStandardItemModel | null {
    return this.#top()._owner;
  }

  /** Null for a top-level item. */
  parent(): QStandardItem | null {
    return this._parent?._owner ? null : this._parent;
  }

  row(): number {
    const rows = this._parent?._rows;
    if (!rows) return -1;
    if (rows[this.#row]?.includes(this)) return this.#row;
    this.#row = findNear([this.#row, this._parent!.#changedRow], (row) => rows[row]?.includes(this));
    if (this.#row < 0) rows.forEach((cells, row) => cells.forEach((cell) => cell && (cell.#row = row)));
    return this.#row;
  }

  column(): number {
    return this._parent?._rows[this.row()].indexOf(this) ?? -1;
  }

  index(): QModelIndex {
    return this.model()?.indexFromItem(this) ?? noIndex;
  }

  rowCount(): number {
    return this._rows.length;
  }

  columnCount(): number {
    return this._columns;
  }

  hasChildren(): boolean {
    return this._rows.length > 0 && this._columns > 0;
  }

  setRowCount(rows: number): void {
    this.#resize('row', this.rowCount(), rows);
  }

  setColumnCount(columns: number): void {
    this.#resize('column', this._columns, columns);
  }

  child(row: number, column = 0): QStandardItem | null {
    return this._rows[row]?.[column] ?? null;
  }

  /** Grows the table as needed. */
  setChild(row: number, item: Cell): void;
  setChild(row: number, column: number, item: Cell): void;
  setChild(row: number, second: number | Cell, third: Cell = null): void {
    const [column, item] = typeof second === 'number' ? [second, third] : [0, second];
    if (row < 0 || column < 0 || (item && item === this.child(row, column))) return;
    this._checkFree([item]);
    if (row >= this.rowCount()) this.setRowCount(row + 1);
    if (column >= this._columns) this.setColumnCount(column + 1);
    const model = this.model();
    const old = this.child(row, column);
    if (!item && !old) return;
    model?.layoutAboutToBeChanged.emit([], 0);
    if (old?.hasChildren()) model?._remap((index) => (old.#holds(index.internalPointer()) ? noIndex : undefined));
    this._put(row, column, item);
    model?.layoutChanged.emit([], 0);
    model?._cellChanged(model.index(row, column, this.index()), []);
  }

  /** Takes an item out and leaves its cell empty. */
  takeChild(row: number, column = 0): QStandardItem | null {
    const item = this.child(row, column);
    if (!item) return null;
    const [model, index] = [this.model(), item.index()];
    // The model hears that the item's children are gone, but the item keeps them.
    const { _rows, _columns } = item;
    if (_rows.length) item.#change('Remove', 'row', 0, _rows.length, () => (item._rows = []));
    if (_columns) item.#change('Remove', 'column', 0, _columns, () => (item._columns = 0));
    model?._remap((each) => (each.equals(index) ? noIndex : undefined));
    this._put(row, column, null);
    Object.assign(item, { _rows, _columns });
    model?._cellChanged(index, []);
    return item;
  }

  appendRow(items: QStandardItem | readonly Cell[]): void {
    this.insertRow(this.rowCount(), items);
  }

  /** Appends each item as a row of its own. */
  appendRows(items: readonly QStandardItem[]): void {
    this.insertRows(this.rowCount(), items);
  }

  appendColumn(items: readonly Cell[]): void {
    this.insertColumn(this._columns, items);
  }

  insertRow(row: number, items: QStandardItem | readonly Cell[]): void {
    this._insertRows(row, [(Array.isArray(items) ? [...items] : [items]) as Cell[]]);
  }

  insertRows(row: number, items: number | readonly QStandardItem[]): boolean {
    const rows = typeof items === 'number' ? Array.from({ length: items }, () => []) : items.map((item) => [item]);
    return this._insertRows(row, rows);
  }

  insertColumn(column: number, items: readonly Cell[]): void {
    this._checkFree(items);
    if (column >= 0 && items.length > this.rowCount()) this.setRowCount(items.length);
    this.#insertColumns(column, 1, items);
  }

  insertColumns(column: number, count: number): boolean {
    return this.#insertColumns(column, count, []);
  }

  removeRow(row: number): void {
    this.removeRows(row, 1);
  }

  removeColumn(column: number): void {
    this.removeColumns(column, 1);
  }

  removeRows(row: number, count: number): boolean {
    if (!isSpan(row, count, this.rowCount())) return false;
    return this.#change('Remove', 'row', row, count, () => this._rows.splice(row, count).forEach(orphan));
  }

  removeColumns(column: number, count: number): boolean {
    if (!isSpan(column, count, this._columns)) return false;
    return this.#change('Remove', 'column', column, count, () => {
      for (const cells of this._rows) orphan(cells.splice(column, count));
      this._columns -= count;
    });
  }

  takeRow(row: number): Cell[] {
    const items = Array.from({ length: this._columns }, (_, column) => this.child(row, column));
    return this.removeRows(row, 1) ? items : [];
  }

  takeColumn(column: number): Cell[] {
    const items = this._rows.map((cells) => cells[column] ?? null);
    return this.removeColumns(column, 1) ? items : [];
  }

  /** Sorts the children, and theirs. Rows with no item in the column go last. */
  sortChildren(column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    if (column < 0 || !this.rowCount()) return;
    const parents: QStandardItem[] = [this];
    const sort = (item: QStandardItem): void => {
      if (column >= item._columns) return;
      const filled = item._rows.filter((cells) => cells[column]);
      const less = (a: Cell[], b: Cell[]): boolean => a[column]!.lessThan(b[column]!);
      filled.sort((a, b) => (less(a, b) ? -1 : +less(b, a)) * (order ? -1 : 1));
      item._rows = filled.concat(item._rows.filter((cells) => !cells[column]));
      for (const cells of item._rows) for (const cell of cells) if (cell?._rows.length) parents.push(cell);
    };
    const sortAll = (): void => {
      for (const parent of parents) sort(parent);
    };
    const model = this.model();
    if (model) model._reorder(this, sortAll);
    else sortAll();
  }

  /** For a subclass that keeps data of its own: tells the views that it has changed. */
  protected emitDataChanged(): void {
    this.model()?._itemChanged(this, []);
  }

  /** @internal Returns the roles that changed. */
  _store(value: unknown, role: number): number[] {
    const key = role === Qt.ItemDataRole.EditRole ? 0 : role;
    if (sameValue(this._values[key], value)) return [];
    if (value === undefined || value === null) delete this._values[key];
    else this._values[key] = copyOf(value);
    return key ? [key] : [Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole];
  }

  /** @internal Fills a cell without a signal. */
  _put(row: number, column: number, item: Cell): void {
    orphan([this.child(row, column)]);
    this._rows[row][column] = item;
    if (item) item.#adopt(this, row);
  }

  /** @internal */
  _insertRows(row: number, rows: Cell[][]): boolean {
    if (!rows.length || row < 0) return false;
    this._checkFree(rows.flat());
    const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
    if (width > this._columns) this.setColumnCount(width);
    return row <= this.rowCount() && this.#change('Insert', 'row', row, rows.length, () => this._splice(row, rows));
  }

  /** @internal Puts rows in without a signal. */
  _splice(row: number, rows: Cell[][]): void {
    insertInto(this._rows, row, rows);
    rows.forEach((cells, offset) => cells.forEach((cell) => cell && cell.#adopt(this, row + offset)));
  }

  /** @internal Throws unless the items can become children. */
  _checkFree(items: readonly Cell[]): void {
    const seen = new Set([this.#top()]);
    for (const item of items) {
      if (item === null) continue;
      if (!(item instanceof QStandardItem)) wrong('a QStandardItem', item, 'QStandardItem');
      if (item._parent || item._owner || seen.has(item)) {
        throw new RangeError(`The item "${item.text()}" already has a place. Take it out first, or insert a clone()`);
      }
      seen.add(item);
    }
  }

  #top(): QStandardItem {
    let top = this as QStandardItem;
    while (top._parent) top = top._parent;
    return top;
  }

  #adopt(parent: QStandardItem, row: number): void {
    this._parent = parent;
    this.#row = row;
  }

  #holds(item: Cell): boolean {
    while (item && item !== this) item = item._parent;
    return !!item;
  }

  #insertColumns(column: number, count: number, items: readonly Cell[]): boolean {
    if (!(count > 0 && column >= 0 && column <= this._columns)) return false;
    return this.#change('Insert', 'column', column, count, () => {
      for (const cells of this._rows)
        if (cells.length > column) insertInto(cells, column, Array<Cell>(count).fill(null));
      this._columns += count;
      items.forEach((item, row) => this._put(row, column, item));
    });
  }

  #resize(axis: Axis, from: number, to: number): void {
    if (!Number.isInteger(to)) wrong('a whole number', to, 'QStandardItem');
    if (to > from) this[axis === 'row' ? 'insertRows' : 'insertColumns'](from, to - from);
    else this[axis === 'row' ? 'removeRows' : 'removeColumns'](to, from - to);
  }

  #change(verb: 'Insert' | 'Remove', axis: Axis, first: number, count: number, apply: () => void): true {
    const model = this.model();
    if (model) beginChange(model, verb, axis, this.index(), first, first + count - 1);
    apply();
    if (axis === 'row') this.#changedRow = first;
    if (model === this._owner) model?._shiftHeaders(axis, first, verb === 'Insert' ? count : -count);
    if (model) endChange(model, verb + (axis === 'row' ? 'Rows' : 'Columns'));
    return true;
  }
}

function orphan(cells: readonly Cell[]): void {
  for (const cell of cells) if (cell) cell._parent = null;
}
