import type { QPoint } from '../../core/point.js';
import { QMoveEvent } from '../../dispatch/events/paint-events.js';
import { parentInWindow } from '../../dispatch/state/widget-tree.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { childWidgets } from '../tree/children.js';
import { notifyWidget } from '../tree/notify.js';
import type { QWidget } from '../widget.js';

/** Of the widgets that get move events. Null until the first. */
const lastPositions = new WeakMap<QWidget, QPoint | null>();

export function announceMove(widget: QWidget): void {
  const old = lastPositions.get(widget);
  if (old === undefined || !widget.visible) return;
  const { pos } = widget;
  if (old?.equals(pos)) return;
  lastPositions.set(widget, pos);
  notifyWidget(widget, new QMoveEvent(pos, old ?? pos));
}

/** No observer reports positions. What a layout moves is found when the widget or its parent changes size. */
const watcher = /* @__PURE__ */ new SizeWatcher<QWidget>((widget) =>
  [widget, ...childWidgets(widget)].forEach(announceMove),
);

export function observePosition(widget: QWidget): void {
  if (!lastPositions.has(widget)) lastPositions.set(widget, null);
  for (const each of [widget, parentInWindow(widget)]) if (each) watcher.observe(each, 'border-box');
}

export function unobservePosition(widget: QWidget): void {
  watcher.unobserve(widget);
}
