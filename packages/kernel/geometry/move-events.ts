import { dataOf } from '../../core/object-data.js';
import { renderNow } from '../../core/pending-renders.js';
import type { QPoint } from '../../core/point.js';
import { QMoveEvent } from '../../dispatch/events/paint-events.js';
import { parentInWindow } from '../../dispatch/state/widget-tree.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import { childWidgets } from '../tree/children.js';
import { notifyWidget } from '../tree/notify.js';
import type { QWidget } from '../widget.js';

/** Of the widgets that get move events. As in Qt, one that is yet to be shown is due an event for its first place. */
const lastPositions = new WeakMap<QWidget, QPoint | 'due' | 'unknown'>();

function announceMove(widget: QWidget): void {
  const old = lastPositions.get(widget);
  if (old === undefined || !widget.visible) return;
  const { pos } = widget;
  lastPositions.set(widget, pos);
  if (old === 'due') notifyWidget(widget, new QMoveEvent(pos, pos));
  else if (old !== 'unknown' && !old.equals(pos)) notifyWidget(widget, new QMoveEvent(pos, old));
}

export function withMoveEvent(widget: QWidget, move: () => void): void {
  // A new filter counts from the widget's next render.
  if (dataOf(widget).filters && widget.visible) renderNow();
  if (lastPositions.get(widget) === 'unknown') announceMove(widget);
  move();
  announceMove(widget);
}

/** No observer reports positions. What a layout moves is found when the widget or its parent changes size. */
const watcher = /* @__PURE__ */ new SizeWatcher<QWidget>((widget) =>
  [widget, ...childWidgets(widget)].forEach(announceMove),
);

export function observePosition(widget: QWidget): void {
  if (!lastPositions.has(widget)) lastPositions.set(widget, widget.visible && widget.hasUpdated ? 'unknown' : 'due');
  for (const each of [widget, parentInWindow(widget)]) if (each) watcher.observe(each, 'border-box');
}

export function unobservePosition(widget: QWidget): void {
  watcher.unobserve(widget);
}
