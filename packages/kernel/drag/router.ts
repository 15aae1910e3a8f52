// Turns the places of a drag into the widgets' events, whether it comes from a QDrag or from another program.
import { send } from '../../core/event-loop.js';
import type { QPoint } from '../../core/geometry.js';
import * as Qt from '../../core/qt.js';
import {
  type DragOrigin,
  fromDrag,
  QDragEnterEvent,
  QDragLeaveEvent,
  QDragMoveEvent,
  QDropEvent,
} from '../../dispatch/events/drag-events.js';
import { parentInWindow, widgetAt } from '../../dispatch/state/widget-tree.js';
import { isBlockedByModal } from '../../dispatch/state/window-state.js';
import type { QMimeData } from '../../models/mime-data.js';
import { dropSiteOf } from '../facets/drops.js';
import type { QWidget } from '../widget.js';
import { pointIn, type Spot } from './spots.js';

/** A drag at one moment. */
export interface DragStep extends Spot {
  element: Element | null;
  buttons: number;
  modifiers: number;
}

export interface DragContent extends DragOrigin {
  data: QMimeData;
  actions: Qt.DropAction;
}

const { IgnoreAction } = Qt.DropAction;

let latest: DragRouter | undefined;

/** Sends the last move again, for when what lies under a resting pointer has changed. */
export function repeatDragMove(): void {
  latest?.repeat();
}

const positionIn = (widget: QWidget, step: Spot): QPoint => widget.mapFromGlobal(pointIn(widget.ownerDocument, step));

/** The widgets that could take a drop, innermost first. */
function sitesAt(step: DragStep): QWidget[] {
  const sites = new Set<QWidget>();
  let widget = step.element && !isBlockedByModal(step.element) ? widgetAt(step.element) : null;
  while (widget?.testAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)) widget = parentInWindow(widget);
  for (; widget; widget = parentInWindow(widget)) {
    const site = dropSiteOf(widget);
    // An area's headers and scroll bars take no drops.
    if (site.acceptDrops && site.enabled && (site === widget || site.rect.contains(positionIn(site, step))))
      sites.add(site);
  }
  return [...sites];
}

export class DragRouter {
  readonly content: DragContent;
  readonly #answered: () => void;
  /** The innermost widget that could take the drop. */
  #site: QWidget | null = null;
  #target: QWidget | null = null;
  #action: Qt.DropAction = IgnoreAction;
  #proposed: Qt.DropAction = IgnoreAction;
  #last: DragStep | undefined;

  constructor(content: DragContent, answered = (): void => {}) {
    this.content = content;
    this.#answered = answered;
  }

  /** The widget that has accepted the enter event. */
  get target(): QWidget | null {
    return this.#target;
  }

  /** What a drop would do now. */
  get action(): Qt.DropAction {
    return this.#action;
  }

  get isOverSite(): boolean {
    return !!this.#site;
  }

  move(step: DragStep): void {
    const sites = sitesAt(step);
    const isNew = (sites[0] ?? null) !== this.#site || (!!this.#target && !sites.includes(this.#target));
    if (isNew) this.#leave();
    latest = this;
    this.#last = step;
    this.#site = sites[0] ?? null;
    for (const site of isNew ? sites : []) {
      const event = this.#eventFor(QDragEnterEvent, site, step);
      send(site, event);
      // A handler may have called the drag off.
      if (!this.#last) return;
      if (!event.isAccepted()) continue;
      [this.#target, this.#action, this.#proposed] = [site, event.dropAction(), event.proposedAction()];
      break;
    }
    if (this.#target) {
      const event = this.#eventFor(QDragMoveEvent, this.#target, step);
      if (this.#action) event.accept();
      // The action that was accepted holds until the keys change the proposal.
      if (this.#action && this.#proposed === event.proposedAction()) event.setDropAction(this.#action);
      this.#proposed = event.proposedAction();
      send(this.#target, event);
      this.#action = this.#target && event.isAccepted() ? event.dropAction() : IgnoreAction;
    }
    this.#answered();
  }

  repeat(): void {
    if (this.#last) this.move(this.#last);
  }

  /** Drops at the last place, and returns the action that the target has carried out. */
  drop(): Qt.DropAction {
    const [target, step] = [this.#target, this.#last];
    if (!target?.visible || !step || !this.#action) {
      this.leave();
      return IgnoreAction;
    }
    const event = this.#eventFor(QDropEvent, target, step);
    this.#site = null;
    this.#last = latest = undefined;
    send(target, event);
    return event.isAccepted() ? event.dropAction() : IgnoreAction;
  }

  leave(): void {
    this.#last = undefined;
    if (latest === this) latest = undefined;
    this.#leave();
    this.#answered();
  }

  #leave(): void {
    const left = this.#site && (this.#target ?? this.#site);
    this.#site = this.#target = null;
    this.#action = IgnoreAction;
    if (left) send(left, new QDragLeaveEvent());
  }

  #eventFor<E extends QDropEvent>(
    type: new (...values: ConstructorParameters<typeof QDragEnterEvent>) => E,
    widget: QWidget,
    step: DragStep,
  ): E {
    const { actions, data } = this.content;
    return fromDrag(new type(positionIn(widget, step), actions, data, step.buttons, step.modifiers), this.content);
  }
}
