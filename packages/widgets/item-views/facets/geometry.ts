import { type QPoint, type QRect, QSize } from '../../../core/geometry.js';
import { checkedIndex, type QModelIndex } from '../../../models/model-index.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { itemHeight, styleOption } from '../item-sizes.js';

/** Where QAbstractItemView's items are, and how large. A subclass overrides `visualRect()`, and may override the rest. */
export class ItemGeometryFacet {
  /** An item's box in the viewport. It is empty for an item that is hidden. */
  visualRect(this: QAbstractItemView, index: QModelIndex): QRect {
    return this._context.surface.visualRect(checkedIndex(index, 'visualRect()'));
  }

  indexAt(this: QAbstractItemView, point: QPoint): QModelIndex {
    return this._context.surface.indexAt(point);
  }

  /** The items that are at least partly in the viewport. These are the ones that get painted. */
  visibleIndexes(this: QAbstractItemView): QModelIndex[] {
    return this._context.surface.visibleIndexes();
  }

  /** Sets the ranges of the scroll bars. It runs before painting, after the model or the view's size has changed. */
  updateGeometries(this: QAbstractItemView): void {
    this._context.surface.updateGeometries();
  }

  scrollToTop(this: QAbstractItemView): void {
    this._context.frame.whenSized(() => (this.verticalScrollBar().value = 0));
  }

  scrollToBottom(this: QAbstractItemView): void {
    this._context.frame.whenSized(() => {
      this._context.surface.measureEnd?.();
      this.verticalScrollBar().value = this.verticalScrollBar().maximum;
    });
  }

  /** How many pixels the view has scrolled across. */
  horizontalOffset(this: QAbstractItemView): number {
    return this._context.surface.offset(0);
  }

  /** How many pixels the view has scrolled down. */
  verticalOffset(this: QAbstractItemView): number {
    return this._context.surface.offset(1);
  }

  sizeHintForIndex(this: QAbstractItemView, index: QModelIndex): QSize {
    return index.isValid() ? this.itemDelegateForIndex(index).sizeHint(styleOption(this, index), index) : new QSize();
  }

  sizeHintForRow(this: QAbstractItemView, row: number): number {
    const [model, root] = [this.model(), this.rootIndex()];
    if (!model?.hasIndex(row, 0, root)) return -1;
    const length = Math.min(model.columnCount(root), 100);
    return Math.max(
      ...Array.from({ length }, (_, column) => itemHeight(this._context, model.index(row, column, root))),
    );
  }

  /** Looks at a hundred rows from the first in view. */
  sizeHintForColumn(this: QAbstractItemView, column: number): number {
    return this._context.surface.sizeHintForColumn(column);
  }
}
