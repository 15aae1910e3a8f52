import { declareBuiltIn } from '../core/meta.js';
import { QAbstractTableModel } from './abstract-table-model.js';
import { noIndex, type QModelIndex } from './model-index.js';

/** A model of one column with no children. A subclass gives `rowCount` and `data`. */
export class QAbstractListModel extends QAbstractTableModel {
  static {
    declareBuiltIn(this, 'QAbstractListModel');
  }

  override columnCount(parent: QModelIndex = noIndex): number {
    return parent.isValid() ? 0 : 1;
  }
}
