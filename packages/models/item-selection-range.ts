import * as Qt from '../core/qt.js';
import type { QAbstractItemModel } from './abstract-item-model.js';
import { noIndex, type QModelIndex, snapshot } from './model-index.js';
import { QPersistentModelIndex } from './persistent-model-index.js';

export function isSelectable(index: QModelIndex): boolean {
  const needed = Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEnabled;
  return (index.flags() & needed) === needed;
}

/** A rectangle of items under one parent. It follows the model only if its corners are persistent indexes. */
export class QItemSelectionRange {
  #first: QModelIndex;
  #last: QModelIndex;

  constructor(topLeft: QModelIndex = noIndex, bottomRight = topLeft) {
    this.#first = topLeft;
    this.#last = bottomRight;
  }

  topLeft(): QModelIndex {
    return snapshot(this.#first);
  }

  bottomRight(): QModelIndex {
    return snapshot(this.#last);
  }

  top(): number {
    return this.#first.row();
  }

  left(): number {
    return this.#first.column();
  }

  bottom(): number {
    return this.#last.row();
  }

  right(): number {
    return this.#last.column();
  }

  width(): number {
    return this.right() - this.left() + 1;
  }

  height(): number {
    return this.bottom() - this.top() + 1;
  }

  parent(): QModelIndex {
    return this.#first.parent();
  }

  model(): QAbstractItemModel | null {
    return this.#first.model();
  }

  isValid(): boolean {
    return this.#first.isValid() && this.width() > 0 && this.height() > 0 && this.parent().equals(this.#last.parent());
  }

  /** Whether it holds no item that can be selected. */
  isEmpty(): boolean {
    return !!this.#selectable().next().done;
  }

  equals(other: QItemSelectionRange): boolean {
    return this.#first.equals(other.#first) && this.#last.equals(other.#last);
  }

  contains(index: QModelIndex): boolean;
  contains(row: number, column: number, parent: QModelIndex): boolean;
  contains(row: QModelIndex | number, column = 0, parent?: QModelIndex): boolean {
    const index = typeof row === 'number' ? this.model()?.index(row, column, parent ?? noIndex) : row;
    return !!index && this.#meets(index, index);
  }

  intersects(other: QItemSelectionRange): boolean {
    return this.#meets(other.#first, other.#last);
  }

  intersected(other: QItemSelectionRange): QItemSelectionRange {
    if (!this.intersects(other)) return new QItemSelectionRange();
    return partOf(
      this,
      Math.max(this.top(), other.top()),
      Math.min(this.bottom(), other.bottom()),
      Math.max(this.left(), other.left()),
      Math.min(this.right(), other.right()),
    );
  }

  /** The items in it that are selectable and enabled. */
  indexes(): QModelIndex[] {
    return [...this.#selectable()];
  }

  *#selectable(): Generator<QModelIndex> {
    if (!this.isValid()) return;
    for (let row = this.top(); row <= this.bottom(); row++) {
      for (let column = this.left(); column <= this.right(); column++) {
        const index = this.#first.sibling(row, column);
        if (isSelectable(index)) yield index;
      }
    }
  }

  /** @internal Makes it follow the model. It shares the corners that it has in common with the range it was cut from. */
  _pin(whole: QItemSelectionRange = this): this {
    const pinned = (own: QModelIndex, shared: QModelIndex): QModelIndex => {
      const index = own.equals(shared) ? shared : own;
      return index instanceof QPersistentModelIndex ? index : new QPersistentModelIndex(index);
    };
    this.#first = pinned(this.#first, whole.#first);
    this.#last = pinned(this.#last, whole.#last);
    return this;
  }

  #meets(first: QModelIndex, last: QModelIndex): boolean {
    return (
      first.row() <= this.bottom() &&
      last.row() >= this.top() &&
      first.column() <= this.right() &&
      last.column() >= this.left() &&
      first.isValid() &&
      first.model() === this.model() &&
      first.parent().equals(this.parent())
    );
  }
}

/** Another rectangle under the same parent. */
export function partOf(
  range: QItemSelectionRange,
  top: number,
  bottom: number,
  left = range.left(),
  right = range.right(),
): QItemSelectionRange {
  const corner = range.topLeft();
  return new QItemSelectionRange(corner.sibling(top, left), corner.sibling(bottom, right));
}
