// Turns a view's events into its scene's.
import { send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { type QEvent, type QPoint, QRect, Qt } from '../../core/index.js';
import type { QContextMenuEvent, QDropEvent, QHelpEvent, QPointerEvent, QWheelEvent } from '../../dispatch/index.js';
import { QWidget } from '../../kernel/index.js';
import { requestToolTip } from '../../kernel/interfaces/views.js';
import {
  type PlacedEvent,
  QGraphicsSceneContextMenuEvent,
  QGraphicsSceneDragDropEvent,
  QGraphicsSceneHelpEvent,
  QGraphicsSceneWheelEvent,
} from '../events/scene-events.js';
import type { QGraphicsView } from './view.js';

export function placeEvent<E extends PlacedEvent>(
  event: E,
  view: QGraphicsView,
  pos: QPoint,
  from: QPointerEvent | QDropEvent,
): E {
  event.setWidget(view.viewport());
  event.setScenePos(view.mapToScene(pos));
  event.setScreenPos('globalPos' in from ? from.globalPos() : view.viewport().mapToGlobal(pos));
  event.setModifiers(from.modifiers());
  return event;
}

/** Returns whether the scene has accepted the event. */
export function sendToScene(view: QGraphicsView, event: QEvent): boolean {
  const scene = view.scene();
  event.ignore();
  if (scene && view.interactive) send(scene, event);
  return event.isAccepted();
}

export function forwardWheel(view: QGraphicsView, event: QWheelEvent): void {
  const made = placeEvent(new QGraphicsSceneWheelEvent(EventType.GraphicsSceneWheel), view, event.position(), event);
  const angle = event.angleDelta();
  const isAcross = Math.abs(angle.x()) > Math.abs(angle.y());
  made.setButtons(event.buttons());
  made.setDelta(isAcross ? angle.x() : angle.y());
  made.setPixelDelta(event.pixelDelta());
  made.setOrientation(isAcross ? Qt.Orientation.Horizontal : Qt.Orientation.Vertical);
  event.setAccepted(sendToScene(view, made));
}

export function forwardContextMenu(view: QGraphicsView, event: QContextMenuEvent, pos: QPoint): void {
  const made = placeEvent(new QGraphicsSceneContextMenuEvent(EventType.GraphicsSceneContextMenu), view, pos, event);
  made.setScreenPos(view.viewport().mapToGlobal(pos));
  made.setReason(event.reason());
  event.setAccepted(sendToScene(view, made));
}

export function forwardHelp(view: QGraphicsView, event: QHelpEvent): boolean {
  const scene = view.scene();
  const made = placeEvent(new QGraphicsSceneHelpEvent(EventType.GraphicsSceneHelp), view, event.position(), event);
  return !!scene && send(scene, made) && made.isAccepted();
}

/** The tip goes when the mouse leaves the spot, since the item under it may be another by then. */
export function showTip(view: QGraphicsView, text: string, screenPos: QPoint): void {
  const at = view.viewport().mapFromGlobal(screenPos);
  requestToolTip(screenPos, text, view.viewport(), new QRect(at.x() - 8, at.y() - 8, 16, 16));
}

/** Returns the scene's event, which a later leave is made from. */
export function forwardDrag(view: QGraphicsView, event: QDropEvent, type: number): QGraphicsSceneDragDropEvent {
  const made = placeEvent(new QGraphicsSceneDragDropEvent(type), view, event.position(), event);
  const source = event.source();
  made.setButtons(event.buttons());
  made.setMimeData(event.mimeData());
  made.setSource(source instanceof QWidget ? source : null);
  made.setPossibleActions(event.possibleActions());
  made.setProposedAction(event.proposedAction());
  made.setDropAction(event.dropAction());
  const scene = view.scene();
  // These start out accepted, so an item's handler need not say so.
  made.setAccepted(!!scene && view.interactive);
  if (made.isAccepted()) send(scene!, made);
  event.setAccepted(made.isAccepted());
  if (made.isAccepted()) event.setDropAction(made.dropAction());
  return made;
}
