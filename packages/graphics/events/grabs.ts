// The stacks of items that have grabbed the mouse and the keyboard.
import { EventType } from '../../core/event-type.js';
import { QEvent } from '../../core/index.js';
import type { QGraphicsItem } from '../item.js';
import type { QGraphicsScene } from '../scene.js';
import { sendToItem } from './delivery.js';
import { inputOf } from './input-state.js';

function tell(scene: QGraphicsScene, item: QGraphicsItem | undefined, type: number): void {
  if (item) sendToItem(scene, item, new QEvent(type));
}

/** Takes an item and those after it off a stack. `lost` is the event for each, and the one below it is for gaining. */
function release(scene: QGraphicsScene, stack: QGraphicsItem[], item: QGraphicsItem, lost: number): void {
  while (stack.includes(item)) {
    tell(scene, stack.pop(), lost);
    tell(scene, stack.at(-1), lost - 1);
  }
}

export function grabMouse(scene: QGraphicsScene, item: QGraphicsItem, isImplicit = false): void {
  const input = inputOf(scene);
  const last = input.mouseGrabbers.at(-1);
  if (item === last) input.isImplicitGrab &&= isImplicit;
  if (input.mouseGrabbers.includes(item)) return;
  if (last && input.isImplicitGrab) ungrabMouse(scene, last);
  else tell(scene, last, EventType.UngrabMouse);
  input.mouseGrabbers.push(item);
  input.isImplicitGrab = isImplicit;
  tell(scene, item, EventType.GrabMouse);
}

export function ungrabMouse(scene: QGraphicsScene, item: QGraphicsItem): void {
  const input = inputOf(scene);
  if (!input.mouseGrabbers.includes(item)) return;
  input.isImplicitGrab = false;
  input.dragStarts.clear();
  release(scene, input.mouseGrabbers, item, EventType.UngrabMouse);
}

export function grabKeyboard(scene: QGraphicsScene, item: QGraphicsItem): void {
  const { keyboardGrabbers } = inputOf(scene);
  if (keyboardGrabbers.includes(item)) return;
  tell(scene, keyboardGrabbers.at(-1), EventType.UngrabKeyboard);
  keyboardGrabbers.push(item);
  tell(scene, item, EventType.GrabKeyboard);
}

export function ungrabKeyboard(scene: QGraphicsScene, item: QGraphicsItem): void {
  release(scene, inputOf(scene).keyboardGrabbers, item, EventType.UngrabKeyboard);
}
