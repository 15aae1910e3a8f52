import { post, send } from '../../core/event-loop.js';
import { QEvent } from '../../core/event.js';
import { propertyWatch } from '../../core/object-data.js';
import { isUnderConstruction } from '../state.js';
import type { QWidget } from '../widget.js';

/** Sends a widget an event. One that is still in its constructor gets it afterwards. */
export function notifyWidget(widget: QWidget, event: QEvent | number): void {
  const deliver = (): boolean => send(widget, typeof event === 'number' ? new QEvent(event) : event);
  propertyWatch.changed?.(widget);
  if (isUnderConstruction(widget)) post(deliver, widget);
  else deliver();
}
