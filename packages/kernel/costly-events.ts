// Move, resize, paint and wheel events have a cost, so they are only arranged for widgets that could do something with them.
import { isBuiltIn } from '../core/meta.js';
import { dataOf } from '../core/object-data.js';
import { observePosition } from './geometry/move-events.js';
import { observeSize } from './geometry/resize-events.js';
import { startPainting } from './painting/paint-requests.js';
import { onWheel } from './pointer/pointer.js';
import type { QWidget } from './widget.js';
import { setHostStyle } from './element/host.js';

/** Whether the user has given the widget an `event()`: in its class, in a base of their own, or as a field. */
function hasUsersEvent(widget: QWidget): boolean {
  if (isBuiltIn(Object.getPrototypeOf(widget) as object)) return false;
  for (let each: object = widget; !isBuiltIn(each); each = Object.getPrototypeOf(each) as object) {
    if (Object.hasOwn(each, 'event')) return true;
  }
  return false;
}

/** `plain` is QWidget's prototype, whose handlers do nothing. */
export function arrangeCostlyEvents(widget: QWidget, plain: QWidget): void {
  const seesAll = !!dataOf(widget).filters?.length || hasUsersEvent(widget);
  const wants = (handler: keyof QWidget): boolean =>
    widget.isConnected && (seesAll || widget[handler] !== plain[handler]);
  if (wants('moveEvent')) observePosition(widget);
  if (wants('resizeEvent')) observeSize(widget);
  if (wants('paintEvent')) startPainting(widget);
  // The browser would scroll with the pen.
  if (widget.tabletEvent !== plain.tabletEvent) setHostStyle(widget, 'touch-action', 'none');
  if (seesAll || widget.wheelEvent !== plain.wheelEvent) widget.addEventListener('wheel', onWheel, { passive: false });
}
