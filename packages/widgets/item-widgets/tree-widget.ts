import type { QMimeData } from '../../models/mime-data.js';
import { ItemDrops } from './item-drops.js';
import type { Parent } from '../../authoring/api.js';
import { type QPoint, QRect } from '../../core/geometry.js';
import { int, type Members, readOnly, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QWidget } from '../../kernel/index.js';
import type { QItemSelectionModel } from '../../models/item-selection-model.js';
import { noIndex, QModelIndex } from '../../models/model-index.js';
import type { ScrollHint } from '../item-views/enums.js';
import { QTreeView } from '../item-views/tree-view.js';
import { TreeModel } from './tree-model.js';
import { QTreeWidgetItem } from './tree-widget-item.js';
import {
  checkFree,
  indexAt,
  loadEditors,
  refuseModel,
  relayGestures,
  relaySelection,
  setCurrent,
} from './widget-items.js';

type Item = QTreeWidgetItem;
type Cell = [item: Item, column: number];

const members = {
  columnCount: int(1),
  topLevelItemCount: readOnly<number>(),
  itemPressed: signal<Cell>(),
  itemClicked: signal<Cell>(),
  itemDoubleClicked: signal<Cell>(),
  itemActivated: signal<Cell>(),
  itemEntered: signal<Cell>(),
  itemChanged: signal<Cell>(),
  itemExpanded: signal<[item: Item]>(),
  itemCollapsed: signal<[item: Item]>(),
  currentItemChanged: signal<[current: Item | null, previous: Item | null]>(),
  itemSelectionChanged: signal(),
};

export interface QTreeWidget extends Members<typeof members> {}

/** A tree that holds its own items. */
export class QTreeWidget extends QTreeView {
  static {
    declareBuiltIn(this, 'QTreeWidget', members);
  }

  readonly #model = new TreeModel(this);
  readonly #drops: ItemDrops<Item, [parent: Item | null, index: number]> = new ItemDrops<
    Item,
    [parent: Item | null, index: number]
  >(this, this.#model, {
    indexesOf: (item) => Array.from({ length: this.columnCount }, (_, column) => this.indexFromItem(item, column)),
    toWidget: (row, _column, parent) => [this.itemFromIndex(parent), row < 0 ? this.#model.rowCount(parent) : row],
    toModel: ([parent, index]) => [index, 0, this.indexFromItem(parent)],
  });

  constructor(parent: Parent = null) {
    super(parent);
    super.setModel(this.#model);
    loadEditors();
    relayGestures(this, (gesture, index) => this[`item${gesture}`].emit(this.itemFromIndex(index)!, index.column()));
    this.expanded.connect(this, (index) => this.itemExpanded.emit(this.itemFromIndex(index)!));
    this.collapsed.connect(this, (index) => this.itemCollapsed.emit(this.itemFromIndex(index)!));
  }

  override setModel(): void {
    refuseModel(this);
  }

  override setSelectionModel(selection: QItemSelectionModel): void {
    super.setSelectionModel(selection);
    relaySelection(this, selection, (current, previous) => {
      this.currentItemChanged.emit(this.itemFromIndex(current), this.itemFromIndex(previous));
    });
  }

  // Columns

  get columnCount(): number {
    return this.#model.columnCount();
  }

  set columnCount(count: number) {
    this.#model.setColumnCount(count);
  }

  headerItem(): Item {
    return this.#model.headerItem;
  }

  setHeaderItem(item: Item): void {
    if (item === this.headerItem()) return;
    checkFree(item, QTreeWidgetItem, 'QTreeWidgetItem', (each) => each._parent ?? each._owner);
    this.#model.setHeaderItem(item);
  }

  setHeaderLabel(label: string): void {
    this.setHeaderLabels([label]);
  }

  setHeaderLabels(labels: readonly string[]): void {
    this.columnCount = Math.max(this.columnCount, labels.length);
    labels.forEach((label, column) => this.headerItem().setText(column, label));
  }

  sortColumn(): number {
    return this.#model.sortColumn();
  }

  sortItems(column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    this.header().setSortIndicator(column, order);
    this.#model.sort(column, order);
  }

  // Items

  get topLevelItemCount(): number {
    return this.#model.root.childCount();
  }

  invisibleRootItem(): Item {
    return this.#model.root;
  }

  topLevelItem(index: number): Item | null {
    return this.#model.root.child(index);
  }

  indexOfTopLevelItem(item: Item): number {
    return this.#model.root.indexOfChild(item);
  }

  addTopLevelItem(item: Item): void {
    this.#model.root.addChild(item);
  }

  addTopLevelItems(items: readonly Item[]): void {
    this.#model.root.addChildren(items);
  }

  insertTopLevelItem(index: number, item: Item): void {
    this.#model.root.insertChild(index, item);
  }

  insertTopLevelItems(index: number, items: readonly Item[]): void {
    this.#model.root.insertChildren(index, items);
  }

  takeTopLevelItem(index: number): Item | null {
    return this.#model.root.takeChild(index);
  }

  clear(): void {
    this.#model.clear();
  }

  indexFromItem(item: Item | null, column = 0): QModelIndex {
    this.#model.settle();
    return item?.treeWidget() === this ? this.#model.indexOf(item, column) : noIndex;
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
  dropMimeData(parent: Item | null, index: number, data: QMimeData, action: Qt.DropAction): boolean {
    return this.#drops.drop([parent, index], data, action);
  }

  supportedDropActions(): Qt.DropAction {
    return this.#drops.supportedDropActions();
  }

  itemFromIndex(index: QModelIndex): Item | null {
    return this.#model.itemAt(index);
  }

  /** Add `Qt.MatchFlag.MatchRecursive` to search below the top level. */
  findItems(text: string | RegExp, flags: Qt.MatchFlag, column = 0): Item[] {
    this.#model.settle();
    return this.#items(this.#model.match(this.#model.index(0, column), Qt.ItemDataRole.DisplayRole, text, -1, flags));
  }

  // The current item and the selection

  currentItem(): Item | null {
    return this.itemFromIndex(this.currentIndex());
  }

  currentColumn(): number {
    return this.currentIndex().column();
  }

  setCurrentItem(item: Item | null, column = 0, command?: number): void {
    setCurrent(this, this.indexFromItem(item, column), command);
  }

  selectedItems(): Item[] {
    return this.#items(this.selectionModel()!.selectedIndexes).filter((item) => !item.isHidden());
  }

  // Places, editors and widgets

  expandItem(item: Item): void {
    this.expand(this.indexFromItem(item));
  }

  collapseItem(item: Item): void {
    this.collapse(this.indexFromItem(item));
  }

  itemAbove(item: Item): Item | null {
    return this.itemFromIndex(this.indexAbove(this.indexFromItem(item)));
  }

  itemBelow(item: Item): Item | null {
    return this.itemFromIndex(this.indexBelow(this.indexFromItem(item)));
  }

  itemAt(point: QPoint): Item | null;
  itemAt(x: number, y: number): Item | null;
  itemAt(x: QPoint | number, y?: number): Item | null {
    return this.itemFromIndex(indexAt(this, x, y));
  }

  /** The box of the whole row. */
  visualItemRect(item: Item): QRect {
    const rects = Array.from({ length: this.columnCount }, (_, column) =>
      this.visualRect(this.indexFromItem(item, column)),
    );
    const shown = rects.filter((rect) => !rect.isEmpty());
    if (!shown.length) return new QRect();
    const left = Math.min(...shown.map((rect) => rect.left()));
    const right = Math.max(...shown.map((rect) => rect.right()));
    return new QRect(left, shown[0].y(), right - left + 1, shown[0].height());
  }

  scrollToItem(item: Item, hint?: ScrollHint): void {
    this.scrollTo(this.indexFromItem(item), hint);
  }

  editItem(item: Item, column = 0): void {
    this.edit(this.indexFromItem(item, column));
  }

  override openPersistentEditor(item: Item | QModelIndex, column = 0): void {
    super.openPersistentEditor(this.#indexOf(item, column));
  }

  override closePersistentEditor(item: Item | QModelIndex, column = 0): void {
    super.closePersistentEditor(this.#indexOf(item, column));
  }

  override isPersistentEditorOpen(item: Item | QModelIndex, column = 0): boolean {
    return super.isPersistentEditorOpen(this.#indexOf(item, column));
  }

  itemWidget(item: Item, column: number): QWidget | null {
    return this.indexWidget(this.indexFromItem(item, column));
  }

  setItemWidget(item: Item, column: number, widget: QWidget | null): void {
    this.setIndexWidget(this.indexFromItem(item, column), widget);
  }

  removeItemWidget(item: Item, column: number): void {
    this.setItemWidget(item, column, null);
  }

  #indexOf(item: Item | QModelIndex, column: number): QModelIndex {
    return item instanceof QModelIndex ? item : this.indexFromItem(item, column);
  }

  #items(indexes: readonly QModelIndex[]): Item[] {
    return [...new Set(indexes.map((index) => this.itemFromIndex(index)!))];
  }
}
