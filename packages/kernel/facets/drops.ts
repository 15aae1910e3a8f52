import { bool, type Members } from '../../core/members.js';
import type {
  QDragEnterEvent,
  QDragLeaveEvent,
  QDragMoveEvent,
  QDropEvent,
} from '../../dispatch/events/drag-events.js';
import { OnDemand } from '../../util/on-demand.js';
import type { QWidget } from '../widget.js';

const members = {
  /** Whether the widget is told of drags over it. */
  acceptDrops: bool(),
};

const desktop = new OnDemand(() => import('../drag/desktop.js'));

const listen = (): void => desktop.need(({ watchDesktop }) => watchDesktop());

/** A line edit accepts drops without being told to, so the first drag into the page also loads their code. */
export function awaitDrags(document: Document, signal: AbortSignal): void {
  document.addEventListener('dragenter', listen, { capture: true, once: true, signal });
}

/** The widget that gets the drag events for another: a scroll area's viewport, or else itself. */
export function dropSiteOf(widget: QWidget): QWidget {
  return widget.inherits('QAbstractScrollArea') ? (widget as QWidget & { viewport(): QWidget }).viewport() : widget;
}

export function acceptDropsChanged(widget: QWidget): void {
  if (dropSiteOf(widget) !== widget) dropSiteOf(widget).acceptDrops = widget.acceptDrops;
  else if (widget.acceptDrops) listen();
}

export interface DropsFacet extends Members<typeof members> {}

/** QWidget as the target of a drag. */
export class DropsFacet {
  /** @internal */
  static _declaration = {
    members,
    reactions: {
      acceptDrops(this: QWidget) {
        acceptDropsChanged(this);
      },
    },
  };

  dragEnterEvent(_event: QDragEnterEvent): void {}
  dragMoveEvent(_event: QDragMoveEvent): void {}
  dragLeaveEvent(_event: QDragLeaveEvent): void {}
  dropEvent(_event: QDropEvent): void {}
}
