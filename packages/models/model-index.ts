import * as Qt from '../core/qt.js';
import { wrong } from '../util/errors.js';
import type { QAbstractItemModel } from './abstract-item-model.js';

/** The place of an item in a model, good until the model changes. `new QModelIndex()` stands for the root. */
export class QModelIndex {
  /** @internal */
  _row = -1;
  /** @internal */
  _column = -1;
  /** @internal */
  _pointer: unknown = undefined;
  /** @internal */
  _model: QAbstractItemModel | null = null;

  row(): number {
    return this._row;
  }

  column(): number {
    return this._column;
  }

  /** What the model gave to `createIndex()`. */
  internalPointer<T = unknown>(): T {
    return this._pointer as T;
  }

  /** The number that the model gave to `createIndex()`, or 0. */
  internalId(): number {
    return (this._pointer ?? 0) as number;
  }

  model(): QAbstractItemModel | null {
    return this._model;
  }

  isValid(): boolean {
    return !!this._model;
  }

  /** Qt's `==`. Two indexes of one item are seldom the same object. */
  equals(other: QModelIndex): boolean {
    return (
      this._row === other._row &&
      this._column === other._column &&
      this._pointer === other._pointer &&
      this._model === other._model
    );
  }

  parent(): QModelIndex {
    return this._model?.parent(this) ?? noIndex;
  }

  sibling(row: number, column: number): QModelIndex {
    return this._model?.sibling(row, column, this) ?? noIndex;
  }

  siblingAtRow(row: number): QModelIndex {
    return this.sibling(row, this._column);
  }

  siblingAtColumn(column: number): QModelIndex {
    return this.sibling(this._row, column);
  }

  data(role: Qt.ItemDataRole = Qt.ItemDataRole.DisplayRole): unknown {
    return this._model?.data(this, role);
  }

  flags(): Qt.ItemFlag {
    return this._model?.flags(this) ?? 0;
  }
}

export const noIndex = /* @__PURE__ */ new QModelIndex();

export function assignIndex<T extends QModelIndex>(target: T, source: QModelIndex): T {
  target._row = source._row;
  target._column = source._column;
  target._pointer = source._pointer;
  target._model = source._model;
  return target;
}

/** Where an index is now: a copy that does not follow the model, even if `index` is persistent. */
export function snapshot(index: QModelIndex): QModelIndex {
  return assignIndex(new QModelIndex(), index);
}

export function checkedIndex(value: QModelIndex, where: string): QModelIndex {
  return value instanceof QModelIndex ? value : wrong('a QModelIndex', value, where);
}
