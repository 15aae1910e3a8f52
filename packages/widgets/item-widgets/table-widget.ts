import type { QMimeData } from '../../models/mime-data.js';
import { ItemDrops } from './item-drops.js';
import type { Parent } from '../../authoring/api.js';
import type { QPoint, QRect } from '../../core/geometry.js';
import { int, type Members, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QWidget } from '../../kernel/index.js';
import type { QItemSelectionModel } from '../../models/item-selection-model.js';
import { QItemSelection, SelectionFlag } from '../../models/item-selection.js';
import type { Axis } from '../../models/model-change.js';
import { noIndex, QModelIndex } from '../../models/model-index.js';
import type { ScrollHint } from '../item-views/enums.js';
import { QTableView } from '../item-views/table-view.js';
import { CellModel, type Sorting } from './cell-model.js';
import { QTableWidgetItem, QTableWidgetSelectionRange } from './table-widget-item.js';
import {
  checkFree,
  indexAt,
  loadEditors,
  refuseModel,
  relayGestures,
  relaySelection,
  setCurrent,
} from './widget-items.js';

type Item = QTableWidgetItem;
type Cell = [row: number, column: number];

const members = {
  rowCount: int(),
  columnCount: int(),
  itemPressed: signal<[item: Item]>(),
  itemClicked: signal<[item: Item]>(),
  itemDoubleClicked: signal<[item: Item]>(),
  itemActivated: signal<[item: Item]>(),
  itemEntered: signal<[item: Item]>(),
  itemChanged: signal<[item: Item]>(),
  currentItemChanged: signal<[current: Item | null, previous: Item | null]>(),
  itemSelectionChanged: signal(),
  cellPressed: signal<Cell>(),
  cellClicked: signal<Cell>(),
  cellDoubleClicked: signal<Cell>(),
  cellActivated: signal<Cell>(),
  cellEntered: signal<Cell>(),
  cellChanged: signal<Cell>(),
  currentCellChanged: signal<[...Cell, previousRow: number, previousColumn: number]>(),
};

export interface QTableWidget extends Members<typeof members> {}

/** A table that holds its own items. */
export class QTableWidget extends QTableView {
  static {
    declareBuiltIn(this, 'QTableWidget', members);
  }

  #prototype: Item | null = null;
  readonly #model = new CellModel<Item>(
    this,
    false,
    () => this.#prototype?.clone() ?? new QTableWidgetItem(),
    () => this.#sorting(),
  );
  readonly #drops: ItemDrops<Item, [row: number, column: number]> = new ItemDrops<Item, [row: number, column: number]>(
    this,
    this.#model,
    {
      indexesOf: (item) => [this.indexFromItem(item)],
      toWidget: (row, column, parent) =>
        parent.isValid() ? [parent.row(), parent.column()] : [row < 0 ? this.rowCount : row, Math.max(column, 0)],
      toModel: ([row, column]) => [row, column, this.dragDropOverwriteMode ? this.#model.index(row, column) : noIndex],
    },
  );

  constructor(parent?: Parent);
  constructor(rows: number, columns: number, parent?: Parent);
  constructor(first: Parent | number = null, columns = 0, parent: Parent = null) {
    super(typeof first === 'number' ? parent : first);
    this.columnCount = columns;
    if (typeof first === 'number') this.rowCount = first;
    super.setModel(this.#model);
    loadEditors();
    relayGestures(this, (gesture, index) => {
      const item = this.itemFromIndex(index);
      if (item) this[`item${gesture}`].emit(item);
      this[`cell${gesture}`].emit(index.row(), index.column());
    });
  }

  override setModel(): void {
    refuseModel(this);
  }

  override setSelectionModel(selection: QItemSelectionModel): void {
    super.setSelectionModel(selection);
    relaySelection(this, selection, (current, previous) => {
      const [item, before] = [this.itemFromIndex(current), this.itemFromIndex(previous)];
      if (item || before) this.currentItemChanged.emit(item, before);
      this.currentCellChanged.emit(current.row(), current.column(), previous.row(), previous.column());
    });
  }

  // Rows and columns

  get rowCount(): number {
    return this.#model.rowCount();
  }

  set rowCount(count: number) {
    const before = this.rowCount;
    if (count > before) this.#model.insertRows(before, count - before);
    else this.#model.removeRows(count, before - count);
  }

  get columnCount(): number {
    return this.#model.columnCount();
  }

  set columnCount(count: number) {
    const before = this.columnCount;
    if (count > before) this.#model.insertColumns(before, count - before);
    else this.#model.removeColumns(count, before - count);
  }

  insertRow(row: number): void {
    this.#model.insertRow(row);
  }

  insertColumn(column: number): void {
    this.#model.insertColumn(column);
  }

  removeRow(row: number): void {
    this.#model.removeRow(row);
  }

  removeColumn(column: number): void {
    this.#model.removeColumn(column);
  }

  /** Removes the items of the cells and of the headers. The rows and columns stay. */
  clear(): void {
    this.#model.clear(true);
  }

  clearContents(): void {
    this.#model.clear(false);
  }

  sortItems(column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    this.#model.sort(column, order);
    this.horizontalHeader().setSortIndicator(column, order);
  }

  visualRow(row: number): number {
    return this.verticalHeader().visualIndex(row);
  }

  visualColumn(column: number): number {
    return this.horizontalHeader().visualIndex(column);
  }

  // Items

  item(row: number, column: number): Item | null {
    return this.#model.item(row, column);
  }

  /** With `sortingEnabled`, an item in the sort column takes its row to where it belongs. */
  setItem(row: number, column: number, item: Item | null): void {
    if (item !== this.item(row, column)) this.#model.setItem(row, column, free(item));
  }

  takeItem(row: number, column: number): Item | null {
    return this.#model.setItem(row, column, null);
  }

  row(item: Item | null): number {
    return this.indexFromItem(item).row();
  }

  column(item: Item | null): number {
    return this.indexFromItem(item).column();
  }

  indexFromItem(item: Item | null): QModelIndex {
    return this.#model.indexOf(item);
  }

  mimeTypes(): string[] {
    return this.#drops.mimeTypes();
  }

  /** What a drag of the items carries. */
  mimeData(items: readonly Item[]): QMimeData | null {
    return this.#drops.mimeData(items);
  }

  /** The items for which this widget's `mimeData()` has made the data. */
  itemsFromMimeData(data: QMimeData): Item[] {
    return this.#drops.items(data);
  }

  /** Takes a drop, other than a move of the widget's own rows. Returns whether it did. */
  dropMimeData(row: number, column: number, data: QMimeData, action: Qt.DropAction): boolean {
    return this.#drops.drop([row, column], data, action);
  }

  supportedDropActions(): Qt.DropAction {
    return this.#drops.supportedDropActions();
  }

  itemFromIndex(index: QModelIndex): Item | null {
    return this.#model.itemAt(index);
  }

  itemPrototype(): Item | null {
    return this.#prototype;
  }

  /** The table clones `item` when the user fills an empty cell. */
  setItemPrototype(item: Item | null): void {
    this.#prototype = item;
  }

  findItems(text: string | RegExp, flags: Qt.MatchFlag): Item[] {
    const model = this.#model;
    const search = (_: unknown, column: number): QModelIndex[] =>
      model.match(model.index(0, column), Qt.ItemDataRole.DisplayRole, text, -1, flags);
    return model.itemsAt(Array.from({ length: this.columnCount }, search).flat());
  }

  // Headers

  horizontalHeaderItem(column: number): Item | null {
    return this.#model.header('column', column);
  }

  verticalHeaderItem(row: number): Item | null {
    return this.#model.header('row', row);
  }

  setHorizontalHeaderItem(column: number, item: Item | null): void {
    this.#setHeader('column', column, item);
  }

  setVerticalHeaderItem(row: number, item: Item | null): void {
    this.#setHeader('row', row, item);
  }

  takeHorizontalHeaderItem(column: number): Item | null {
    return this.#model.setHeader('column', column, null);
  }

  takeVerticalHeaderItem(row: number): Item | null {
    return this.#model.setHeader('row', row, null);
  }

  setHorizontalHeaderLabels(labels: readonly string[]): void {
    this.#model.setLabels('column', labels);
  }

  setVerticalHeaderLabels(labels: readonly string[]): void {
    this.#model.setLabels('row', labels);
  }

  // The current cell and the selection

  currentRow(): number {
    return this.currentIndex().row();
  }

  currentColumn(): number {
    return this.currentIndex().column();
  }

  currentItem(): Item | null {
    return this.itemFromIndex(this.currentIndex());
  }

  setCurrentCell(row: number, column: number, command?: number): void {
    setCurrent(this, this.#model.index(row, column), command);
  }

  setCurrentItem(item: Item | null, command?: number): void {
    setCurrent(this, this.indexFromItem(item), command);
  }

  selectedItems(): Item[] {
    return this.#model.itemsAt(this.selectedIndexes());
  }

  selectedRanges(): QTableWidgetSelectionRange[] {
    return Array.from(
      this.selectionModel()!.selection,
      (range) => new QTableWidgetSelectionRange(range.top(), range.left(), range.bottom(), range.right()),
    );
  }

  setRangeSelected(range: QTableWidgetSelectionRange, selected: boolean): void {
    const first = this.#model.index(range.topRow(), range.leftColumn());
    const selection = new QItemSelection(first, this.#model.index(range.bottomRow(), range.rightColumn()));
    this.selectionModel()!.select(selection, selected ? SelectionFlag.Select : SelectionFlag.Deselect);
  }

  // Places, editors and widgets

  itemAt(point: QPoint): Item | null;
  itemAt(x: number, y: number): Item | null;
  itemAt(x: QPoint | number, y?: number): Item | null {
    return this.itemFromIndex(indexAt(this, x, y));
  }

  visualItemRect(item: Item): QRect {
    return this.visualRect(this.indexFromItem(item));
  }

  scrollToItem(item: Item, hint?: ScrollHint): void {
    this.scrollTo(this.indexFromItem(item), hint);
  }

  editItem(item: Item): void {
    this.edit(this.indexFromItem(item));
  }

  override openPersistentEditor(item: Item | QModelIndex): void {
    super.openPersistentEditor(this.#indexOf(item));
  }

  override closePersistentEditor(item: Item | QModelIndex): void {
    super.closePersistentEditor(this.#indexOf(item));
  }

  override isPersistentEditorOpen(item: Item | QModelIndex): boolean {
    return super.isPersistentEditorOpen(this.#indexOf(item));
  }

  cellWidget(row: number, column: number): QWidget | null {
    return this.indexWidget(this.#model.index(row, column));
  }

  setCellWidget(row: number, column: number, widget: QWidget | null): void {
    this.setIndexWidget(this.#model.index(row, column), widget);
  }

  removeCellWidget(row: number, column: number): void {
    this.setCellWidget(row, column, null);
  }

  #indexOf(item: Item | QModelIndex): QModelIndex {
    return item instanceof QModelIndex ? item : this.indexFromItem(item);
  }

  #setHeader(axis: Axis, section: number, item: Item | null): void {
    if (item !== this.#model.header(axis, section)) this.#model.setHeader(axis, section, free(item));
  }

  #sorting(): Sorting {
    const header = this.horizontalHeader();
    return this.sortingEnabled ? [header.sortIndicatorSection(), header.sortIndicatorOrder()] : undefined;
  }
}

function free(item: Item | null): Item | null {
  if (item !== null) checkFree(item, QTableWidgetItem, 'QTableWidgetItem', (each) => each._model);
  return item;
}
