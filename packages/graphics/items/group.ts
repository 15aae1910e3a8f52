import { QRectF } from '../../core/rect.js';
import { invert, multiply, transformOf } from '../../paint/painter-matrix.js';
import type { QPainter } from '../../paint/painter.js';
import { checkedData, dataOf, type ItemData, turnMatrix } from '../item-data.js';
import { mapRect, matrixBetween } from '../item-geometry.js';
import { QGraphicsItem } from '../item.js';
import type { QStyleOptionGraphicsItem } from '../style-option.js';
import { drawSelection } from './shape-item.js';

/** Gives an item another parent, and leaves it where it is in the scene. */
function reparent(data: ItemData, parent: ItemData | null): void {
  const m = matrixBetween(data, parent);
  data.item.setParentItem(parent?.item ?? null);
  data.item.setPos(m[4], m[5]);
  const rest = multiply(invert(turnMatrix(data.extras)), [m[0], m[1], m[2], m[3], m[4] - data.x, m[5] - data.y]);
  data.item.setTransform(transformOf(rest));
}

function setInGroup(data: ItemData, isInGroup: boolean): void {
  data.isInGroup = isInGroup;
  if (!data.isGroup) for (const child of data.children ?? []) setInGroup(child, isInGroup);
}

/** Makes several items act as one: they are selected and moved together. */
export class QGraphicsItemGroup extends QGraphicsItem {
  static override readonly Type: number = 10;

  #bounds = new QRectF();

  constructor(parent: QGraphicsItem | null = null) {
    super(parent);
    dataOf(this).isGroup = true;
  }

  override type(): number {
    return QGraphicsItemGroup.Type;
  }

  /** The item stays where it is in the scene. */
  addToGroup(item: QGraphicsItem): void {
    const data = checkedData(item, 'addToGroup()');
    reparent(data, dataOf(this));
    setInGroup(data, true);
    const bounds = item.boundingRect().united(item.childrenBoundingRect());
    this.#bounds = this.#bounds.united(mapRect(matrixBetween(data, dataOf(this)), bounds));
    this.prepareGeometryChange();
  }

  /** The item goes to the group's parent, and stays where it is in the scene. */
  removeFromGroup(item: QGraphicsItem): void {
    release(this, checkedData(item, 'removeFromGroup()'));
    this.#bounds = this.childrenBoundingRect();
    this.prepareGeometryChange();
  }

  /** As in Qt, it follows the members only as they are added and removed. */
  boundingRect(): QRectF {
    return new QRectF(this.#bounds);
  }

  paint(painter: QPainter, option: QStyleOptionGraphicsItem, _widget?: unknown): void {
    drawSelection(this, painter, option, 0);
  }
}

export function release(group: QGraphicsItemGroup, data: ItemData): void {
  reparent(data, dataOf(group).parent);
  setInGroup(data, !!data.item.group());
}
