import type { QMimeData } from '../../models/mime-data.js';
import { ItemDrops } from './item-drops.js';
import type { Parent } from '../../authoring/api.js';
import type { QPoint, QRect } from '../../core/geometry.js';
import { bool, int, type Members, readOnly, signal } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QWidget } from '../../kernel/index.js';
import type { QItemSelectionModel } from '../../models/item-selection-model.js';
import { SelectionFlag } from '../../models/item-selection.js';
import { noIndex, QModelIndex } from '../../models/model-index.js';
import { textOf } from '../../models/values.js';
import { wrong } from '../../util/errors.js';
import type { ScrollHint } from '../item-views/enums.js';
import { QListView } from '../item-views/list-view.js';
import { CellModel } from './cell-model.js';
import { QListWidgetItem } from './list-widget-item.js';
import {
  checkFree,
  indexAt,
  loadEditors,
  refuseModel,
  relayGestures,
  relaySelection,
  setCurrent,
} from './widget-items.js';

type Item = QListWidgetItem;

const members = {
  count: readOnly<number>(),
  currentRow: int(-1),
  /** Whether new and changed items take their place in the order of the last `sortItems()`. */
  sortingEnabled: bool(false, 'isSortingEnabled'),
  itemPressed: signal<[item: Item]>(),
  itemClicked: signal<[item: Item]>(),
  itemDoubleClicked: signal<[item: Item]>(),
  itemActivated: signal<[item: Item]>(),
  itemEntered: signal<[item: Item]>(),
  itemChanged: signal<[item: Item]>(),
  currentItemChanged: signal<[current: Item | null, previous: Item | null]>(),
  currentTextChanged: signal<[text: string]>(),
  currentRowChanged: signal<[row: number]>(),
  itemSelectionChanged: signal(),
};

export interface QListWidget extends Omit<Members<typeof members>, 'setCurrentRow'> {}

/** A list that holds its own items. */
export class QListWidget extends QListView {
  static {
    declareBuiltIn(this, 'QListWidget', members);
  }

  #order: Qt.SortOrder = Qt.SortOrder.AscendingOrder;
  readonly #model = new CellModel<Item>(
    this,
    true,
    () => new QListWidgetItem(),
    () => (this.sortingEnabled ? [0, this.#order] : undefined),
  );
  readonly #drops: ItemDrops<Item, [index: number]> = new ItemDrops<Item, [index: number]>(this, this.#model, {
    indexesOf: (item) => [this.indexFromItem(item)],
    toWidget: (row, _column, parent) => [parent.isValid() ? parent.row() : row < 0 ? this.count : row],
    toModel: ([index]) => [index, 0, noIndex],
  });

  constructor(parent: Parent = null) {
    super(parent);
    super.setModel(this.#model);
    loadEditors();
    relayGestures(this, (gesture, index) => this[`item${gesture}`].emit(this.#model.itemAt(index)!));
  }

  override setModel(): void {
    refuseModel(this);
  }

  override setSelectionModel(selection: QItemSelectionModel): void {
    super.setSelectionModel(selection);
    relaySelection(this, selection, (current, previous) => {
      const item = this.itemFromIndex(current);
      this.currentItemChanged.emit(item, this.itemFromIndex(previous));
      this.currentTextChanged.emit(item?.listWidget() ? item.text() : '');
      this.currentRowChanged.emit(this.row(item));
    });
  }

  get count(): number {
    return this.#model.rowCount();
  }

  item(row: number): Item | null {
    return this.#model.item(row, 0);
  }

  row(item: Item | null): number {
    return this.indexFromItem(item).row();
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
  dropMimeData(index: number, data: QMimeData, action: Qt.DropAction): boolean {
    return this.#drops.drop([index], data, action);
  }

  supportedDropActions(): Qt.DropAction {
    return this.#drops.supportedDropActions();
  }

  itemFromIndex(index: QModelIndex): Item | null {
    return this.#model.itemAt(index);
  }

  addItem(item: Item | string): void {
    this.insertItem(this.count, item);
  }

  addItems(labels: readonly string[]): void {
    this.insertItems(this.count, labels);
  }

  insertItem(row: number, item: Item | string): void {
    if (typeof item === 'string') return this.insertItems(row, [item]);
    checkFree(item, QListWidgetItem, 'QListWidgetItem', (each) => each._model);
    this.#model.insertItems(row, [item]);
  }

  insertItems(row: number, labels: readonly string[]): void {
    if (!Array.isArray(labels)) wrong('an array of strings', labels, 'QListWidget');
    this.#model.insertItems(
      row,
      labels.map((label) => new QListWidgetItem(textOf(label))),
    );
  }

  takeItem(row: number): Item | null {
    const item = this.item(row);
    this.#model.removeRow(row);
    return item;
  }

  clear(): void {
    this.#model.clear(true);
  }

  sortItems(order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    this.#model.sort(0, (this.#order = order));
  }

  findItems(text: string | RegExp, flags: Qt.MatchFlag): Item[] {
    return this.#model.itemsAt(this.#model.match(this.#model.index(0), Qt.ItemDataRole.DisplayRole, text, -1, flags));
  }

  get currentRow(): number {
    return this.currentIndex().row();
  }

  set currentRow(row: number) {
    this.setCurrentRow(row);
  }

  setCurrentRow(row: number, command?: number): void {
    const index = this.#model.index(row);
    const { NoSelection, SingleSelection } = QListView.SelectionMode;
    const usual = { [NoSelection]: SelectionFlag.NoUpdate, [SingleSelection]: SelectionFlag.ClearAndSelect };
    setCurrent(this, index, command ?? usual[this.selectionMode as 0] ?? SelectionFlag.SelectCurrent);
    markChanged(this);
  }

  currentItem(): Item | null {
    return this.itemFromIndex(this.currentIndex());
  }

  setCurrentItem(item: Item | null, command?: number): void {
    this.setCurrentRow(this.row(item), command);
  }

  selectedItems(): Item[] {
    return this.#model.itemsAt(this.selectionModel()!.selectedIndexes);
  }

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

  itemWidget(item: Item): QWidget | null {
    return this.indexWidget(this.indexFromItem(item));
  }

  setItemWidget(item: Item, widget: QWidget | null): void {
    this.setIndexWidget(this.indexFromItem(item), widget);
  }

  removeItemWidget(item: Item): void {
    this.setItemWidget(item, null);
  }

  #indexOf(item: Item | QModelIndex): QModelIndex {
    return item instanceof QModelIndex ? item : this.indexFromItem(item);
  }
}
