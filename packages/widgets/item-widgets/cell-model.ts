import * as Qt from '../../core/qt.js';
import { QAbstractTableModel } from '../../models/abstract-table-model.js';
import { findNear, insertInto, isSpan, moveItems } from '../../models/arrays.js';
import { bisect, inverse, sortBy } from '../../models/list-order.js';
import type { Axis } from '../../models/model-change.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import type { QAbstractItemView } from '../item-views/abstract-item-view.js';
import type { CellItem } from './cell-item.js';
import { rolesOf } from './widget-items.js';

/** The column by which the rows are kept sorted, and the order. */
export type Sorting = [column: number, order: Qt.SortOrder] | undefined;

/** The model inside a QListWidget or a QTableWidget. */
export class CellModel<T extends CellItem> extends QAbstractTableModel {
  readonly view: QAbstractItemView;
  readonly #create: () => T;
  readonly #sorting: () => Sorting;
  /** A list has an item in every row. */
  readonly #isList: boolean;
  #rows: (T | null)[][] = [];
  #columns: number;
  #headers: Record<Axis, (T | null)[]> = { row: [], column: [] };
  /** Where rows last came or went. The next item that is looked for tends to be near. */
  #changedRow = 0;
  /** How a table was last sorted, and the rows that may have been out of that order since. */
  #sortedBy: Sorting;
  readonly #unsorted = new Set<(T | null)[]>();

  constructor(view: QAbstractItemView, isList: boolean, create: () => T, sorting: () => Sorting) {
    super(view);
    this.view = view;
    this.#isList = isList;
    this.#columns = Number(isList);
    this.#create = create;
    this.#sorting = sorting;
  }

  item(row: number, column: number): T | null {
    return this.#rows[row]?.[column] ?? null;
  }

  itemAt(index: QModelIndex): T | null {
    return this.item(index.row(), index.column());
  }

  itemsAt(indexes: readonly QModelIndex[]): T[] {
    return indexes.flatMap((index) => this.itemAt(index) ?? []);
  }

  indexOf(item: T | null): QModelIndex {
    if (item?._model !== this) return noIndex;
    const near = findNear([item._row, this.#changedRow], (row) => this.#rows[row]?.includes(item));
    if (near >= 0) item._row = near;
    else this.#rows.forEach((cells, row) => cells.forEach((cell) => cell && (cell._row = row)));
    return this.index(item._row, this.#rows[item._row]?.indexOf(item) ?? -1);
  }

  override rowCount(parent: QModelIndex = noIndex): number {
    return parent.isValid() ? 0 : this.#rows.length;
  }

  override columnCount(parent: QModelIndex = noIndex): number {
    return parent.isValid() ? 0 : this.#columns;
  }

  override data(index: QModelIndex, role: Qt.ItemDataRole = Qt.ItemDataRole.DisplayRole): unknown {
    return this.itemAt(index)?.data(role);
  }

  override setData(index: QModelIndex, value: unknown, role: Qt.ItemDataRole = Qt.ItemDataRole.EditRole): boolean {
    return this.setItemData(index, new Map([[role, value]]));
  }

  override itemData(index: QModelIndex): Map<number, unknown> {
    return rolesOf(this.itemAt(index)?._values);
  }

  override setItemData(index: QModelIndex, values: ReadonlyMap<number, unknown>): boolean {
    if (!index.isValid()) return false;
    const item = this.itemAt(index) ?? this.#create();
    for (const [role, value] of values) item.setData(role, value);
    if (!item._model && values.size) this.setItem(index.row(), index.column(), item);
    return true;
  }

  override flags(index: QModelIndex): Qt.ItemFlag {
    const ofEmptyCell = 63;
    return index.isValid() ? (this.itemAt(index)?.flags() ?? ofEmptyCell) : Qt.ItemFlag.ItemIsDropEnabled;
  }

  override headerData(section: number, orientation: Qt.Orientation, role: Qt.ItemDataRole = 0): unknown {
    const item = this.header(orientation === Qt.Orientation.Horizontal ? 'column' : 'row', section);
    return item ? item.data(role) : super.headerData(section, orientation, role);
  }

  override setHeaderData(section: number, orientation: Qt.Orientation, value: unknown, role = 2): boolean {
    const item = this.header(orientation === Qt.Orientation.Horizontal ? 'column' : 'row', section);
    item?.setData(role, value);
    return !!item;
  }

  override supportedDropActions(): Qt.DropAction {
    return Qt.DropAction.CopyAction | Qt.DropAction.MoveAction;
  }

  override insertRows(row: number, count: number, parent: QModelIndex = noIndex): boolean {
    if (parent.isValid() || !(count > 0 && row >= 0 && row <= this.#rows.length)) return false;
    this.#insert(
      row,
      Array.from({ length: count }, () => (this.#isList ? [this.#create()] : [])),
    );
    return true;
  }

  override removeRows(row: number, count: number, parent: QModelIndex = noIndex): boolean {
    if (!isSpan(row, count, this.rowCount(parent))) return false;
    this.beginRemoveRows(noIndex, row, row + count - 1);
    for (const cells of this.#rows.splice(row, count)) {
      free(cells);
      this.#unsorted.delete(cells);
    }
    this.#changedRow = row;
    free(this.#headers.row.splice(row, count));
    this.endRemoveRows();
    return true;
  }

  override moveRows(parent: QModelIndex, row: number, count: number, destination: QModelIndex, to: number): boolean {
    if (destination.isValid() || !isSpan(row, count, this.rowCount(parent))) return false;
    if (!this.beginMoveRows(parent, row, row + count - 1, destination, to)) return false;
    moveItems(this.#rows, row, count, this.#rows, to);
    this.#setSortedBy(undefined);
    this.endMoveRows();
    return true;
  }

  override insertColumns(column: number, count: number, parent: QModelIndex = noIndex): boolean {
    if (this.#isList || parent.isValid() || !(count > 0 && column >= 0 && column <= this.#columns)) return false;
    this.beginInsertColumns(noIndex, column, column + count - 1);
    for (const cells of [...this.#rows, this.#headers.column]) openGap(cells, column, count);
    this.#columns += count;
    this.#setSortedBy(undefined);
    this.endInsertColumns();
    return true;
  }

  override removeColumns(column: number, count: number, parent: QModelIndex = noIndex): boolean {
    if (this.#isList || !isSpan(column, count, this.columnCount(parent))) return false;
    this.beginRemoveColumns(noIndex, column, column + count - 1);
    for (const cells of [...this.#rows, this.#headers.column]) free(cells.splice(column, count));
    this.#columns -= count;
    this.#setSortedBy(undefined);
    this.endRemoveColumns();
    return true;
  }

  /** Rows with no item in the column go last. */
  override sort(column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    this.#sortAll(column, order, false);
  }

  #setSortedBy(sorting: Sorting): void {
    this.#sortedBy = this.#isList ? undefined : sorting;
    this.#unsorted.clear();
  }

  /** A row that an edit moves takes its header along, which `sort()` does not. */
  #sortAll(column: number, order: Qt.SortOrder, withHeaders: boolean): void {
    const rows = this.#rows;
    const all = [...rows.keys()];
    const filled = all.filter((row) => rows[row][column]);
    sortBy(filled, (a, b) => rows[a][column]!.lessThan(rows[b][column]!), order);
    const sorted = filled.concat(all.filter((row) => !rows[row][column]));
    this.#setSortedBy([column, order]);
    if (sorted.every((row, at) => row === at)) return;
    const places = inverse(sorted);
    this.#reorder(
      (row) => places[row],
      () => {
        this.#rows = sorted.map((row) => rows[row]);
        if (withHeaders && this.#headers.row.length)
          this.#headers.row = sorted.map((row) => this.#headers.row[row] ?? null);
      },
    );
  }

  /** Moves one item of a list to its place among the others, which may not be in order. */
  #sortItemIn(item: T, order: Qt.SortOrder): void {
    const row = this.indexOf(item).row();
    const precedes = (a: T, b: T): boolean => (order ? b.lessThan(a) : a.lessThan(b));
    const first = this.#placeAmongOthers(row, (other) => !precedes(this.item(other, 0)!, item));
    const isAmongEquals =
      first < row && !precedes(item, this.item(first, 0)!) && !precedes(item, this.item(row - 1, 0)!);
    if (!isAmongEquals) this.#moveRow(row, first);
  }

  /** Puts a table in order after a change to one row. Where the others are in order, only that row moves. */
  #sortRowIn(row: number, column: number, order: Qt.SortOrder): void {
    const isOnlyOne = this.#unsorted.size === 1 && this.#unsorted.has(this.#rows[row]);
    if (!isOnlyOne || this.#sortedBy?.join() !== [column, order].join()) return this.#sortAll(column, order, true);
    const precedes = (first: number, second: number): boolean => {
      const [a, b] = [this.item(first, column), this.item(second, column)];
      return a && b ? (order ? b.lessThan(a) : a.lessThan(b)) : !!a;
    };
    this.#unsorted.clear();
    this.#moveRow(
      row,
      this.#placeAmongOthers(row, (other) => (other < row ? precedes(row, other) : !precedes(other, row))),
    );
  }

  #placeAmongOthers(row: number, isAfter: (other: number) => boolean): number {
    return bisect(this.#rows, (_, at) => isAfter(at < row ? at : at + 1), 0, this.#rows.length - 1);
  }

  #moveRow(from: number, to: number): void {
    if (from === to) return;
    const placeOf = (row: number): number =>
      row === from ? to : row - Number(row > from) + Number(row > from ? row > to : row >= to);
    this.#reorder(placeOf, () => {
      const headers = this.#headers.row;
      if (headers.length) headers.length = this.#rows.length;
      for (const list of headers.length ? [this.#rows, headers] : [this.#rows])
        moveItems<unknown>(list, from, 1, list, to > from ? to + 1 : to);
      this.#changedRow = to;
    });
  }

  #reorder(placeOf: (row: number) => number, move: () => void): void {
    const hint = QAbstractTableModel.LayoutChangeHint.VerticalSortHint;
    this.layoutAboutToBeChanged.emit([], hint);
    move();
    this._remap((index) => this.createIndex(placeOf(index.row()), index.column()));
    this.layoutChanged.emit([], hint);
  }

  /** Adds rows to a list: at `row`, or where they belong if it is kept sorted. */
  insertItems(row: number, items: readonly T[]): void {
    const [, order] = this.#sorting() ?? [];
    const follows = (a: T, b: T): boolean => (order ? !b.lessThan(a) : !a.lessThan(b));
    if (order === undefined || items.length > 100) {
      const at = Math.max(0, Math.min(row, this.#rows.length));
      if (items.length)
        this.#insert(
          at,
          items.map((item) => [item]),
        );
      if (order !== undefined) this.sort(0, order);
    } else {
      for (const item of items)
        this.#insert(
          bisect(this.#rows, ([other]) => follows(other!, item)),
          [[item]],
        );
    }
  }

  /** Returns the item that was there. */
  setItem(row: number, column: number, item: T | null): T | null {
    const old = this.item(row, column);
    if (!this.hasIndex(row, column) || old === item) return null;
    free([old]);
    this.#rows[row][column] = item && Object.assign(item, { _model: this, _row: row });
    this.#cellChanged(this.index(row, column), []);
    return old;
  }

  header(axis: Axis, section: number): T | null {
    return this.#headers[axis][section] ?? null;
  }

  /** Returns the item that was there. */
  setHeader(axis: Axis, section: number, item: T | null): T | null {
    const old = this.header(axis, section);
    if (!isSpan(section, 1, this[`${axis}Count`]())) return null;
    free([old]);
    this.#headers[axis][section] = item && Object.assign(item, { _model: this });
    this.#headerChanged(axis, section);
    return old;
  }

  setLabels(axis: Axis, labels: readonly string[]): void {
    labels.slice(0, this[`${axis}Count`]()).forEach((label, section) => {
      if (!this.header(axis, section)) this.setHeader(axis, section, this.#create());
      this.header(axis, section)!.setText(label);
    });
  }

  /** A table keeps its rows. */
  clear(withHeaders: boolean): void {
    this.view.selectionModel()!.clear();
    this.beginResetModel();
    this.#rows.forEach(free);
    this.#rows = this.#isList ? [] : this.#rows.map(() => []);
    this.#setSortedBy(undefined);
    if (withHeaders) for (const items of Object.values(this.#headers)) free(items.splice(0));
    this.endResetModel();
  }

  itemChanged(item: T, roles: number[]): void {
    for (const axis of ['column', 'row'] as const) {
      const section = this.#headers[axis].indexOf(item);
      if (section >= 0) return this.#headerChanged(axis, section);
    }
    this.#cellChanged(this.indexOf(item), roles);
  }

  #cellChanged(index: QModelIndex, roles: number[]): void {
    const item = this.itemAt(index);
    if (this.#sortedBy?.[0] === index.column()) this.#unsorted.add(this.#rows[index.row()]);
    this.dataChanged.emit(index, index, roles);
    const sorting = this.#sorting();
    if (sorting?.[0] !== index.column()) return;
    if (!this.#isList) this.#sortRowIn(index.row(), ...sorting);
    else if (item?._model === this) this.#sortItemIn(item, sorting[1]);
  }

  #headerChanged(axis: Axis, section: number): void {
    this.headerDataChanged.emit(axis === 'row' ? Qt.Orientation.Vertical : Qt.Orientation.Horizontal, section, section);
  }

  #insert(row: number, rows: T[][]): void {
    this.beginInsertRows(noIndex, row, row + rows.length - 1);
    if (this.#sortedBy && row < this.#rows.length) for (const cells of rows) this.#unsorted.add(cells);
    insertInto(this.#rows, row, rows);
    this.#changedRow = row;
    rows.forEach(([item], offset) => item && Object.assign(item, { _model: this, _row: row + offset }));
    openGap(this.#headers.row, row, rows.length);
    this.endInsertRows();
  }
}

function free(items: readonly (CellItem | null)[]): void {
  for (const item of items) if (item) item._model = null;
}

function openGap(cells: unknown[], at: number, count: number): void {
  if (at < cells.length) insertInto(cells, at, Array<null>(count).fill(null));
}
