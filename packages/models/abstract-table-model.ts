import { declareBuiltIn } from '../core/meta.js';
import * as Qt from '../core/qt.js';
import { QAbstractItemModel } from './abstract-item-model.js';
import { type DraggedCell, ITEMS_FORMAT } from './item-drag.js';
import type { QMimeData } from './mime-data.js';
import { noIndex, type QModelIndex } from './model-index.js';

/** A model of rows and columns with no children. A subclass gives `rowCount`, `columnCount` and `data`. */
export class QAbstractTableModel extends QAbstractItemModel {
  static {
    declareBuiltIn(this, 'QAbstractTableModel');
  }

  override index(row: number, column = 0, parent: QModelIndex = noIndex): QModelIndex {
    return !parent.isValid() && this.hasIndex(row, column, parent) ? this.createIndex(row, column) : noIndex;
  }

  protected override parentIndex(): QModelIndex {
    return noIndex;
  }

  override hasChildren(parent: QModelIndex = noIndex): boolean {
    return !parent.isValid() && super.hasChildren(parent);
  }

  override flags(index: QModelIndex): Qt.ItemFlag {
    return super.flags(index) | (index.isValid() ? Qt.ItemFlag.ItemNeverHasChildren : 0);
  }

  /** A drop on an item overwrites it and those after it. */
  override dropMimeData(data: QMimeData, action: number, row: number, column: number, parent: QModelIndex): boolean {
    if (!parent.isValid()) return super.dropMimeData(data, action, row, column, parent);
    const rows = (data.data(ITEMS_FORMAT) ?? []) as DraggedCell[][];
    const left = rows.flat().reduce((least, cell) => Math.min(least, cell.column), Infinity);
    rows.forEach((cells, offset) => {
      for (const cell of cells) {
        const index = this.index(parent.row() + offset, parent.column() + cell.column - left);
        if (index.isValid()) this.setItemData(index, cell.values);
      }
    });
    return rows.length > 0;
  }
}
