import { declareBuiltIn } from '../core/meta.js';
import { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { wrong } from '../util/errors.js';
import { QAbstractListModel } from './abstract-list-model.js';
import { insertInto, isSpan, moveItems } from './arrays.js';
import { inverse, orderOf } from './list-order.js';
import { noIndex, type QModelIndex } from './model-index.js';
import { isTextRole, textOf } from './values.js';

/** An editable list of strings. */
export class QStringListModel extends QAbstractListModel {
  static {
    declareBuiltIn(this, 'QStringListModel');
  }

  #strings: string[] = [];

  constructor(parent?: QObject | null);
  constructor(strings: readonly string[], parent?: QObject | null);
  constructor(first: readonly string[] | QObject | null = null, parent: QObject | null = null) {
    super(first instanceof QObject ? first : parent);
    if (first !== null && !(first instanceof QObject)) this.setStringList(first);
  }

  stringList(): string[] {
    return [...this.#strings];
  }

  setStringList(strings: readonly string[]): void {
    if (!Array.isArray(strings)) wrong('an array of strings', strings, 'QStringListModel');
    this.beginResetModel();
    this.#strings = Array.from(strings, textOf);
    this.endResetModel();
  }

  override rowCount(parent: QModelIndex = noIndex): number {
    return parent.isValid() ? 0 : this.#strings.length;
  }

  override data(index: QModelIndex, role: Qt.ItemDataRole = Qt.ItemDataRole.DisplayRole): unknown {
    return isTextRole(role) ? this.#strings[index.row()] : undefined;
  }

  override setData(index: QModelIndex, value: unknown, role: Qt.ItemDataRole = Qt.ItemDataRole.EditRole): boolean {
    if (!isTextRole(role) || !isSpan(index.row(), 1, this.#strings.length)) return false;
    if (this.#strings[index.row()] === textOf(value)) return true;
    this.#strings[index.row()] = textOf(value);
    this.dataChanged.emit(index, index, [Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole]);
    return true;
  }

  override clearItemData(index: QModelIndex): boolean {
    return this.setData(index, '');
  }

  override flags(index: QModelIndex): Qt.ItemFlag {
    const own = index.isValid() ? Qt.ItemFlag.ItemIsEditable | Qt.ItemFlag.ItemIsDragEnabled : 0;
    return super.flags(index) | own | Qt.ItemFlag.ItemIsDropEnabled;
  }

  override insertRows(row: number, count: number, parent: QModelIndex = noIndex): boolean {
    if (parent.isValid() || !(count > 0 && row >= 0 && row <= this.#strings.length)) return false;
    this.beginInsertRows(parent, row, row + count - 1);
    insertInto(this.#strings, row, Array<string>(count).fill(''));
    this.endInsertRows();
    return true;
  }

  override removeRows(row: number, count: number, parent: QModelIndex = noIndex): boolean {
    if (!isSpan(row, count, this.rowCount(parent))) return false;
    this.beginRemoveRows(parent, row, row + count - 1);
    this.#strings.splice(row, count);
    this.endRemoveRows();
    return true;
  }

  override moveRows(parent: QModelIndex, row: number, count: number, destination: QModelIndex, to: number): boolean {
    if (destination.isValid() || !isSpan(row, count, this.rowCount(parent))) return false;
    if (!this.beginMoveRows(parent, row, row + count - 1, destination, to)) return false;
    moveItems(this.#strings, row, count, this.#strings, to);
    this.endMoveRows();
    return true;
  }

  override sort(_column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    const hint = QAbstractListModel.LayoutChangeHint.VerticalSortHint;
    this.layoutAboutToBeChanged.emit([], hint);
    const rows = orderOf(this.#strings, order);
    const places = inverse(rows);
    this.#strings = rows.map((row) => this.#strings[row]);
    this._remap((index) => this.createIndex(places[index.row()], 0));
    this.layoutChanged.emit([], hint);
  }

  override supportedDropActions(): Qt.DropAction {
    return Qt.DropAction.CopyAction | Qt.DropAction.MoveAction;
  }
}
