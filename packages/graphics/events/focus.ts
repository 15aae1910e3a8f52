// Which item has the focus, and the way of keys from it to its parents.
import { send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import type { Qt } from '../../core/index.js';
import { QFocusEvent, type QKeyEvent } from '../../dispatch/index.js';
import { GraphicsItemFlag } from '../enums.js';
import type { QGraphicsItem } from '../item.js';
import type { QGraphicsScene } from '../scene.js';
import { hasFlag, sendToItem } from './delivery.js';
import { inputOf } from './input-state.js';

/** Items that asked for the focus before they had a scene. */
export const waitingForFocus = new WeakSet<QGraphicsItem>();

export function canTakeFocus(item: QGraphicsItem): boolean {
  return hasFlag(item, GraphicsItemFlag.ItemIsFocusable) && item.isEnabled() && item.isVisible();
}

export function focusScene(scene: QGraphicsScene, reason: Qt.FocusReason): void {
  if (!inputOf(scene).hasFocus && scene.isActive()) send(scene, new QFocusEvent(EventType.FocusIn, reason));
}

export function moveFocus(scene: QGraphicsScene, item: QGraphicsItem | null, reason: Qt.FocusReason): void {
  const input = inputOf(scene);
  if (item && !canTakeFocus(item)) item = null;
  if (item === input.focusItem) return;
  if (item && !input.hasFocus) {
    if (!scene.isActive()) return void (input.passiveFocusItem = item);
    focusScene(scene, reason);
    if (item === input.focusItem) return scene.focusItemChanged.emit(item, null, reason);
  }
  const old = input.focusItem;
  input.focusItem = input.passiveFocusItem = null;
  if (old) sendToItem(scene, old, new QFocusEvent(EventType.FocusOut, reason));
  // The old item's handler may have removed the new one.
  if (item?.scene() === scene) {
    input.focusItem = item;
    sendToItem(scene, item, new QFocusEvent(EventType.FocusIn, reason));
  }
  scene.focusItemChanged.emit(input.focusItem, old, reason);
}

/** The items that a key is offered to, in order. */
export function keyReceivers(scene: QGraphicsScene): QGraphicsItem[] {
  const line: QGraphicsItem[] = [];
  for (let item = inputOf(scene).keyboardGrabbers.at(-1) ?? scene.focusItem(); item; item = item.parentItem())
    line.push(item);
  return line;
}

export function routeKey(scene: QGraphicsScene, event: QKeyEvent): void {
  event.ignore();
  for (const item of keyReceivers(scene)) {
    event.accept();
    if (!sendToItem(scene, item, event) || event.isAccepted()) return;
  }
}

export function routeShortcutOverride(scene: QGraphicsScene, event: QKeyEvent): boolean {
  return keyReceivers(scene).some((item) => (sendToItem(scene, item, event), event.isAccepted()));
}
