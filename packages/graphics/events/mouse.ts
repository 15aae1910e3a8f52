// The way of the mouse from the scene to its items: presses, the grabber, and hovering.
import { EventType } from '../../core/event-type.js';
import { Qt } from '../../core/index.js';
import { GraphicsItemFlag } from '../enums.js';
import type { QGraphicsItem } from '../item.js';
import type { QGraphicsScene } from '../scene.js';
import { DragMode } from '../view/enums.js';
import { hasFlag, itemsUnder, mapToItem, sendPlaced, viewOf } from './delivery.js';
import { canTakeFocus } from './focus.js';
import { grabMouse, ungrabMouse } from './grabs.js';
import { inputOf, itemInputOf } from './input-state.js';
import { BUTTONS, copyPlace, QGraphicsSceneHoverEvent, QGraphicsSceneMouseEvent } from './scene-events.js';

function sendToGrabber(scene: QGraphicsScene, event: QGraphicsSceneMouseEvent): void {
  const { mouseGrabbers, presses } = inputOf(scene);
  const item = mouseGrabbers.at(-1);
  if (!item) return;
  const type = event.type();
  if (type === EventType.GraphicsSceneMousePress || type === EventType.GraphicsSceneMouseDoubleClick) {
    const scenePos = event.scenePos();
    presses.set(event.button(), { pos: mapToItem(item, scenePos, event), scenePos, screenPos: event.screenPos() });
  }
  for (const button of BUTTONS) {
    const press = presses.get(button);
    if (!press) continue;
    event.setButtonDownPos(button, press.pos);
    event.setButtonDownScenePos(button, press.scenePos);
    event.setButtonDownScreenPos(button, press.screenPos);
  }
  sendPlaced(scene, item, event);
}

function focusByClick(scene: QGraphicsScene, items: QGraphicsItem[]): void {
  for (const item of items) {
    if (hasFlag(item, GraphicsItemFlag.ItemStopsFocusHandling)) return;
    if (canTakeFocus(item)) return scene.setFocusItem(item, Qt.FocusReason.MouseFocusReason);
    if (hasFlag(item, GraphicsItemFlag.ItemStopsClickFocusPropagation)) break;
  }
  if (!scene.stickyFocus) scene.setFocusItem(null, Qt.FocusReason.MouseFocusReason);
}

/** The second click of a double click is a plain press for an item that did not get the first. */
function sendAsPress(scene: QGraphicsScene, event: QGraphicsSceneMouseEvent): void {
  const press = copyPlace(new QGraphicsSceneMouseEvent(EventType.GraphicsSceneMousePress), event);
  press.setButton(event.button());
  press.setButtons(event.buttons());
  sendToGrabber(scene, press);
  event.setAccepted(press.isAccepted());
}

export function routePress(scene: QGraphicsScene, event: QGraphicsSceneMouseEvent): void {
  const input = inputOf(scene);
  if (input.mouseGrabbers.length) {
    event.accept();
    return sendToGrabber(scene, event);
  }
  event.ignore();
  input.presses.clear();
  const items = itemsUnder(scene, event);
  focusByClick(scene, items);
  for (const item of items) {
    if (item.scene() !== scene || !(itemInputOf(item).acceptedButtons & event.button())) continue;
    event.accept();
    // A disabled item swallows the press.
    if (!item.isEnabled()) return;
    grabMouse(scene, item, true);
    const isDouble = event.type() === EventType.GraphicsSceneMouseDoubleClick;
    if (isDouble && input.lastMouseGrabber && input.lastMouseGrabber !== item) sendAsPress(scene, event);
    else sendToGrabber(scene, event);
    if (event.isAccepted()) {
      input.lastMouseGrabber = item.scene() === scene ? item : null;
      return;
    }
    ungrabMouse(scene, item);
  }
  input.lastMouseGrabber = null;
  const pans = viewOf(scene, event.widget())?.dragMode === DragMode.ScrollHandDrag;
  if (!pans && !(event.modifiers() & Qt.KeyboardModifier.ControlModifier)) scene.clearSelection();
}

export function routeMove(scene: QGraphicsScene, event: QGraphicsSceneMouseEvent): void {
  if (inputOf(scene).mouseGrabbers.length) {
    sendToGrabber(scene, event);
    event.accept();
  } else if (!event.buttons()) event.setAccepted(routeHover(scene, event));
}

export function routeRelease(scene: QGraphicsScene, event: QGraphicsSceneMouseEvent): void {
  const input = inputOf(scene);
  if (!input.mouseGrabbers.length) return event.ignore();
  sendToGrabber(scene, event);
  event.accept();
  if (event.buttons()) return;
  const grabber = (input.lastMouseGrabber = input.mouseGrabbers.at(-1) ?? null);
  if (grabber && input.isImplicitGrab) ungrabMouse(scene, grabber);
  input.dragStarts.clear();
  routeHover(scene, event);
}

const acceptsHover = (item: QGraphicsItem): boolean => itemInputOf(item).acceptsHover;

function sendHover(scene: QGraphicsScene, item: QGraphicsItem, type: number, from: QGraphicsSceneMouseEvent): void {
  if (acceptsHover(item)) sendPlaced(scene, item, copyPlace(new QGraphicsSceneHoverEvent(type), from));
}

/** Makes `line` the hovered items. A parent stays hovered while the mouse is over its child. */
function hoverOver(scene: QGraphicsScene, line: QGraphicsItem[], event: QGraphicsSceneMouseEvent): void {
  const input = inputOf(scene);
  while (input.hovered.some((item, index) => item !== line[index]))
    sendHover(scene, input.hovered.pop()!, EventType.GraphicsSceneHoverLeave, event);
  for (const item of line.slice(input.hovered.length)) {
    if (item.scene() !== scene) return;
    input.hovered.push(item);
    sendHover(scene, item, EventType.GraphicsSceneHoverEnter, event);
  }
}

function routeHover(scene: QGraphicsScene, event: QGraphicsSceneMouseEvent): boolean {
  const input = inputOf(scene);
  if (!input.tracksMouse) return false;
  const item = itemsUnder(scene, event).find(acceptsHover);
  const line: QGraphicsItem[] = [];
  for (let each = item ?? null; each; each = each.parentItem()) line.push(each);
  input.lastHover = event;
  hoverOver(scene, line.reverse(), event);
  if (!item || item !== input.hovered.at(-1)) return false;
  sendHover(scene, item, EventType.GraphicsSceneHoverMove, event);
  return true;
}

/** The mouse has left the view. */
export function routeLeave(scene: QGraphicsScene): void {
  const input = inputOf(scene);
  if (input.lastHover) hoverOver(scene, [], input.lastHover);
  input.lastHover = null;
}
