import { QSize } from '../../core/geometry.js';
import { LAYOUT_MAXIMUM, type QLayoutItem } from './layout-item.js';

/** What a layout's items need together, without its margins. */
export interface LayoutSizes {
  hint: QSize;
  least: QSize;
  most: QSize;
  /** `Qt.Orientation`s. */
  expands: number;
  heightForWidth?: (width: number) => number;
}

/** The sizes of items that lie on top of each other. */
export function stackedSizes(items: QLayoutItem[]): LayoutSizes {
  const largest = (sizes: QSize[]): QSize => sizes.reduce((all, size) => all.expandedTo(size), new QSize(0, 0));
  return {
    hint: largest(items.map((item) => item.sizeHint())),
    least: largest(items.map((item) => item.minimumSize())),
    most: new QSize(LAYOUT_MAXIMUM),
    expands: items.reduce((all, item) => all | item.expandingDirections(), 0),
  };
}
