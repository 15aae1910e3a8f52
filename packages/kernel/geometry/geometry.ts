// Where a widget is. CSS lays it out; this only reads the result and passes requests on.
import { QPoint, QSize } from '../../core/geometry.js';
import { renderNow } from '../../core/pending-renders.js';
import { isFloating, parentInWindow } from '../../dispatch/state/widget-tree.js';
import { setHostStyle } from '../element/host.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { mapBox, mapPoint, spaceOf, zoomOf } from './coordinates.js';
import { laysOutChildren, placers } from './layout-managers.js';
import { holdPlacedChildren, updateBordersAround } from './parent-borders.js';
import type { QSizePolicy } from './size-policy.js';

/** Qt's QWIDGETSIZE_MAX: a maximum that is no limit. */
export const NO_MAXIMUM = 16777215;

/** A hidden item of a layout keeps the size that it was last seen to have. */
const lastSizes = new WeakMap<QWidget, QSize>();

/** An element's box in the viewport, with everything that is pending rendered first. */
export function measure(element: Element): DOMRect {
  renderNow();
  return element.getBoundingClientRect();
}

/** An element's box in the coordinates of a widget or another element, with everything that is pending rendered first. */
export function measureIn(container: Element, element: Element): DOMRect {
  renderNow();
  const { width, height, matrix } = spaceOf(element);
  return mapBox(spaceOf(container).matrix.inverse().multiply(matrix), { width, height });
}

/** Takes a point from a widget's coordinates to the viewport's, or back. */
export function mapGlobal(widget: QWidget, point: QPoint, toGlobal: boolean): QPoint {
  renderNow();
  updateBordersAround(widget);
  return mapPoint(widget, point, toGlobal);
}

/** Measured where the widget is shown. Otherwise it is what was asked for. */
export function positionOf(widget: QWidget): QPoint {
  const { shown, wantedPosition = new QPoint() } = stateOf(widget);
  if (!shown) return wantedPosition;
  const parent = parentInWindow(widget);
  const origin = mapGlobal(widget, new QPoint(), true);
  if (!parent) return origin;
  const { a, d } = spaceOf(parent).matrix;
  if (a === 1 && d === 1) return mapPoint(parent, origin, false);
  // A whole pixel of the viewport is too coarse a step here.
  const { x, y } = measureIn(parent, widget);
  return new QPoint(Math.round(x) || 0, Math.round(y) || 0);
}

/** Measured where the widget is shown. Otherwise it is what was asked for, or Qt's default. */
export function sizeOf(widget: QWidget): QSize {
  const { shown, wantedSize } = stateOf(widget);
  if (shown) {
    const { width, height } = measure(widget);
    const { offsetWidth, offsetHeight } = widget;
    const isScaled = Math.abs(width - offsetWidth) >= 1 || Math.abs(height - offsetHeight) >= 1;
    const size = isScaled ? new QSize(offsetWidth, offsetHeight) : new QSize(Math.round(width), Math.round(height));
    lastSizes.set(widget, new QSize(size));
    return size;
  }
  const last =
    laysOutChildren(widget.parentNode) && !placers.has(widget.parentNode!) ? lastSizes.get(widget) : undefined;
  const wanted = last ?? wantedSize ?? (parentInWindow(widget) ? new QSize(100, 30) : new QSize(640, 480));
  return new QSize(
    Math.max(Math.min(wanted.width(), widget.maximumWidth), widget.minimumWidth),
    Math.max(Math.min(wanted.height(), widget.maximumHeight), widget.minimumHeight),
  );
}

export function requestPosition(widget: QWidget, position: QPoint): void {
  stateOf(widget).wantedPosition = position;
  applyGeometry(widget);
}

export function requestSize(widget: QWidget, size: QSize): void {
  lastSizes.delete(widget);
  stateOf(widget).wantedSize = size;
  applyGeometry(widget);
}

export function applyLimits(widget: QWidget): void {
  const limit = (name: string, value: number, none: number): void =>
    setHostStyle(widget, name, value === none ? '' : `${value}px`);
  limit('min-width', widget.minimumWidth, 0);
  limit('min-height', widget.minimumHeight, 0);
  limit('max-width', widget.maximumWidth, NO_MAXIMUM);
  limit('max-height', widget.maximumHeight, NO_MAXIMUM);
  widget.updateGeometry();
}

/** Applies what `move()` and `resize()` asked for, unless a layout is in charge. */
export function applyGeometry(widget: QWidget): void {
  const state = stateOf(widget);
  const origin = placers.get(widget.parentNode!)?.origin;
  const isFree = !!origin || isFloating(widget) || !laysOutChildren(widget.parentNode);
  const length = (name: string, value: number): void =>
    setHostStyle(widget, name, isFree && value >= 0 ? `${value}px` : '');
  if (state.wantedSize) {
    length('width', state.wantedSize.width());
    length('height', state.wantedSize.height());
    // Lets the layout of a widget with a given height shrink to its minimum.
    setHostStyle(widget, '--qt-layout-basis', isFree && state.wantedSize.height() >= 0 ? '0px' : '');
  }
  if (!state.wantedPosition) return;
  const isPlaced = isFree && !isFloating(widget);
  const parent = isPlaced && !origin && parentInWindow(widget);
  // A window's position is the viewport's, whatever zoom it inherits.
  const zoom = state.anchorNode ? zoomOf(widget) : 1;
  const offset = (side: string, value: number): void => {
    const length = parent ? `calc(${value}px - var(--qt-border-${side}))` : `${value / zoom}px`;
    setHostStyle(widget, side, isFree ? length : '');
  };
  offset('left', state.wantedPosition.x() - (origin?.x() ?? 0));
  offset('top', state.wantedPosition.y() - (origin?.y() ?? 0));
  setHostStyle(widget, 'position', isPlaced ? 'absolute' : '');
  if (parent) holdPlacedChildren(parent);
}

/** The widget's size policy itself, not a copy. */
export function sizePolicyOf(widget: QWidget): QSizePolicy {
  return stateOf(widget).ownSizePolicy ?? (widget.constructor as typeof QWidget).defaultSizePolicy(widget);
}
