import type { QMouseEvent } from '../../../dispatch/pointer-events.js';
import { SelectionFlag } from '../../../models/item-selection.js';
import { noIndex, QModelIndex } from '../../../models/model-index.js';
import type { Area, Place } from '../ruler.js';

import type { QAbstractItemView } from '../abstract-item-view.js';

/** What a view may say about its grid, with the answers of a plain one. */
export class GridFacet {
  /** @internal */
  _modelSet(this: QAbstractItemView): void {}

  /** @internal The viewport and its headers. */
  _renderField(this: QAbstractItemView): unknown {
    return this.viewport();
  }

  /** @internal */
  _itemAria(this: QAbstractItemView, _index: QModelIndex, _area: Area): Record<string, unknown> {
    return {};
  }

  /** @internal All the cells that the item at a place takes up. */
  _areaOf(this: QAbstractItemView, [row, column]: Place): Area {
    return [row, column, row, column];
  }

  /** @internal Where the items start that reach into these rows and columns from outside. */
  _spansIn(this: QAbstractItemView, _rows: number[], _columns: number[]): Place[] {
    return [];
  }

  /** @internal */
  _indentOf(this: QAbstractItemView, _index: QModelIndex): number {
    return 0;
  }

  /** @internal Whether the whole row shows the focus. */
  _focusesRows(this: QAbstractItemView): boolean {
    return false;
  }

  /** @internal Opens what hides an item. */
  _uncover(this: QAbstractItemView, _index: QModelIndex): void {}

  /** @internal Learns the heights of the page of rows that ends at one. */
  _measureAbove(this: QAbstractItemView, _row: number): void {}

  /** @internal */
  _selectsByBand(this: QAbstractItemView): boolean {
    return false;
  }

  /** @internal Selects with a rubber band, or without arguments ends it. Returns whether the view has one. */
  _selectByBand(this: QAbstractItemView, _press?: QMouseEvent, _move?: QMouseEvent, _command?: number): boolean {
    return false;
  }

  /** @internal */
  _selectAll(this: QAbstractItemView): void {
    this._selectBetween([0, 0], [this._track(1).count - 1, this._track(0).count - 1], SelectionFlag.ClearAndSelect);
  }

  /** @internal How many items a search passes, which is the current one, and how to get each. */
  _searchOrder(this: QAbstractItemView): [count: number, current: number, itemAt: (position: number) => QModelIndex] {
    const rows = this._track(1);
    const [row, column] = this._placeOf(this.currentIndex()) ?? [-1, this._track(0).at(0)];
    return [rows.count, row, (each) => (rows.size(each) ? this._indexAt([each, column]) : noIndex)];
  }

  /** @internal */
  _selectArea(this: QAbstractItemView, area: Area, command: number): void {
    this.selectionModel()!.select(this._selectionIn(area), command);
  }
}
