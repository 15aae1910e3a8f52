import { int, type Members, signal } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { QAbstractItemModel } from './abstract-item-model.js';
import { insertInto, isSpan, moveItems } from './arrays.js';
import type { Axis } from './model-change.js';
import { noIndex, QModelIndex } from './model-index.js';
import { QPersistentModelIndex } from './persistent-model-index.js';
import { DEFAULT_FLAGS, QStandardItem } from './standard-item.js';

type Cell = QStandardItem | null;

const members = {
  sortRole: int(Qt.ItemDataRole.DisplayRole),
  itemChanged: signal<[item: QStandardItem]>(),
};

export interface QStandardItemModel extends Members<typeof members> {}

/** A list, table or tree that stores its own data, in a QStandardItem for each cell. */
export class QStandardItemModel extends QAbstractItemModel {
  static {
    declareBuiltIn(this, 'QStandardItemModel', members);
  }

  #root = this.#newRoot();
  #headers: Record<Axis, Cell[]> = { row: [], column: [] };
  #roleNames: Map<number, string> | undefined;
  #prototype: Cell = null;

  constructor(parent?: QObject | null);
  constructor(rows: number, columns: number, parent?: QObject | null);
  constructor(first: QObject | number | null = null, columns = 0, parent: QObject | null = null) {
    super(typeof first === 'number' ? parent : first);
    this.setColumnCount(columns);
    if (typeof first === 'number') this.setRowCount(first);
  }

  override index(row: number, column = 0, parent: QModelIndex = noIndex): QModelIndex {
    const item = this.#find(parent);
    return item?._rows[row] && column >= 0 && column < item._columns ? this.createIndex(row, column, item) : noIndex;
  }

  protected override parentIndex(child: QModelIndex): QModelIndex {
    return this.indexFromItem(child.internalPointer());
  }

  override rowCount(parent: QModelIndex = noIndex): number {
    return this.#find(parent)?.rowCount() ?? 0;
  }

  override columnCount(parent: QModelIndex = noIndex): number {
    return this.#find(parent)?.columnCount() ?? 0;
  }

  override data(index: QModelIndex, role: Qt.ItemDataRole = Qt.ItemDataRole.DisplayRole): unknown {
    return this.#find(index)?.data(role);
  }

  override setData(index: QModelIndex, value: unknown, role: Qt.ItemDataRole = Qt.ItemDataRole.EditRole): boolean {
    const item = this.itemFromIndex(index);
    item?.setData(value, role);
    return !!item;
  }

  override flags(index: QModelIndex): Qt.ItemFlag {
    return this.#find(index)?.flags() ?? this.#prototype?.flags() ?? DEFAULT_FLAGS;
  }

  override itemData(index: QModelIndex): Map<number, unknown> {
    return new Map(Object.entries(this.#find(index)?._values ?? {}).map(([role, value]) => [+role, value]));
  }

  override setItemData(index: QModelIndex, values: ReadonlyMap<number, unknown>): boolean {
    const item = this.itemFromIndex(index);
    const roles = item ? [...values].flatMap(([role, value]) => item._store(value, role)) : [];
    if (roles.length) this._itemChanged(item!, roles);
    return !!item;
  }

  override roleNames(): Map<number, string> {
    return new Map(this.#roleNames ?? super.roleNames());
  }

  setItemRoleNames(names: ReadonlyMap<number, string>): void {
    this.#roleNames = new Map(names);
  }

  override clearItemData(index: QModelIndex): boolean {
    const item = this.itemFromIndex(index);
    item?.clearData();
    return !!item;
  }

  override headerData(section: number, orientation: Qt.Orientation, role: Qt.ItemDataRole = 0): unknown {
    const axis = axisOf(orientation);
    if (!isSpan(section, 1, this[`${axis}Count`]())) return undefined;
    const item = this.#headers[axis][section];
    return item ? item.data(role) : super.headerData(section, orientation, role);
  }

  override setHeaderData(section: number, orientation: Qt.Orientation, value: unknown, role = 2): boolean {
    const axis = axisOf(orientation);
    if (!isSpan(section, 1, this[`${axis}Count`]())) return false;
    (this.#headers[axis][section] ??= Object.assign(this.#newItem(), { _owner: this })).setData(value, role);
    return true;
  }

  override insertRows(row: number, count: number, parent: QModelIndex = noIndex): boolean {
    return this.#make(parent)?.insertRows(row, count) ?? false;
  }

  override insertColumns(column: number, count: number, parent: QModelIndex = noIndex): boolean {
    return this.#make(parent)?.insertColumns(column, count) ?? false;
  }

  override removeRows(row: number, count: number, parent: QModelIndex = noIndex): boolean {
    return this.#find(parent)?.removeRows(row, count) ?? false;
  }

  override removeColumns(column: number, count: number, parent: QModelIndex = noIndex): boolean {
    return this.#find(parent)?.removeColumns(column, count) ?? false;
  }

  override moveRows(parent: QModelIndex, row: number, count: number, destination: QModelIndex, to: number): boolean {
    const [from, target] = [this.#find(parent), this.#make(destination)];
    if (!from || !target || !isSpan(row, count, from.rowCount())) return false;
    if (target._columns < from._columns) target.setColumnCount(from._columns);
    if (!this.beginMoveRows(parent, row, row + count - 1, destination, to)) return false;
    const at = from === target && to > row ? to - count : to;
    target._splice(at, from._rows.splice(row, count));
    const headers = this.#headers.row;
    if (headers.length && from === this.#root && target === from) {
      headers.length = from.rowCount();
      moveItems(headers, row, count, headers, to);
    } else if (from === this.#root) this._shiftHeaders('row', row, -count);
    else if (target === this.#root) this._shiftHeaders('row', to, count);
    this.endMoveRows();
    return true;
  }

  override sort(column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    this.#root.sortChildren(column, order);
  }

  override supportedDropActions(): Qt.DropAction {
    return Qt.DropAction.CopyAction | Qt.DropAction.MoveAction;
  }

  clear(): void {
    this.beginResetModel();
    for (const item of [this.#root, ...this.#headers.row, ...this.#headers.column]) if (item) item._owner = null;
    for (const cells of this.#root._rows) for (const item of cells) if (item) item._parent = null;
    this.#root = this.#newRoot();
    this.#headers = { row: [], column: [] };
    this.endResetModel();
  }

  /** The item whose children are the top-level items. */
  invisibleRootItem(): QStandardItem {
    return this.#root;
  }

  /** The item at a valid index. An empty cell gets one. */
  itemFromIndex(index: QModelIndex): QStandardItem | null {
    if (index.model() !== this) return null;
    const parent = index.internalPointer<QStandardItem>();
    if (!this.#find(index) && parent._rows[index.row()]) parent._put(index.row(), index.column(), this.#newItem());
    return this.#find(index);
  }

  indexFromItem(item: QStandardItem | null): QModelIndex {
    return item?._parent ? this.createIndex(item.row(), item.column(), item._parent) : noIndex;
  }

  item(row: number, column = 0): QStandardItem | null {
    return this.#root.child(row, column);
  }

  setItem(row: number, item: Cell): void;
  setItem(row: number, column: number, item: Cell): void;
  setItem(...args: [number, Cell] | [number, number, Cell]): void {
    this.#root.setChild(...(args as [number, Cell]));
  }

  /** Takes an item out and returns it. Its cell stays, empty. */
  takeItem(row: number, column = 0): QStandardItem | null {
    return this.#root.takeChild(row, column);
  }

  setRowCount(rows: number): void {
    this.#root.setRowCount(rows);
  }

  setColumnCount(columns: number): void {
    this.#root.setColumnCount(columns);
  }

  appendRow(items: QStandardItem | readonly Cell[]): void {
    this.#root.appendRow(items);
  }

  appendColumn(items: readonly Cell[]): void {
    this.#root.appendColumn(items);
  }

  override insertRow(row: number, what: QModelIndex | QStandardItem | readonly Cell[] = noIndex): boolean {
    if (what instanceof QModelIndex) return super.insertRow(row, what);
    return this.#root._insertRows(row, [[what].flat()]);
  }

  override insertColumn(column: number, what: QModelIndex | readonly Cell[] = noIndex): boolean {
    if (what instanceof QModelIndex) return super.insertColumn(column, what);
    const before = this.columnCount();
    this.#root.insertColumn(column, what);
    return this.columnCount() > before;
  }

  takeRow(row: number): Cell[] {
    return this.#root.takeRow(row);
  }

  takeColumn(column: number): Cell[] {
    return this.#root.takeColumn(column);
  }

  findItems(text: string | RegExp, flags: Qt.MatchFlag = Qt.MatchFlag.MatchExactly, column = 0): QStandardItem[] {
    const found = this.match(this.index(0, column), Qt.ItemDataRole.DisplayRole, text, -1, flags);
    return found.map((index) => this.itemFromIndex(index)!);
  }

  itemPrototype(): QStandardItem | null {
    return this.#prototype;
  }

  /** The model clones `item` when it needs one. */
  setItemPrototype(item: QStandardItem | null): void {
    this.#prototype = item;
  }

  horizontalHeaderItem(column: number): QStandardItem | null {
    return this.#headers.column[column] ?? null;
  }

  verticalHeaderItem(row: number): QStandardItem | null {
    return this.#headers.row[row] ?? null;
  }

  setHorizontalHeaderItem(column: number, item: Cell): void {
    this.#setHeader('column', column, item);
  }

  setVerticalHeaderItem(row: number, item: Cell): void {
    this.#setHeader('row', row, item);
  }

  takeHorizontalHeaderItem(column: number): QStandardItem | null {
    return this.horizontalHeaderItem(column) && this.#setHeader('column', column, null, false);
  }

  takeVerticalHeaderItem(row: number): QStandardItem | null {
    return this.verticalHeaderItem(row) && this.#setHeader('row', row, null, false);
  }

  setHorizontalHeaderLabels(labels: readonly string[]): void {
    this.#setLabels('column', labels);
  }

  setVerticalHeaderLabels(labels: readonly string[]): void {
    this.#setLabels('row', labels);
  }

  /** @internal */
  _itemChanged(item: QStandardItem, roles: number[]): void {
    if (item._parent) return this._cellChanged(item.index(), roles);
    for (const axis of ['row', 'column'] as const) {
      const section = this.#headers[axis].indexOf(item);
      if (section >= 0) this.headerDataChanged.emit(orientationOf(axis), section, section);
    }
  }

  /** @internal */
  _cellChanged(index: QModelIndex, roles: number[]): void {
    const item = this.#find(index);
    if (item) this.itemChanged.emit(item);
    this.dataChanged.emit(index, index, roles);
  }

  /** @internal Follows an insertion at the top level, or with a negative count a removal. */
  _shiftHeaders(axis: Axis, first: number, count: number): void {
    const headers = this.#headers[axis];
    if (first >= headers.length) return;
    if (count > 0) insertInto(headers, first, Array<Cell>(count).fill(null));
    else for (const item of headers.splice(first, -count)) if (item) item._owner = null;
  }

  /** @internal Runs `shuffle`, which puts rows below `parent` into another order. */
  _reorder(parent: QStandardItem, shuffle: () => void): void {
    const parents = parent._parent ? [new QPersistentModelIndex(parent.index())] : [];
    this.layoutAboutToBeChanged.emit(parents, QAbstractItemModel.LayoutChangeHint.VerticalSortHint);
    const ownerOf = (index: QModelIndex): QStandardItem => index.internalPointer();
    const held = new Map(this._persistent.list().map((index) => [index, ownerOf(index)._rows[index.row()]]));
    shuffle();
    const places = new Map<Cell[], number>();
    for (const owner of new Set([...held.keys()].map(ownerOf))) owner._rows.forEach((row, at) => places.set(row, at));
    this._remap((index) => {
      const row = places.get(held.get(index)!);
      return row === undefined ? undefined : this.createIndex(row, index.column(), ownerOf(index));
    });
    this.layoutChanged.emit(parents, QAbstractItemModel.LayoutChangeHint.VerticalSortHint);
  }

  #find(index: QModelIndex): Cell {
    if (!index.isValid()) return this.#root;
    return index.model() === this ? index.internalPointer<QStandardItem>().child(index.row(), index.column()) : null;
  }

  #make(index: QModelIndex): Cell {
    return index.isValid() ? this.itemFromIndex(index) : this.#root;
  }

  #newItem(): QStandardItem {
    return this.#prototype?.clone() ?? new QStandardItem();
  }

  #newRoot(): QStandardItem {
    const root = new QStandardItem();
    root.setFlags(Qt.ItemFlag.ItemIsDropEnabled);
    root._owner = this;
    return root;
  }

  #grow(axis: Axis, count: number): void {
    if (count > this[`${axis}Count`]()) this[axis === 'row' ? 'setRowCount' : 'setColumnCount'](count);
  }

  /** Returns the item that was there. */
  #setHeader(axis: Axis, section: number, item: Cell, tells = true): Cell {
    const old = this.#headers[axis][section] ?? null;
    if (section < 0 || item === old) return old;
    this.#root._checkFree([item]);
    this.#grow(axis, section + 1);
    if (old) old._owner = null;
    if (item) item._owner = this;
    this.#headers[axis][section] = item;
    if (tells) this.headerDataChanged.emit(orientationOf(axis), section, section);
    return old;
  }

  #setLabels(axis: Axis, labels: readonly string[]): void {
    this.#grow(axis, labels.length);
    labels.forEach((label, section) => {
      if (!this.#headers[axis][section]) this.#setHeader(axis, section, this.#newItem());
      this.#headers[axis][section]!.setText(label);
    });
  }
}

function axisOf(orientation: Qt.Orientation): Axis {
  return orientation === Qt.Orientation.Horizontal ? 'column' : 'row';
}

function orientationOf(axis: Axis): Qt.Orientation {
  return axis === 'column' ? Qt.Orientation.Horizontal : Qt.Orientation.Vertical;
}
