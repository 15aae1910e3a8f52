import { type Members, signal } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { type DraggedCell, ITEMS_FORMAT, packItems, unpackItems } from './item-drag.js';
import { QMimeData } from './mime-data.js';
import { beginChange, breach, type Change, endChange } from './model-change.js';
import { assignIndex, noIndex, QModelIndex, snapshot } from './model-index.js';
import { PersistentIndexes, type QPersistentModelIndex, release } from './persistent-model-index.js';
import { matcher } from './values.js';

type Span = [parent: QModelIndex, first: number, last: number];
type Move = [...Span, destination: QModelIndex, to: number];
type Layout = [parents?: QPersistentModelIndex[], hint?: number];

const LayoutChangeHint = { NoLayoutChangeHint: 0, VerticalSortHint: 1, HorizontalSortHint: 2 } as const;

const CheckIndexOption = { NoOption: 0, IndexIsValid: 1, DoNotUseParent: 2, ParentIsInvalid: 4 } as const;

const members = {
  dataChanged: signal<[topLeft: QModelIndex, bottomRight: QModelIndex, roles?: number[]]>(),
  headerDataChanged: signal<[orientation: Qt.Orientation, first: number, last: number]>(),
  layoutAboutToBeChanged: signal<Layout>(),
  layoutChanged: signal<Layout>(),
  modelAboutToBeReset: signal(),
  modelReset: signal(),
  rowsAboutToBeInserted: signal<Span>(),
  rowsInserted: signal<Span>(),
  rowsAboutToBeRemoved: signal<Span>(),
  rowsRemoved: signal<Span>(),
  rowsAboutToBeMoved: signal<Move>(),
  rowsMoved: signal<Move>(),
  columnsAboutToBeInserted: signal<Span>(),
  columnsInserted: signal<Span>(),
  columnsAboutToBeRemoved: signal<Span>(),
  columnsRemoved: signal<Span>(),
  columnsAboutToBeMoved: signal<Move>(),
  columnsMoved: signal<Move>(),
};

export interface QAbstractItemModel extends Members<typeof members> {}

/** The interface between data and views. A subclass gives `index`, `parentIndex`, `rowCount`, `columnCount` and `data`. */
export class QAbstractItemModel extends QObject {
  /** Says whether a change of layout only sorted rows or columns. */
  static readonly LayoutChangeHint = LayoutChangeHint;
  static readonly CheckIndexOption = CheckIndexOption;

  static {
    declareBuiltIn(this, 'QAbstractItemModel', members);
  }

  /** @internal */
  readonly _persistent = new PersistentIndexes();
  /** @internal The changes that have begun and not ended. */
  readonly _changes: Change[] = [];

  /** @internal Set while a change of layout, or a reset, stands in for removals. */
  _dropsRows = false;

  constructor(parent: QObject | null = null) {
    super(parent);
    // A subclass that overrides parent(index), as in C++, must not hide QObject's parent().
    const own = this.parent as (child: QModelIndex) => QModelIndex;
    if (own !== QAbstractItemModel.prototype.parent) {
      this.parent = ((child?: QModelIndex) => (child ? own.call(this, child) : super.parent())) as this['parent'];
    }
  }

  /** The index of an item. A model of trees overrides it, and calls `createIndex()`. */
  index(_row: number, _column: number, _parent: QModelIndex = noIndex): QModelIndex {
    return breach(this, 'a model must override index(row, column, parent)');
  }

  override parent(): QObject | null;
  override parent(child: QModelIndex): QModelIndex;
  override parent(child?: QModelIndex): QObject | QModelIndex | null {
    if (!child) return super.parent();
    return child.isValid() ? this.parentIndex(child) : noIndex;
  }

  /** The parent of a valid index. Unlike `parent()`, it has one signature, so TypeScript can override it. */
  protected parentIndex(_child: QModelIndex): QModelIndex {
    return breach(this, 'a model must override parent(index) or parentIndex(index)');
  }

  rowCount(_parent: QModelIndex = noIndex): number {
    return breach(this, 'a model must override rowCount(parent)');
  }

  columnCount(_parent: QModelIndex = noIndex): number {
    return breach(this, 'a model must override columnCount(parent)');
  }

  /** Undefined where the item has nothing for the role. */
  data(_index: QModelIndex, _role: Qt.ItemDataRole = Qt.ItemDataRole.DisplayRole): unknown {
    return breach(this, 'a model must override data(index, role)');
  }

  setData(_index: QModelIndex, _value: unknown, _role: Qt.ItemDataRole = Qt.ItemDataRole.EditRole): boolean {
    return false;
  }

  /** The title, or another role, of a column or row. By default its number, from 1. */
  headerData(section: number, _orientation: Qt.Orientation, role: Qt.ItemDataRole = 0): unknown {
    return role === Qt.ItemDataRole.DisplayRole ? section + 1 : undefined;
  }

  setHeaderData(_section: number, _orientation: Qt.Orientation, _value: unknown, _role?: Qt.ItemDataRole): boolean {
    return false;
  }

  flags(index: QModelIndex): Qt.ItemFlag {
    return index.isValid() ? Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEnabled : 0;
  }

  hasIndex(row: number, column: number, parent: QModelIndex = noIndex): boolean {
    return row >= 0 && column >= 0 && row < this.rowCount(parent) && column < this.columnCount(parent);
  }

  /** Whether an index may be given to this model. The invalid one may, unless `options` has IndexIsValid. */
  checkIndex(index: QModelIndex, options: number = CheckIndexOption.NoOption): boolean {
    if (!index.isValid()) return !(options & CheckIndexOption.IndexIsValid);
    if (index.model() !== this) return false;
    if (options & CheckIndexOption.DoNotUseParent) return true;
    const parent = index.parent();
    if (options & CheckIndexOption.ParentIsInvalid && parent.isValid()) return false;
    return this.hasIndex(index.row(), index.column(), parent);
  }

  hasChildren(parent: QModelIndex = noIndex): boolean {
    return this.hasIndex(0, 0, parent);
  }

  /** Another item under the same parent. */
  sibling(row: number, column: number, index: QModelIndex): QModelIndex {
    return this.index(row, column, index.parent());
  }

  /** The item that is edited in this one's place. */
  buddy(index: QModelIndex): QModelIndex {
    return index;
  }

  /** The item's values for Qt's own roles. */
  itemData(index: QModelIndex): Map<number, unknown> {
    const values = new Map<number, unknown>();
    for (let role = 0; role <= Qt.ItemDataRole.InitialSortOrderRole; role++) {
      const value = this.data(index, role) ?? null;
      if (value !== null) values.set(role, value);
    }
    return values;
  }

  setItemData(index: QModelIndex, values: ReadonlyMap<number, unknown>): boolean {
    return [...values].map(([role, value]) => this.setData(index, value, role)).every(Boolean);
  }

  /** Removes the item's values for all roles, and returns whether the model could. */
  clearItemData(_index: QModelIndex): boolean {
    return false;
  }

  /** A name for each role that `data()` answers. */
  roleNames(): Map<number, string> {
    return new Map(['display', 'decoration', 'edit', 'toolTip', 'statusTip', 'whatsThis'].entries());
  }

  /** Up to `hits` items (-1 for all) of `start`'s column that match `value`, from `start` down. */
  match(
    start: QModelIndex,
    role: Qt.ItemDataRole,
    value: unknown,
    hits = 1,
    flags: Qt.MatchFlag = Qt.MatchFlag.MatchStartsWith | Qt.MatchFlag.MatchWrap,
  ): QModelIndex[] {
    const matches = matcher(value, flags);
    const found: QModelIndex[] = [];
    const search = (top: QModelIndex, from: number, to = this.rowCount(top)): void => {
      const pending = [{ parent: top, row: from, end: to }];
      while (pending.length && found.length !== hits) {
        const level = pending.at(-1)!;
        const row = level.row++;
        if (row >= level.end) {
          pending.pop();
          continue;
        }
        const index = this.index(row, start.column(), level.parent);
        if (index.isValid() && matches(this.data(index, role))) found.push(index);
        const first = flags & Qt.MatchFlag.MatchRecursive ? this.index(row, 0, level.parent) : noIndex;
        if (first.isValid() && this.hasChildren(first))
          pending.push({ parent: first, row: 0, end: this.rowCount(first) });
      }
    };
    if (start.isValid()) search(start.parent(), start.row());
    if (flags & Qt.MatchFlag.MatchWrap) search(start.parent(), 0, start.row());
    return found;
  }

  sort(_column: number, _order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {}

  /** Override it to return true while `fetchMore()` has more rows to load. */
  canFetchMore(_parent: QModelIndex): boolean {
    return false;
  }

  /** Views call it when they run out of rows. It may insert them later, once a server has answered. */
  fetchMore(_parent: QModelIndex): void {}

  /** Views call it when the user leaves a row, so that a model can store what it has cached. */
  submit(): boolean {
    return true;
  }

  /** Views call it when the user cancels an edit. */
  revert(): void {}

  insertRows(_row: number, _count: number, _parent: QModelIndex = noIndex): boolean {
    return false;
  }

  removeRows(_row: number, _count: number, _parent: QModelIndex = noIndex): boolean {
    return false;
  }

  /** Puts rows before what is now row `to` of `destination`. */
  moveRows(_parent: QModelIndex, _row: number, _count: number, _destination: QModelIndex, _to: number): boolean {
    return false;
  }

  insertColumns(_column: number, _count: number, _parent: QModelIndex = noIndex): boolean {
    return false;
  }

  removeColumns(_column: number, _count: number, _parent: QModelIndex = noIndex): boolean {
    return false;
  }

  moveColumns(_parent: QModelIndex, _column: number, _count: number, _destination: QModelIndex, _to: number): boolean {
    return false;
  }

  insertRow(row: number, parent: QModelIndex = noIndex): boolean {
    return this.insertRows(row, 1, parent);
  }

  removeRow(row: number, parent: QModelIndex = noIndex): boolean {
    return this.removeRows(row, 1, parent);
  }

  moveRow(parent: QModelIndex, row: number, destination: QModelIndex, to: number): boolean {
    return this.moveRows(parent, row, 1, destination, to);
  }

  insertColumn(column: number, parent: QModelIndex = noIndex): boolean {
    return this.insertColumns(column, 1, parent);
  }

  removeColumn(column: number, parent: QModelIndex = noIndex): boolean {
    return this.removeColumns(column, 1, parent);
  }

  moveColumn(parent: QModelIndex, column: number, destination: QModelIndex, to: number): boolean {
    return this.moveColumns(parent, column, 1, destination, to);
  }

  supportedDropActions(): Qt.DropAction {
    return Qt.DropAction.CopyAction;
  }

  supportedDragActions(): Qt.DropAction {
    return this.supportedDropActions();
  }

  mimeTypes(): string[] {
    return [ITEMS_FORMAT];
  }

  /** Packs items for a drag. */
  mimeData(indexes: readonly QModelIndex[]): QMimeData | null {
    if (!indexes.length) return null;
    const data = new QMimeData();
    data.setData(ITEMS_FORMAT, packItems(this, indexes));
    return data;
  }

  canDropMimeData(data: QMimeData, action: number, _row: number, _column: number, _parent: QModelIndex): boolean {
    return !!(action & this.supportedDropActions()) && this.mimeTypes().some((type) => data.hasFormat(type));
  }

  /** Inserts the dragged items before `row`. For a drop on `parent` itself, `row` and `column` are -1. */
  dropMimeData(data: QMimeData, _action: number, row: number, column: number, parent: QModelIndex): boolean {
    const count = this.rowCount(parent);
    const rows = (data.data(ITEMS_FORMAT) ?? []) as DraggedCell[][];
    return unpackItems(this, rows, row < 0 || row > count ? count : row, Math.max(column, 0), parent);
  }

  /** `pointer` tells items of the same row and column apart. It must stay the same while the item exists. */
  protected createIndex(row: number, column: number, pointer?: unknown): QModelIndex {
    const index = new QModelIndex();
    index._row = row;
    index._column = column;
    index._pointer = pointer;
    index._model = this;
    return index;
  }

  /** Call it before adding rows to your data, and `endInsertRows()` after, so that views can follow. */
  protected beginInsertRows(parent: QModelIndex, first: number, last: number): void {
    beginChange(this, 'Insert', 'row', parent, first, last);
  }

  protected endInsertRows(): void {
    endChange(this, 'InsertRows');
  }

  /** Call it before taking rows out of your data, and `endRemoveRows()` after. */
  protected beginRemoveRows(parent: QModelIndex, first: number, last: number): void {
    beginChange(this, 'Remove', 'row', parent, first, last);
  }

  protected endRemoveRows(): void {
    endChange(this, 'RemoveRows');
  }

  /** Returns false for a move that leads nowhere or into itself, which must then not be made. */
  protected beginMoveRows(parent: QModelIndex, first: number, last: number, target: QModelIndex, to: number): boolean {
    return beginChange(this, 'Move', 'row', parent, first, last, target, to);
  }

  protected endMoveRows(): void {
    endChange(this, 'MoveRows');
  }

  protected beginInsertColumns(parent: QModelIndex, first: number, last: number): void {
    beginChange(this, 'Insert', 'column', parent, first, last);
  }

  protected endInsertColumns(): void {
    endChange(this, 'InsertColumns');
  }

  protected beginRemoveColumns(parent: QModelIndex, first: number, last: number): void {
    beginChange(this, 'Remove', 'column', parent, first, last);
  }

  protected endRemoveColumns(): void {
    endChange(this, 'RemoveColumns');
  }

  protected beginMoveColumns(from: QModelIndex, first: number, last: number, target: QModelIndex, to: number): boolean {
    return beginChange(this, 'Move', 'column', from, first, last, target, to);
  }

  protected endMoveColumns(): void {
    endChange(this, 'MoveColumns');
  }

  /** Call it before replacing all your data, and `endResetModel()` after. Persistent indexes become invalid. */
  protected beginResetModel(): void {
    this.modelAboutToBeReset.emit();
    const finish = (): void => {
      this._persistent.list().forEach(release);
      this.resetInternalData();
      this.modelReset.emit();
    };
    this._changes.push({ name: 'ResetModel', finish });
  }

  protected endResetModel(): void {
    endChange(this, 'ResetModel');
  }

  /** Called at the end of a reset, before `modelReset`. It is the place to drop what a subclass has cached. */
  protected resetInternalData(): void {}

  /** The indexes that views and others are holding on to. */
  protected persistentIndexList(): QModelIndex[] {
    return this._persistent.list().map(snapshot);
  }

  /** Tells those who hold an index where its item has gone, during a change of layout. */
  protected changePersistentIndex(from: QModelIndex, to: QModelIndex): void {
    this.changePersistentIndexList([from], [to]);
  }

  /** Between the two layout signals, says where items have gone. */
  protected changePersistentIndexList(from: readonly QModelIndex[], to: readonly QModelIndex[]): void {
    const byRow = new Map<number, number[]>();
    from.forEach((index, at) => byRow.get(index.row())?.push(at) ?? byRow.set(index.row(), [at]));
    this._remap((index) => to[byRow.get(index.row())?.find((at) => from[at].equals(index)) ?? -1]);
  }

  /** @internal Moves each persistent index to where `place` says, if it says anything. */
  _remap(place: (index: QModelIndex) => QModelIndex | undefined): void {
    const indexes = this._persistent.list();
    indexes.map(place).forEach((found, at) => found && assignIndex(indexes[at], found));
  }
}
