import { type Members, property, signal } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import * as Qt from '../core/qt.js';
import type { Connection } from '../core/signal.js';
import { wrong } from '../util/errors.js';
import { QAbstractItemModel } from './abstract-item-model.js';
import { follow } from './follow.js';
import { QItemSelection } from './item-selection.js';
import type { QMimeData } from './mime-data.js';
import { breach } from './model-change.js';
import { noIndex, type QModelIndex } from './model-index.js';

type Source = QAbstractItemModel | null;

const members = {
  sourceModel: property<Source>(null, (value) =>
    value instanceof QAbstractItemModel ? value : wrong('a QAbstractItemModel or null', value),
  ),
  sourceModelChanged: signal(),
};

export interface QAbstractProxyModel extends Omit<Members<typeof members>, 'sourceModel' | 'setSourceModel'> {}

/** A model that shows another in a different shape. A subclass gives the structure, `mapToSource` and `mapFromSource`. */
export class QAbstractProxyModel extends QAbstractItemModel {
  static {
    declareBuiltIn(this, 'QAbstractProxyModel', members);
  }

  #source: Source = null;
  #watch: Connection | undefined;

  get sourceModel(): Source {
    return this.#source;
  }

  set sourceModel(model: Source) {
    this.setSourceModel(model);
  }

  setSourceModel(model: Source): void {
    if (this._checkSource(model) === this.#source) return;
    this.#watch?.disconnect();
    this.#source = model;
    this.#watch = model ? follow(model.destroyed, this, () => this.setSourceModel(null)) : undefined;
    this.sourceModelChanged.emit();
  }

  /** The source model's index for one of this model. */
  mapToSource(_index: QModelIndex): QModelIndex {
    return breach(this, 'a proxy must override mapToSource(index)');
  }

  /** This model's index for one of the source model. It is invalid where the item is left out. */
  mapFromSource(_index: QModelIndex): QModelIndex {
    return breach(this, 'a proxy must override mapFromSource(index)');
  }

  mapSelectionToSource(selection: QItemSelection): QItemSelection {
    return mapped(selection, (index) => this.mapToSource(index));
  }

  mapSelectionFromSource(selection: QItemSelection): QItemSelection {
    return mapped(selection, (index) => this.mapFromSource(index));
  }

  override data(index: QModelIndex, role: Qt.ItemDataRole = Qt.ItemDataRole.DisplayRole): unknown {
    return this.mapToSource(index).data(role);
  }

  override setData(index: QModelIndex, value: unknown, role: Qt.ItemDataRole = Qt.ItemDataRole.EditRole): boolean {
    return !!this.#source?.setData(this.mapToSource(index), value, role);
  }

  override itemData(index: QModelIndex): Map<number, unknown> {
    return this.#source?.itemData(this.mapToSource(index)) ?? new Map<number, unknown>();
  }

  override setItemData(index: QModelIndex, values: ReadonlyMap<number, unknown>): boolean {
    return !!this.#source?.setItemData(this.mapToSource(index), values);
  }

  override clearItemData(index: QModelIndex): boolean {
    return !!this.#source?.clearItemData(this.mapToSource(index));
  }

  override roleNames(): Map<number, string> {
    return this.#source?.roleNames() ?? super.roleNames();
  }

  override flags(index: QModelIndex): Qt.ItemFlag {
    return this.#source?.flags(this.mapToSource(index)) ?? 0;
  }

  override headerData(section: number, orientation: Qt.Orientation, role: Qt.ItemDataRole = 0): unknown {
    const at = this._sourceSection(section, orientation);
    return at < 0 ? undefined : this.#source?.headerData(at, orientation, role);
  }

  override setHeaderData(section: number, orientation: Qt.Orientation, value: unknown, role = 2): boolean {
    const at = this._sourceSection(section, orientation);
    return at >= 0 && !!this.#source?.setHeaderData(at, orientation, value, role);
  }

  override hasChildren(parent: QModelIndex = noIndex): boolean {
    return !!this.#source?.hasChildren(this.mapToSource(parent));
  }

  override buddy(index: QModelIndex): QModelIndex {
    return this.mapFromSource(this.#source?.buddy(this.mapToSource(index)) ?? noIndex);
  }

  override canFetchMore(parent: QModelIndex): boolean {
    return !!this.#source?.canFetchMore(this.mapToSource(parent));
  }

  override fetchMore(parent: QModelIndex): void {
    // An async fetchMore() returns a promise, by which a view learns of its failure.
    return this.#source?.fetchMore(this.mapToSource(parent));
  }

  override sort(column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    this.#source?.sort(column, order);
  }

  override submit(): boolean {
    return this.#source?.submit() ?? true;
  }

  override revert(): void {
    this.#source?.revert();
  }

  override supportedDropActions(): Qt.DropAction {
    return this.#source?.supportedDropActions() ?? 0;
  }

  override supportedDragActions(): Qt.DropAction {
    return this.#source?.supportedDragActions() ?? 0;
  }

  override mimeTypes(): string[] {
    return this.#source?.mimeTypes() ?? [];
  }

  override mimeData(indexes: readonly QModelIndex[]): QMimeData | null {
    return this.#source?.mimeData(indexes.map((index) => this.mapToSource(index))) ?? null;
  }

  override canDropMimeData(data: QMimeData, action: number, row: number, column: number, parent: QModelIndex): boolean {
    return !!this.#source?.canDropMimeData(data, action, ...this._sourcePlace(row, column, parent));
  }

  override dropMimeData(data: QMimeData, action: number, row: number, column: number, parent: QModelIndex): boolean {
    return !!this.#source?.dropMimeData(data, action, ...this._sourcePlace(row, column, parent));
  }

  /** @internal */
  _checkSource(model: Source): Source {
    if (model !== null) members.sourceModel.convert(model);
    for (let each = model; each instanceof QAbstractProxyModel; each = each.#source) {
      if (each === this) breach(this, 'a proxy cannot be its own source');
    }
    return model;
  }

  /** @internal */
  _sourceSection(section: number, orientation: Qt.Orientation): number {
    const across = orientation === Qt.Orientation.Horizontal;
    const index = this.mapToSource(across ? this.index(0, section) : this.index(section, 0));
    return index.isValid() ? index[across ? 'column' : 'row']() : section;
  }

  /** @internal The source's name for the gap before a row. */
  _sourcePlace(row: number, column: number, parent: QModelIndex): [number, number, QModelIndex] {
    const above = this.mapToSource(parent);
    if (row < 0) return [-1, -1, above];
    const index = this.mapToSource(this.index(row, Math.max(column, 0), parent));
    return index.isValid()
      ? [index.row(), index.column(), index.parent()]
      : [this.#source!.rowCount(above), column, above];
  }
}

function mapped(selection: QItemSelection, map: (index: QModelIndex) => QModelIndex): QItemSelection {
  const result = new QItemSelection();
  for (const index of selection.indexes().map(map)) result.select(index, index);
  return result;
}
