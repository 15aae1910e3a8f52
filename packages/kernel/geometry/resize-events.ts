import { send } from '../../core/event-loop.js';
import { QSize } from '../../core/geometry.js';
import { QResizeEvent } from '../../dispatch/events/widget-events.js';
import { SizeWatcher } from '../../util/size-watcher.js';
import type { QWidget } from '../widget.js';

const lastSizes = new WeakMap<Element, QSize>();

export function announceSize(widget: QWidget): void {
  const { size } = widget;
  const old = lastSizes.get(widget) ?? new QSize();
  if (!widget.visible || size.equals(old)) return;
  lastSizes.set(widget, size);
  send(widget, new QResizeEvent(size, old));
}

const watcher = /* @__PURE__ */ new SizeWatcher(announceSize);

/** Starts sending resize events. Only widgets that could care get them, since observing has a cost. */
export function observeSize(widget: QWidget): void {
  watcher.observe(widget, 'border-box');
}

export function unobserveSize(widget: QWidget): void {
  watcher.unobserve(widget);
}
