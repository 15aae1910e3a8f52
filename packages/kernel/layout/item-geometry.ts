// Where a layout's items are, in the coordinates of its widget.
import { QRect } from '../../core/geometry.js';
import { isWidget, parentNodeOf, widgetAt } from '../../dispatch/state/widget-tree.js';
import { measureIn } from '../geometry/geometry.js';
import { placers } from '../geometry/layout-managers.js';
import { setItemStyles } from './item-styles.js';

const given = new WeakMap<Element, QRect>();

export function measuredGeometry(element: HTMLElement): QRect {
  if (!element.isConnected) return new QRect();
  const { x, y, width, height } = measureIn(widgetAt(parentNodeOf(element)) ?? element, element);
  return width || height
    ? new QRect(Math.round(x) || 0, Math.round(y) || 0, Math.round(width), Math.round(height))
    : new QRect();
}

/** What a layout has just given an item is not measured, which would lay the page out once for each item. */
export function geometryOf(element: HTMLElement): QRect {
  const rect = (placers.has(element.parentNode!) || !element.isConnected) && given.get(element);
  return rect ? new QRect(rect) : isWidget(element) ? element.geometry : measuredGeometry(element);
}

/** It takes effect in a layout that places its items itself. In any other, CSS has the say. */
export function placeItem(element: HTMLElement, rect: QRect): void {
  const origin = placers.get(element.parentNode!)?.origin;
  if (isWidget(element)) {
    rect = new QRect(rect.topLeft(), rect.size().boundedTo(element.maximumSize).expandedTo(element.minimumSize));
    element.setGeometry(rect);
  } else if (origin) {
    setItemStyles(element, {
      position: 'absolute',
      'box-sizing': 'border-box',
      left: `${rect.x() - origin.x()}px`,
      top: `${rect.y() - origin.y()}px`,
      width: `${rect.width()}px`,
      height: `${rect.height()}px`,
    });
  }
  given.set(element, new QRect(rect));
}
