// What the mouse does to an item that leaves its handlers alone.
import { QPointF, Qt } from '../../core/index.js';
import { GraphicsItemFlag } from '../enums.js';
import type { QGraphicsItem } from '../item.js';
import { sceneDataOf } from '../scene-data.js';
import type { QGraphicsScene } from '../scene.js';
import { hasFlag, mapToItem } from './delivery.js';
import { inputOf } from './input-state.js';
import type { QGraphicsSceneMouseEvent } from './scene-events.js';

const LEFT = Qt.MouseButton.LeftButton;
const extendsSelection = (event: QGraphicsSceneMouseEvent): boolean =>
  !!(event.modifiers() & Qt.KeyboardModifier.ControlModifier);
const isMovable = (item: QGraphicsItem): boolean => hasFlag(item, GraphicsItemFlag.ItemIsMovable);
const isSelectable = (item: QGraphicsItem): boolean => hasFlag(item, GraphicsItemFlag.ItemIsSelectable);

/** Selects one item and no other, with one `selectionChanged`. */
export function selectOnly(item: QGraphicsItem): void {
  const scene = item.scene();
  if (!scene) return item.setSelected(true);
  sceneDataOf(scene).changeSelection(() => {
    for (const other of scene.selectedItems()) if (other !== item) other.setSelected(false);
    item.setSelected(true);
  });
}

/** The selected items that can be moved, less those that a selected ancestor takes along. */
export function movingItems(scene: QGraphicsScene, also?: QGraphicsItem): QGraphicsItem[] {
  const isCarried = (item: QGraphicsItem): boolean => {
    for (let parent = item.parentItem(); parent; parent = parent.parentItem())
      if (isMovable(parent) && parent.isSelected()) return true;
    return false;
  };
  return [...new Set(scene.selectedItems().concat(also ?? []))].filter((item) => isMovable(item) && !isCarried(item));
}

export function pressItem(item: QGraphicsItem, event: QGraphicsSceneMouseEvent): void {
  if (event.button() === LEFT && isSelectable(item)) {
    if (!extendsSelection(event) && !item.isSelected()) selectOnly(item);
  } else if (!isMovable(item)) event.ignore();
}

export function dragItem(item: QGraphicsItem, event: QGraphicsSceneMouseEvent): void {
  const scene = item.scene();
  if (!scene || !(event.buttons() & LEFT) || !isMovable(item)) return event.ignore();
  const { dragStarts } = inputOf(scene);
  const [from, to] = [event.buttonDownScenePos(LEFT), event.scenePos()];
  for (const each of movingItems(scene, item)) {
    const parent = each.parentItem();
    const [a, b] = [from, to].map((point) => (parent ? mapToItem(parent, point, event) : point));
    const start = dragStarts.get(each) ?? each.pos();
    dragStarts.set(each, start);
    each.setPos(new QPointF(start.x() + b.x() - a.x(), start.y() + b.y() - a.y()));
    if (isSelectable(each)) each.setSelected(true);
  }
}

export function releaseItem(item: QGraphicsItem, event: QGraphicsSceneMouseEvent): void {
  if (event.button() !== LEFT || !isSelectable(item) || !event.scenePos().equals(event.buttonDownScenePos(LEFT)))
    return;
  if (extendsSelection(event)) item.setSelected(!item.isSelected());
  else selectOnly(item);
}
