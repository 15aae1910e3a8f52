// Where a widget is. CSS lays it out; this only reads the result and passes wishes on.
import { send } from '../../core/event-loop.js';
import { QPoint, QRect, QSize } from '../../core/geometry.js';
import { QResizeEvent } from '../../dispatch/widget-events.js';
import { floats, parentInWindow } from '../../dispatch/widget-tree.js';
import { paintNow } from './paint.js';
import { stateOf } from './state.js';
import type { QWidget } from './widget.js';

/** Qt's QWIDGETSIZE_MAX: a maximum that is no limit. */
export const NO_MAXIMUM = 16777215;

/** An element's box in the viewport, with everything that is pending rendered first. */
export function boxOf(element: Element): DOMRect {
  paintNow();
  return element.getBoundingClientRect();
}

export function originOf(widget: QWidget): QPoint {
  const { x, y } = boxOf(widget);
  return new QPoint(Math.round(x), Math.round(y));
}

/** Measured where the widget is shown. Otherwise it is what was asked for, or Qt's default. */
export function geometryOf(widget: QWidget): QRect {
  const { shown, position = new QPoint(), size } = stateOf(widget);
  const parent = parentInWindow(widget);
  if (shown) {
    const { width, height } = boxOf(widget);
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

export function applyLimits(widget: QWidget): void {
  const limit = (name: string, value: number, none: number): void =>
    widget._css(name, value === none ? '' : `${value}px`);
  limit('min-width', widget.minimumWidth, 0);
  limit('min-height', widget.minimumHeight, 0);
  limit('max-width', widget.maximumWidth, NO_MAXIMUM);
  limit('max-height', widget.maximumHeight, NO_MAXIMUM);
  widget.updateGeometry();
}

/** Applies what `move()` and `resize()` asked for, unless a layout is in charge. */
export function applyGeometry(widget: QWidget): void {
  const state = stateOf(widget);
  const isFree = floats(widget) || !(widget.parentNode as { _invalidate?: unknown } | null)?._invalidate;
  const length = (name: string, value: number): void => widget._css(name, isFree && value >= 0 ? `${value}px` : '');
  if (state.size) {
    length('width', state.size.width());
    length('height', state.size.height());
    // Lets the layout of a widget with a given height shrink to its minimum.
    widget._css('--qt-layout-basis', isFree && state.size.height() >= 0 ? '0px' : '');
  }
  if (!state.position) return;
  const isPlaced = isFree && !floats(widget);
  widget._css('left', isFree ? `${state.position.x()}px` : '');
  widget._css('top', isFree ? `${state.position.y()}px` : '');
  widget._css('position', isPlaced ? 'absolute' : '');
  if (isPlaced) parentInWindow(widget)?._css('contain', 'layout');
}

const lastSizes = new WeakMap<Element, QSize>();
let observer: ResizeObserver | undefined;

/** Starts sending resize events. Only widgets that could care get them, since observing has a cost. */
export function observeSize(widget: QWidget): void {
  (observer ??= new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const size = (target as QWidget).size;
      const old = lastSizes.get(target) ?? new QSize();
      if (!(target as QWidget).visible || size.equals(old)) continue;
      lastSizes.set(target, size);
      send(target as QWidget, new QResizeEvent(size, old));
    }
  })).observe(widget, { box: 'border-box' });
}

export function unobserveSize(widget: QWidget): void {
  observer?.unobserve(widget);
}
