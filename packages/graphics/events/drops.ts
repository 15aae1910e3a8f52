// The way of a drag from the scene to the item under it.
import { EventType } from '../../core/event-type.js';
import { Qt } from '../../core/index.js';
import type { QGraphicsScene } from '../scene.js';
import { itemsUnder, sendPlaced } from './delivery.js';
import { inputOf, itemInputOf } from './input-state.js';
import { copyDrag, type QGraphicsSceneDragDropEvent } from './scene-events.js';

export function routeDragEnter(scene: QGraphicsScene, event: QGraphicsSceneDragDropEvent): void {
  Object.assign(inputOf(scene), { dropTarget: null, dropAction: Qt.DropAction.IgnoreAction });
  event.accept();
}

export function routeDragMove(scene: QGraphicsScene, event: QGraphicsSceneDragDropEvent): void {
  const input = inputOf(scene);
  const leave = (): void => routeDragEnd(scene, copyDrag(EventType.GraphicsSceneDragLeave, event));
  for (const item of itemsUnder(scene, event)) {
    if (!item.isEnabled() || !itemInputOf(item).acceptsDrops) continue;
    if (item !== input.dropTarget) {
      const enter = copyDrag(EventType.GraphicsSceneDragEnter, event);
      enter.acceptProposedAction();
      sendPlaced(scene, item, enter);
      if (!enter.isAccepted()) continue;
      leave();
      [input.dropTarget, input.dropAction] = [item, enter.dropAction()];
    }
    event.setDropAction(input.dropAction);
    event.accept();
    sendPlaced(scene, item, event);
    if (event.isAccepted()) input.dropAction = event.dropAction();
    return;
  }
  leave();
  event.ignore();
  event.setDropAction(Qt.DropAction.IgnoreAction);
}

/** Gives a drop or a leave to the item that has accepted the drag. */
export function routeDragEnd(scene: QGraphicsScene, event: QGraphicsSceneDragDropEvent): void {
  const input = inputOf(scene);
  const item = input.dropTarget;
  input.dropTarget = null;
  if (item) sendPlaced(scene, item, event);
}
