import { QLayout, type QLayoutItem, QPoint, QRect, QSize } from 'cutelit';

export class FlowLayout extends QLayout {
  override hasHeightForWidth(): boolean {
    return true;
  }

  override heightForWidth(width: number): number {
    return this.#flow(new QRect(0, 0, width, 0));
  }

  override setGeometry(rect: QRect): void {
    super.setGeometry(rect);
    this.#flow(rect, (item, box) => item.setGeometry(box));
  }

  override minimumSize(): QSize {
    const largest = this.#items().reduce((size, item) => size.expandedTo(item.minimumSize()), new QSize(0, 0));
    return largest.grownBy(this.contentsMargins);
  }

  override sizeHint(): QSize {
    return this.minimumSize();
  }

  #items(): QLayoutItem[] {
    return Array.from({ length: this.count() }, (_, index) => this.itemAt(index)!);
  }

  /** Fills row after row, and returns the height that they take. */
  #flow(rect: QRect, place?: (item: QLayoutItem, box: QRect) => void): number {
    const area = rect.marginsRemoved(this.contentsMargins);
    let [x, y, rowHeight] = [area.x(), area.y(), 0];
    for (const item of this.#items()) {
      const size = item.sizeHint();
      if (rowHeight && x + size.width() > area.x() + area.width())
        [x, y, rowHeight] = [area.x(), y + rowHeight + this.spacing, 0];
      place?.(item, new QRect(new QPoint(x, y), size));
      x += size.width() + this.spacing;
      rowHeight = Math.max(rowHeight, size.height());
    }
    return y + rowHeight - rect.y() + this.contentsMargins.bottom();
  }
}
