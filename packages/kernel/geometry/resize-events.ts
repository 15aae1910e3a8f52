import { send } from '../../core/event-loop.js';
import { QSize } from '../../core/geometry.js';
import { QResizeEvent } from '../../dispatch/events/widget-events.js';
import type { QWidget } from '../widget.js';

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
