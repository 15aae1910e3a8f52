// Where an item is, and mapping between its coordinates and others'.
import { QPoint, QPointF } from '../core/point.js';
import { type PointArguments, QRect, QRectF, type RectArguments } from '../core/rect.js';
import { boundsOf, cornersOf, IDENTITY, invert, mapPoints, type Matrix, multiply } from '../paint/painter-matrix.js';
import { matrixOf, transformOf } from '../paint/painter-matrix.js';
import { QPainterPath } from '../paint/painter-path.js';
import { QPolygonF } from '../paint/polygon.js';
import { QTransform } from '../paint/transform.js';
import { wrong } from '../util/errors.js';
import { GraphicsItemChange as Change, GraphicsItemFlag as Flag } from './enums.js';
import { announce, checkedData, checkedNumber, dataOf, deviceMatrix, extrasOf, forSubtree } from './item-data.js';
import { ItemBase, type ItemData, notify, parentMatrix, sceneMatrix } from './item-data.js';
import type { QGraphicsItem } from './item.js';
import { touchSubtree } from './scene-data.js';

type Mappable = PointArguments | RectArguments | [polygon: readonly QPoint[]] | [path: QPainterPath];
/** A rectangle may come out turned, so it maps to a polygon. */
type Mapped<A> = A extends PointArguments ? QPointF : A extends [QPainterPath] ? QPainterPath : QPolygonF;

export function pointFrom([first, y]: readonly unknown[], where: string): QPointF {
  if (first instanceof QPoint) return new QPointF(first.x(), first.y());
  if (typeof first !== 'number') wrong('a point or two numbers', first, where);
  return new QPointF(first, checkedNumber(y, where));
}

export function rectFrom(args: readonly unknown[], where: string): QRectF {
  if (args[0] instanceof QRect) return new QRectF(args[0]);
  for (let i = 0; i < 4; i++) if (typeof args[i] !== 'number') wrong('a rectangle or four numbers', args[i], where);
  return new QRectF(args[0] as number, args[1] as number, args[2] as number, args[3] as number);
}

export function mapRect(m: Matrix, rect: QRect): QRectF {
  return new QRectF(...boundsOf(mapPoints(m, cornersOf(...rect.getRect()))));
}

export function mapPoint(m: Matrix, point: QPoint): QPointF {
  const [x, y] = [point.x(), point.y()];
  return new QPointF(m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]);
}

function map<A extends Mappable>(m: Matrix, args: A): Mapped<A> {
  const first: unknown = args[0];
  let mapped;
  if (first instanceof QPainterPath) mapped = transformOf(m).map(first);
  else if (Array.isArray(first)) mapped = transformOf(m).map(new QPolygonF(first as QPoint[]));
  else if (first instanceof QRect || args.length > 2) {
    const corners = mapPoints(m, cornersOf(...rectFrom(args, 'QGraphicsItem').getRect()));
    mapped = new QPolygonF([...corners, corners[0], corners[1]]);
  } else mapped = mapPoint(m, pointFrom(args, 'QGraphicsItem'));
  return mapped as Mapped<A>;
}

/** From one item's coordinates to another's. Null stands for the scene. */
export function matrixBetween(from: ItemData | null, to: ItemData | null): Matrix {
  // Stopping at the common ancestor keeps this exact, and right while that ancestor is scaled to nothing.
  let [up, down] = [IDENTITY, IDENTITY];
  while (from !== to) {
    if (from && (!to || from.depth >= to.depth)) [up, from] = [multiply(up, parentMatrix(from)), from.parent];
    else [down, to] = [multiply(down, parentMatrix(to!)), to!.parent];
  }
  return down === IDENTITY ? up : multiply(up, invert(down));
}

function dataOrNull(item: QGraphicsItem | null): ItemData | null {
  return item === null ? null : checkedData(item, 'QGraphicsItem');
}

function affine(transform: QTransform): Matrix {
  if (!(transform instanceof QTransform)) wrong('a QTransform', transform, 'setTransform()');
  if (transform.m13() || transform.m23()) throw new RangeError('setTransform(): an item cannot be in perspective');
  return matrixOf(transform);
}

const SENDS_MOVES = Flag.ItemSendsGeometryChanges | Flag.ItemSendsScenePositionChanges;

function tellScenePositions(root: ItemData): void {
  if (!root.scene) return;
  forSubtree(root, (data) => {
    if (data.flags & Flag.ItemSendsScenePositionChanges)
      notify(data, Change.ItemScenePositionHasChanged, data.item.scenePos());
  });
}

function move(data: ItemData, x: number, y: number): void {
  if (x === data.x && y === data.y) return;
  const tells = data.flags & SENDS_MOVES;
  if (tells) {
    const answer = pointFrom([notify(data, Change.ItemPositionChange, new QPointF(x, y))], 'itemChange()');
    [x, y] = [answer.x(), answer.y()];
    if (x === data.x && y === data.y) return;
  }
  const movesX = x !== data.x;
  const movesY = y !== data.y;
  data.x = x;
  data.y = y;
  touchSubtree(data);
  if (movesX) announce(data, 'xChanged');
  if (movesY) announce(data, 'yChanged');
  if (!tells) return;
  notify(data, Change.ItemPositionHasChanged, new QPointF(x, y));
  tellScenePositions(data);
}

function turn(data: ItemData, name: 'rotation' | 'scale', value: number, before: Change, after: Change): void {
  const tells = data.flags & Flag.ItemSendsGeometryChanges;
  if (tells) value = checkedNumber(notify(data, before, value), 'itemChange()');
  if (value === data.extras[name]) return;
  extrasOf(data)[name] = value;
  touchSubtree(data);
  if (tells) notify(data, after, value);
  announce(data, `${name}Changed`);
}

export abstract class ItemGeometry extends ItemBase {
  /** All that the item paints lies within this. Call `prepareGeometryChange()` before it changes. */
  abstract boundingRect(): QRectF;

  /** In the parent's coordinates, or the scene's where there is no parent. */
  pos(): QPointF {
    return new QPointF(dataOf(this).x, dataOf(this).y);
  }

  x(): number {
    return dataOf(this).x;
  }

  y(): number {
    return dataOf(this).y;
  }

  setPos(...pos: PointArguments): void {
    if (typeof pos[0] === 'number') return move(dataOf(this), pos[0], checkedNumber(pos[1], 'setPos()'));
    const point = pointFrom(pos, 'setPos()');
    move(dataOf(this), point.x(), point.y());
  }

  setX(x: number): void {
    this.setPos(x, dataOf(this).y);
  }

  setY(y: number): void {
    this.setPos(dataOf(this).x, y);
  }

  moveBy(dx: number, dy: number): void {
    this.setPos(dataOf(this).x + checkedNumber(dx, 'moveBy()'), dataOf(this).y + checkedNumber(dy, 'moveBy()'));
  }

  scenePos(): QPointF {
    const m = sceneMatrix(dataOf(this));
    return new QPointF(m[4], m[5]);
  }

  /** Clockwise, in degrees. */
  rotation(): number {
    return dataOf(this).extras.rotation;
  }

  setRotation(angle: number): void {
    checkedNumber(angle, 'setRotation()');
    turn(dataOf(this), 'rotation', angle, Change.ItemRotationChange, Change.ItemRotationHasChanged);
  }

  scale(): number {
    return dataOf(this).extras.scale;
  }

  setScale(factor: number): void {
    checkedNumber(factor, 'setScale()');
    turn(dataOf(this), 'scale', factor, Change.ItemScaleChange, Change.ItemScaleHasChanged);
  }

  /** The point that rotation and scale leave in place. */
  transformOriginPoint(): QPointF {
    const { originX, originY } = dataOf(this).extras;
    return new QPointF(originX, originY);
  }

  setTransformOriginPoint(...origin: PointArguments): void {
    const data = dataOf(this);
    let point = pointFrom(origin, 'setTransformOriginPoint()');
    const tells = data.flags & Flag.ItemSendsGeometryChanges;
    if (tells) point = pointFrom([notify(data, Change.ItemTransformOriginPointChange, point)], 'itemChange()');
    if (point.equals(this.transformOriginPoint())) return;
    Object.assign(extrasOf(data), { originX: point.x(), originY: point.y() });
    touchSubtree(data);
    if (tells) notify(data, Change.ItemTransformOriginPointHasChanged, point);
  }

  /** What `setTransform()` set, without the position, rotation and scale. */
  transform(): QTransform {
    return transformOf(dataOf(this).extras.transform);
  }

  setTransform(transform: QTransform, combine = false): void {
    const data = dataOf(this);
    const before = data.extras.transform;
    const isSame = (m: Matrix): boolean => m.every((value, i) => value === before[i]);
    let m = multiply(affine(transform), combine ? before : IDENTITY);
    if (isSame(m)) return;
    const tells = data.flags & SENDS_MOVES;
    if (tells) m = affine(notify(data, Change.ItemTransformChange, transformOf(m)));
    if (isSame(m)) return;
    extrasOf(data).transform = m;
    touchSubtree(data);
    if (!tells) return;
    notify(data, Change.ItemTransformHasChanged, transformOf(m));
    tellScenePositions(data);
  }

  resetTransform(): void {
    this.setTransform(new QTransform());
  }

  /** The transform from its coordinates to the scene's. */
  sceneTransform(): QTransform {
    return transformOf(sceneMatrix(dataOf(this)));
  }

  /** To a view's coordinates, given its `viewportTransform()`. Unlike the others, it heeds ItemIgnoresTransformations. */
  deviceTransform(viewportTransform: QTransform): QTransform {
    return transformOf(deviceMatrix(dataOf(this), matrixOf(viewportTransform)));
  }

  /** The transform from this item's coordinates to the other's, and whether there is one. */
  itemTransform(other: QGraphicsItem): [transform: QTransform, ok: boolean] {
    const [from, to] = [dataOf(this), checkedData(other, 'itemTransform()')];
    let isInvertible = true;
    for (
      let each: ItemData | null = to;
      each && each !== from && !each.item.isAncestorOf(from.item);
      each = each.parent
    )
      isInvertible &&= transformOf(parentMatrix(each)).isInvertible();
    return [transformOf(matrixBetween(from, to)), isInvertible];
  }

  sceneBoundingRect(): QRectF {
    return mapRect(sceneMatrix(dataOf(this)), this.boundingRect());
  }

  /** The bounds of all descendants, in this item's coordinates. */
  childrenBoundingRect(): QRectF {
    let bounds = new QRectF();
    const add = (parent: ItemData, above: Matrix): void => {
      for (const child of parent.children ?? []) {
        const m = multiply(parentMatrix(child), above);
        bounds = bounds.united(mapRect(m, child.item.boundingRect()));
        add(child, m);
      }
    };
    add(dataOf(this), IDENTITY);
    return bounds;
  }

  mapToScene<A extends Mappable>(...shape: A): Mapped<A> {
    return map(sceneMatrix(dataOf(this)), shape);
  }

  mapFromScene<A extends Mappable>(...shape: A): Mapped<A> {
    return map(invert(sceneMatrix(dataOf(this))), shape);
  }

  mapToParent<A extends Mappable>(...shape: A): Mapped<A> {
    return map(parentMatrix(dataOf(this)), shape);
  }

  mapFromParent<A extends Mappable>(...shape: A): Mapped<A> {
    return map(invert(parentMatrix(dataOf(this))), shape);
  }

  /** Null stands for the scene. */
  mapToItem<A extends Mappable>(item: QGraphicsItem | null, ...shape: A): Mapped<A> {
    return map(matrixBetween(dataOf(this), dataOrNull(item)), shape);
  }

  mapFromItem<A extends Mappable>(item: QGraphicsItem | null, ...shape: A): Mapped<A> {
    return map(matrixBetween(dataOrNull(item), dataOf(this)), shape);
  }

  mapRectToScene(...rect: RectArguments): QRectF {
    return this.mapRectToItem(null, ...rect);
  }

  mapRectFromScene(...rect: RectArguments): QRectF {
    return this.mapRectFromItem(null, ...rect);
  }

  mapRectToParent(...rect: RectArguments): QRectF {
    return this.mapRectToItem(dataOf(this).parent?.item ?? null, ...rect);
  }

  mapRectFromParent(...rect: RectArguments): QRectF {
    return this.mapRectFromItem(dataOf(this).parent?.item ?? null, ...rect);
  }

  mapRectToItem(item: QGraphicsItem | null, ...rect: RectArguments): QRectF {
    return mapRect(matrixBetween(dataOf(this), dataOrNull(item)), rectFrom(rect, 'QGraphicsItem'));
  }

  mapRectFromItem(item: QGraphicsItem | null, ...rect: RectArguments): QRectF {
    return mapRect(matrixBetween(dataOrNull(item), dataOf(this)), rectFrom(rect, 'QGraphicsItem'));
  }
}
