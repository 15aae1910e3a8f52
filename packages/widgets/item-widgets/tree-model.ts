import { post } from '../../core/event-loop.js';
import * as Qt from '../../core/qt.js';
import { QAbstractItemModel } from '../../models/abstract-item-model.js';
import { isSpan } from '../../models/arrays.js';
import { sortBy } from '../../models/list-order.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import { QTreeWidgetItem } from './tree-widget-item.js';
import type { QTreeWidget } from './tree-widget.js';
import { rolesOf } from './widget-items.js';

type Item = QTreeWidgetItem;

/** The model inside a QTreeWidget. An index points at its item, and the header item has as many columns as the model. */
export class TreeModel extends QAbstractItemModel {
  readonly view: QTreeWidget;
  readonly root: Item = Object.assign(new QTreeWidgetItem(), { _owner: this });
  headerItem: Item = Object.assign(new QTreeWidgetItem(['1']), { _owner: this });
  /** Parents whose children may be out of order. */
  readonly #unsorted = new Set<Item>();
  #sortingBy: number | undefined;

  constructor(view: QTreeWidget) {
    super(view);
    this.view = view;
  }

  itemAt(index: QModelIndex): Item | null {
    return index.model() === this ? index.internalPointer() : null;
  }

  indexOf(item: Item | null, column = 0): QModelIndex {
    return item?._parent ? this.createIndex(item._row(), column, item) : noIndex;
  }

  override index(row: number, column = 0, parent: QModelIndex = noIndex): QModelIndex {
    const item = this.#holder(parent)?._children[row];
    return item && column >= 0 && column < this.columnCount() ? this.createIndex(row, column, item) : noIndex;
  }

  protected override parentIndex(child: QModelIndex): QModelIndex {
    return this.indexOf(this.itemAt(child)!._parent);
  }

  override rowCount(parent: QModelIndex = noIndex): number {
    return this.#holder(parent)?.childCount() ?? 0;
  }

  override columnCount(): number {
    return this.headerItem.columnCount();
  }

  override hasChildren(parent: QModelIndex = noIndex): boolean {
    const { ShowIndicator, DontShowIndicator } = QTreeWidgetItem.ChildIndicatorPolicy;
    const policy = this.#holder(parent)?.childIndicatorPolicy();
    return policy === ShowIndicator || (policy !== DontShowIndicator && this.rowCount(parent) > 0);
  }

  override data(index: QModelIndex, role: Qt.ItemDataRole = Qt.ItemDataRole.DisplayRole): unknown {
    return this.itemAt(index)?.data(index.column(), role);
  }

  override setData(index: QModelIndex, value: unknown, role: Qt.ItemDataRole = Qt.ItemDataRole.EditRole): boolean {
    this.itemAt(index)?.setData(index.column(), role, value);
    return index.isValid();
  }

  override itemData(index: QModelIndex): Map<number, unknown> {
    return rolesOf(this.itemAt(index)?._values[index.column()]);
  }

  override flags(index: QModelIndex): Qt.ItemFlag {
    return this.itemAt(index)?.flags() ?? this.root.flags() & Qt.ItemFlag.ItemIsDropEnabled;
  }

  override headerData(section: number, orientation: Qt.Orientation, role: Qt.ItemDataRole = 0): unknown {
    return orientation === Qt.Orientation.Horizontal ? this.headerItem.data(section, role) : undefined;
  }

  override setHeaderData(section: number, orientation: Qt.Orientation, value: unknown, role = 2): boolean {
    const exists = orientation === Qt.Orientation.Horizontal && isSpan(section, 1, this.columnCount());
    if (exists) this.headerItem.setData(section, role, value);
    return exists;
  }

  override supportedDropActions(): Qt.DropAction {
    return Qt.DropAction.CopyAction | Qt.DropAction.MoveAction;
  }

  override insertRows(row: number, count: number, parent: QModelIndex = noIndex): boolean {
    const holder = count > 0 && row >= 0 && row <= this.rowCount(parent) && this.#holder(parent);
    if (holder)
      holder.insertChildren(
        row,
        Array.from({ length: count }, () => new QTreeWidgetItem()),
      );
    return !!holder;
  }

  override removeRows(row: number, count: number, parent: QModelIndex = noIndex): boolean {
    return !!this.#holder(parent)?._take(row, count).length;
  }

  override moveRows(parent: QModelIndex, row: number, count: number, destination: QModelIndex, to: number): boolean {
    const [from, target] = [this.#holder(parent), this.#holder(destination)];
    if (!from || !target || !isSpan(row, count, from.childCount())) return false;
    if (!this.beginMoveRows(parent, row, row + count - 1, destination, to)) return false;
    target._splice(from === target && to > row ? to - count : to, from._children.splice(row, count));
    this.endMoveRows();
    this.sortLater(target);
    return true;
  }

  override sort(column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    const parents: Item[] = [this.root];
    for (const parent of parents) for (const child of parent._children) if (child.childCount()) parents.push(child);
    this.#unsorted.clear();
    this.sortUnder(parents, column, order);
  }

  sortUnder(parents: readonly Item[], column: number, order: Qt.SortOrder): void {
    if (!isSpan(column, 1, this.columnCount())) return;
    this.#sortingBy = column;
    const sorted = parents.map((parent) => sortBy([...parent._children], (a, b) => a.lessThan(b), order));
    this.#sortingBy = undefined;
    if (parents.every((parent, at) => parent._children.every((child, row) => child === sorted[at][row]))) return;
    const hint = QAbstractItemModel.LayoutChangeHint.VerticalSortHint;
    this.layoutAboutToBeChanged.emit([], hint);
    parents.forEach((parent, at) => (parent._children = sorted[at]));
    this._remap((index) => this.indexOf(this.itemAt(index), index.column()));
    this.layoutChanged.emit([], hint);
  }

  sortColumn(): number {
    return this.#sortingBy ?? this.view.header().sortIndicatorSection();
  }

  /** The sort waits, so that filling a sorted tree sorts once, and an item is complete when it is compared. */
  sortLater(parent: Item): void {
    if (!this.view.sortingEnabled) return;
    if (!this.#unsorted.size) post(() => this.settle(), this);
    this.#unsorted.add(parent);
  }

  /** Carries out the sorts that wait. */
  settle(): void {
    if (!this.#unsorted.size || this._changes.length) return;
    const parents = [...this.#unsorted];
    this.#unsorted.clear();
    this.sortUnder(parents, this.sortColumn(), this.view.header().sortIndicatorOrder());
  }

  setColumnCount(count: number): void {
    const values = this.headerItem._values;
    const before = values.length;
    if (count < 0 || count === before) return;
    if (count > before) this.beginInsertColumns(noIndex, before, count - 1);
    else this.beginRemoveColumns(noIndex, count, before - 1);
    values.length = count;
    for (let column = before; column < count; column++) values[column] = { 0: `${column + 1}` };
    if (count > before) this.endInsertColumns();
    else this.endRemoveColumns();
  }

  setHeaderItem(item: Item): void {
    this.setColumnCount(item.columnCount());
    this.headerItem._owner = null;
    this.headerItem = Object.assign(item, { _owner: this });
    this.itemChanged(item, -1, []);
  }

  clear(): void {
    this.view.selectionModel()!.clear();
    this.beginResetModel();
    for (const item of this.root._children.splice(0)) item._parent = null;
    this.endResetModel();
  }

  /** Column -1 stands for all. */
  itemChanged(item: Item, column: number, roles: number[]): void {
    const [first, last] = column < 0 ? [0, this.columnCount() - 1] : [column, column];
    if (item === this.headerItem) this.headerDataChanged.emit(Qt.Orientation.Horizontal, first, last);
    if (!item._parent) return;
    if (column === this.sortColumn()) this.sortLater(item._parent);
    this.dataChanged.emit(this.indexOf(item, first), this.indexOf(item, last), roles);
  }

  /** Only the first column has children. */
  #holder(parent: QModelIndex): Item | null {
    return parent.isValid() ? (parent.column() ? null : this.itemAt(parent)) : this.root;
  }
}
