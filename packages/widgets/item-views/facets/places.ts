import { type QPoint, QRect, QSize } from '../../../core/geometry.js';
import { checkedIndex, noIndex, QModelIndex } from '../../../models/model-index.js';
import { paintNow } from '../../kernel/paint.js';
import { QStyleOptionViewItem } from '../abstract-item-delegate.js';
import { isEnabled } from '../item-keys.js';
import { ItemLayout } from '../item-layout.js';
import type { Place } from '../ruler.js';

import type { QAbstractItemView } from '../abstract-item-view.js';

/** Where QAbstractItemView's items are, and how large. */
export class PlacesFacet {
  /** An item's box in the viewport. It is empty for an item that is hidden. */
  visualRect(this: QAbstractItemView, index: QModelIndex): QRect {
    this._laidOut();
    return this._rectOf(checkedIndex(index, 'visualRect()'));
  }

  indexAt(this: QAbstractItemView, point: QPoint): QModelIndex {
    return this._indexAt(this._laidOut().placeAt(point));
  }

  scrollToTop(this: QAbstractItemView): void {
    this._whenSized(() => (this._bar(1).value = 0));
  }

  scrollToBottom(this: QAbstractItemView): void {
    this._whenSized(() => {
      this._measureAbove(this._track(1).count - 1);
      this._layout.arrange();
      this._bar(1).value = this._bar(1).maximum;
    });
  }

  horizontalOffset(this: QAbstractItemView): number {
    return this._laidOut().offset(0);
  }

  verticalOffset(this: QAbstractItemView): number {
    return this._laidOut().offset(1);
  }

  sizeHintForIndex(this: QAbstractItemView, index: QModelIndex): QSize {
    return index.isValid() ? this.itemDelegateForIndex(index).sizeHint(this._option(index), index) : new QSize();
  }

  sizeHintForRow(this: QAbstractItemView, row: number): number {
    const model = this.model();
    if (!model?.hasIndex(row, 0, this.rootIndex())) return -1;
    const length = Math.min(model.columnCount(this.rootIndex()), 100);
    return Math.max(
      ...Array.from({ length }, (_, column) => this._heightOf(model.index(row, column, this.rootIndex()))),
    );
  }

  /** Looks at a hundred rows from the first in view. */
  sizeHintForColumn(this: QAbstractItemView, column: number): number {
    const rows = this._track(1);
    let width = -1;
    for (const row of rows.within(this._layout.offset(1), 100 * rows.unit)) {
      const index = this._rowFacts(row).indexAt(0).siblingAtColumn(column);
      const widget = this.indexWidget(index)?.scrollWidth ?? -1;
      if (index.isValid())
        width = Math.max(width, widget, this.sizeHintForIndex(index).width() + this._indentOf(index));
    }
    return width;
  }

  /** @internal The layout, up to date. */
  _laidOut(this: QAbstractItemView): ItemLayout {
    if (!this._painter.isBusy) {
      if (!this._layout.isMeasured || this._painter.isStale) paintNow();
      this._layout.measure();
      this._layout.arrange();
    }
    return this._layout;
  }

  /** @internal */
  _indexAt(this: QAbstractItemView, place: Place): QModelIndex {
    if (place[0] < 0 || place[1] < 0) return noIndex;
    const [row, column] = this._areaOf(place);
    return this._rowFacts(row).indexAt(column);
  }

  /** @internal */
  _option(this: QAbstractItemView, index: QModelIndex, withRect = false): QStyleOptionViewItem {
    const option = new QStyleOptionViewItem();
    option.widget = this;
    option.enabled = this.enabled && isEnabled(index);
    option.textElideMode = this.textElideMode;
    if (this.iconSize.isValid()) option.decorationSize = this.iconSize;
    if (withRect) option.rect = this._rectOf(index);
    return option;
  }

  /** @internal The height that an item needs. `width` is that at which its text wraps. */
  _heightOf(this: QAbstractItemView, index: QModelIndex, width = 0): number {
    const option = this._option(index);
    if (this.wordWrap) option.rect = new QRect(0, 0, width, 1);
    const height = index.isValid() ? this.itemDelegateForIndex(index)._height(option, index) : 0;
    return height > 0 ? Math.ceil(height) : Math.max(this._layout.rowHeight, this.iconSize.height() + 6);
  }

  /** @internal How many lines of text an item has room for. */
  _linesIn(this: QAbstractItemView, index: QModelIndex): number {
    return Math.max(1, Math.floor(this._rectOf(index).height() / (this._layout.rowHeight - 6)));
  }

  /** @internal */
  _font(this: QAbstractItemView): string {
    const { fontSize, fontFamily } = getComputedStyle(this);
    return fontSize ? `${fontSize} ${fontFamily}` : '13px system-ui';
  }

  /** @internal */
  _rectOf(this: QAbstractItemView, index: QModelIndex): QRect {
    const place = this._placeOf(index);
    return place ? this._layout.rectOf(this._areaOf(place), this._indentOf(index)) : new QRect();
  }

  /** @internal */
  _whenSized(this: QAbstractItemView, scroll: () => void): void {
    this._layout.wanted = undefined;
    if (this._laidOut().size[1]) scroll();
    else this._layout.wanted = scroll;
  }
}
