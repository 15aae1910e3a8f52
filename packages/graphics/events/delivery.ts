// How one event reaches one item, and which items are at an event's place.
import { filtered, loop } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import { type QEvent, QObject, type QPointF, QRectF, Qt } from '../../core/index.js';
import { QKeyEvent } from '../../dispatch/index.js';
import type { QWidget } from '../../kernel/index.js';
import { QTransform } from '../../paint/transform.js';
import { report } from '../../util/errors.js';
import { GraphicsItemFlag } from '../enums.js';
import type { QGraphicsItem } from '../item.js';
import type { QGraphicsScene } from '../scene.js';
import type { QGraphicsView } from '../view/view.js';
import { inputOf, itemInputOf } from './input-state.js';
import { MovingEvent, type PlacedEvent, type QGraphicsSceneEvent } from './scene-events.js';

export function hasFlag(item: QGraphicsItem, flag: number): boolean {
  return !!(item.flags() & flag);
}

export function viewOf(scene: QGraphicsScene, widget: QWidget | null): QGraphicsView | undefined {
  return scene.views().find((view) => view.viewport() === widget);
}

/** The items under the event's pixel, topmost first. */
export function itemsUnder(scene: QGraphicsScene, event: PlacedEvent): QGraphicsItem[] {
  const view = viewOf(scene, event.widget());
  const at = event.scenePos();
  if (view) return view.items(view.mapFromScene(at));
  return scene.items(new QRectF(at.x(), at.y(), 1, 1), Qt.ItemSelectionMode.IntersectsItemShape);
}

export function ignoresTransformations(item: QGraphicsItem | null): boolean {
  for (; item; item = item.parentItem()) if (hasFlag(item, GraphicsItemFlag.ItemIgnoresTransformations)) return true;
  return false;
}

/** A point of the scene in an item's coordinates. For an item that ignores transformations, that depends on the view. */
export function mapToItem(item: QGraphicsItem, point: QPointF, event: QGraphicsSceneEvent): QPointF {
  const scene = item.scene();
  if (!scene || !ignoresTransformations(item)) return item.mapFromScene(point);
  const toView = viewOf(scene, event.widget())?.viewportTransform() ?? new QTransform();
  return item.deviceTransform(toView).inverted()[0].map(toView.map(point));
}

/** What the key inspector calls an item that is no QObject. */
function standInFor(item: QGraphicsItem): QObject {
  return (
    item.toGraphicsObject() ??
    Object.assign(new QObject(), { objectName: item.accessibleName() || item.constructor.name })
  );
}

function isFiltered(scene: QGraphicsScene, item: QGraphicsItem, event: QEvent): boolean {
  for (const filter of inputOf(scene).filters.get(item) ?? []) if (filter.sceneEventFilter(item, event)) return true;
  for (let parent = item.parentItem(); parent; parent = parent.parentItem())
    if (itemInputOf(parent).filtersChildEvents && parent.sceneEventFilter(item, event)) return true;
  return false;
}

/** A group takes its members' events, but for those of hovering and the focus. */
function handlerOf(item: QGraphicsItem, event: QEvent): QGraphicsItem | null {
  const type = event.type();
  let handler = item;
  if (type === EventType.FocusIn || type === EventType.FocusOut) return item;
  for (let group = item.group(); group; group = group.group()) handler = group;
  const isHover = type === EventType.GraphicsSceneHoverEnter || type === EventType.GraphicsSceneHoverLeave;
  return handler !== item && isHover ? null : handler;
}

/** Sends an event through the filters. An item that throws is reported, and leaves the scene's state whole. */
export function sendToItem(scene: QGraphicsScene, item: QGraphicsItem, event: QEvent): boolean {
  try {
    if (isFiltered(scene, item, event) || !item.isEnabled()) return false;
    const object = item.toGraphicsObject();
    if (object && (filtered(loop.application, object, event) || filtered(object, object, event))) return true;
    const handler = handlerOf(item, event);
    if (!handler) return true;
    if (handler !== item && 'scenePos' in event) placeFor(handler, event as PlacedEvent);
    const handled = handler.sceneEvent(event);
    if (event instanceof QKeyEvent) loop.watch?.(event, standInFor(handler), handled);
    return handled;
  } catch (error) {
    report(error);
    return false;
  }
}

function placeFor(item: QGraphicsItem, event: PlacedEvent): void {
  event.setPos(mapToItem(item, event.scenePos(), event));
  if (event instanceof MovingEvent) event.setLastPos(mapToItem(item, event.lastScenePos(), event));
}

/** Sends an event with its positions in the item's coordinates. */
export function sendPlaced(scene: QGraphicsScene, item: QGraphicsItem, event: PlacedEvent): boolean {
  placeFor(item, event);
  return sendToItem(scene, item, event);
}

/** Offers an event to the items under it, from the top, until one accepts it. */
export function offerToItemsUnder(scene: QGraphicsScene, event: PlacedEvent): void {
  event.ignore();
  for (const item of itemsUnder(scene, event)) {
    event.accept();
    sendPlaced(scene, item, event);
    if (event.isAccepted()) return;
  }
}

export function installFilter(scene: QGraphicsScene, item: QGraphicsItem, filter: QGraphicsItem): void {
  const { filters, watched } = inputOf(scene);
  filters.set(item, [filter, ...(filters.get(item) ?? [])]);
  watched.set(filter, (watched.get(filter) ?? new Set<QGraphicsItem>()).add(item));
}

export function removeFilter(scene: QGraphicsScene, item: QGraphicsItem, filter: QGraphicsItem): void {
  const { filters, watched } = inputOf(scene);
  const rest = filters.get(item)?.filter((each) => each !== filter);
  if (rest?.length) filters.set(item, rest);
  else filters.delete(item);
  watched.get(filter)?.delete(item);
  if (!watched.get(filter)?.size) watched.delete(filter);
}
