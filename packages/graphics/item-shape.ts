// An item's outline: clipping, hit tests and collisions.
import type { QPoint } from '../core/point.js';
import { ItemSelectionMode as Mode } from '../core/qt.js';
import { QRectF, type RectArguments } from '../core/rect.js';
import { transformOf } from '../paint/painter-matrix.js';
import { QPainterPath } from '../paint/painter-path.js';
import { GraphicsItemFlag as Flag } from './enums.js';
import { byStackingOrder, checkedData, dataOf, type ItemData, reportFailure } from './item-data.js';
import { ItemGeometry, matrixBetween, rectFrom } from './item-geometry.js';
import type { QGraphicsItem } from './item.js';
import { boundsOfRect } from './scene-index.js';

export function pathOfRect(rect: QRectF): QPainterPath {
  const path = new QPainterPath();
  path.addRect(rect);
  return path;
}

/** Gives a line or a point some area, without which it would intersect nothing. */
export function withArea(rect: QRectF): QRectF {
  const [x, y] = [rect.width() ? 0 : 1e-5, rect.height() ? 0 : 1e-5];
  return x || y ? rect.adjusted(-x, -y, x, y) : rect;
}

export function usesShape(mode: Mode): boolean {
  return mode === Mode.ContainsItemShape || mode === Mode.IntersectsItemShape;
}

export function needsContaining(mode: Mode): boolean {
  return mode === Mode.ContainsItemShape || mode === Mode.ContainsItemBoundingRect;
}

/** Asks an item something on a scene's behalf. One that throws is passed over. */
export function passes(data: ItemData, test: (data: ItemData) => boolean): boolean {
  try {
    return test(data);
  } catch (error) {
    reportFailure(data, error);
    return false;
  }
}

function outlineOf(item: ItemShape): QPainterPath {
  return item.isClipped() ? item.clipPath() : item.shape();
}

export abstract class ItemShape extends ItemGeometry {
  /** The outline for hit tests, collisions and clipping. By default the bounding rectangle. */
  shape(): QPainterPath {
    return pathOfRect(this.boundingRect());
  }

  /** The part that hides all beneath it. By default none. */
  opaqueArea(): QPainterPath {
    return new QPainterPath();
  }

  isClipped(): boolean {
    const { flags, inherited } = dataOf(this);
    return !!(flags & Flag.ItemClipsToShape || inherited & Flag.ItemClipsChildrenToShape);
  }

  /** What its own and its ancestors' clipping leave of the item. Empty if it is not clipped. */
  clipPath(): QPainterPath {
    const data = dataOf(this);
    const bounds = this.boundingRect();
    if (!this.isClipped() || bounds.isEmpty()) return new QPainterPath();
    let clip = pathOfRect(bounds);
    for (let each = data.parent; each && !clip.isEmpty(); each = each.parent) {
      if (each.flags & Flag.ItemClipsChildrenToShape)
        clip = clip.intersected(transformOf(matrixBetween(each, data)).map(each.item.shape()));
    }
    return data.flags & Flag.ItemClipsToShape ? clip.intersected(this.shape()) : clip;
  }

  /** The point is in the item's coordinates. */
  contains(point: QPoint): boolean {
    return outlineOf(this).contains(point);
  }

  /** The path is in the item's coordinates. */
  collidesWithPath(path: QPainterPath, mode: Mode = Mode.IntersectsItemShape): boolean {
    const bounds = withArea(this.boundingRect());
    if (path.isEmpty() || !bounds.intersects(withArea(path.controlPointRect()))) return false;
    const outline = usesShape(mode) ? outlineOf(this) : pathOfRect(bounds);
    return !outline.isEmpty() && (needsContaining(mode) ? path.contains(outline) : path.intersects(outline));
  }

  collidesWithItem(other: QGraphicsItem, mode: Mode = Mode.IntersectsItemShape): boolean {
    const [data, otherData] = [dataOf(this), checkedData(other, 'collidesWithItem()')];
    if (data === otherData) return true;
    return this.collidesWithPath(transformOf(matrixBetween(otherData, data)).map(outlineOf(other)), mode);
  }

  /** The visible items that this one collides with, topmost first. */
  collidingItems(mode: Mode = Mode.IntersectsItemShape): QGraphicsItem[] {
    const data = dataOf(this);
    // Qt's index leaves out the items that an ancestor clips.
    const unseen = data.scene?.index.usesTree ? Flag.ItemClipsChildrenToShape : 0;
    return (data.scene?.index.search(boundsOfRect(this.sceneBoundingRect())) ?? [])
      .filter((other) => other !== data && other.isVisible && !(other.inherited & unseen))
      .filter((other) => passes(other, () => data.item.collidesWithItem(other.item, mode)))
      .sort((a, b) => byStackingOrder(b, a))
      .map((other) => other.item);
  }

  /** Whether an opaque item above hides all of this one, or that part of it. */
  isObscured(...rect: [] | RectArguments): boolean {
    const data = dataOf(this);
    const part = rect.length ? rectFrom(rect, 'isObscured()') : new QRectF();
    const area = part.isNull() ? this.boundingRect() : part;
    const near = data.scene?.index.search(boundsOfRect(this.mapRectToScene(area))) ?? [];
    return near.some((other) => other.isVisible && hides(other, data, area));
  }

  isObscuredBy(item: QGraphicsItem): boolean {
    return hides(checkedData(item, 'isObscuredBy()'), dataOf(this), this.boundingRect());
  }
}

function hides(above: ItemData, data: ItemData, area: QRectF): boolean {
  if (above === data || byStackingOrder(above, data) < 0) return false;
  return transformOf(matrixBetween(above, data)).map(above.item.opaqueArea()).contains(area);
}
