// Where a widget is. CSS lays it out; this only reads the result and passes requests on.
import { QPoint, QRect, QSize } from '../../core/geometry.js';
import { renderNow } from '../../core/pending-renders.js';
import { isFloating, parentInWindow } from '../../dispatch/state/widget-tree.js';
import { setHostStyle } from '../element/host.js';
import { stateOf } from '../state.js';
import type { QWidget } from '../widget.js';
import { laysOutChildren } from './layout-managers.js';
import type { QSizePolicy } from './size-policy.js';

/** Qt's QWIDGETSIZE_MAX: a maximum that is no limit. */
export const NO_MAXIMUM = 16777215;

/** An element's box in the viewport, with everything that is pending rendered first. */
export function measure(element: Element): DOMRect {
  renderNow();
  return element.getBoundingClientRect();
}

export function originOf(widget: QWidget): QPoint {
  const { x, y } = measure(widget);
  return new QPoint(Math.round(x), Math.round(y));
}

/** Measured where the widget is shown. Otherwise it is what was asked for, or Qt's default. */
export function geometryOf(widget: QWidget): QRect {
  const { shown, wantedPosition: position = new QPoint(), wantedSize: size } = stateOf(widget);
  const parent = parentInWindow(widget);
  if (shown) {
    const { width, height } = measure(widget);
    const origin = originOf(widget);
    return new QRect(
      parent ? origin.minus(originOf(parent)) : origin,
      new QSize(Math.round(width), Math.round(height)),
    );
  }
  const wanted = size ?? (parent ? new QSize(100, 30) : new QSize(640, 480));
  const width = Math.max(Math.min(wanted.width(), widget.maximumWidth), widget.minimumWidth);
  return new QRect(
    position,
    new QSize(width, Math.max(Math.min(wanted.height(), widget.maximumHeight), widget.minimumHeight)),
  );
}

export function requestPosition(widget: QWidget, position: QPoint): void {
  stateOf(widget).wantedPosition = position;
  applyGeometry(widget);
}

export function requestSize(widget: QWidget, size: QSize): void {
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
  const isFree = isFloating(widget) || !laysOutChildren(widget.parentNode);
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
  setHostStyle(widget, 'left', isFree ? `${state.wantedPosition.x()}px` : '');
  setHostStyle(widget, 'top', isFree ? `${state.wantedPosition.y()}px` : '');
  setHostStyle(widget, 'position', isPlaced ? 'absolute' : '');
  const parent = isPlaced && parentInWindow(widget);
  if (parent) setHostStyle(parent, 'contain', 'layout');
}

/** The widget's size policy itself, not a copy. */
export function sizePolicyOf(widget: QWidget): QSizePolicy {
  return stateOf(widget).ownSizePolicy ?? (widget.constructor as typeof QWidget).defaultSizePolicy(widget);
}
