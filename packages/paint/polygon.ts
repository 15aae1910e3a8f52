import { QPoint, QPointF } from '../core/point.js';
import { type PointArguments, QRect, QRectF, xyOf } from '../core/rect.js';
import { Value } from '../core/value.js';
import { wrong } from '../util/errors.js';
import type { FillRule } from '../core/qt.js';
import { combine, overlap } from './boolean-operations.js';
import { boundsOf, isInside, type Operation, type Outline, type Ring, joinRings } from './outline.js';
import { mapped } from './mapped.js';
import type { QTransform } from './transform.js';

/** An array of points, with Qt's methods beside those of arrays. */
export class QPolygon extends Array<QPoint> {
  /** `map()`, `filter()` and `slice()` give plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** From points, from coordinates (x, y, x, y…), or with a number of points at the origin. */
  constructor(points?: Iterable<QPoint> | readonly number[] | number);
  constructor(rect: QRect, closed?: boolean);
  constructor(source: Iterable<QPoint> | readonly number[] | QRect | number = 0, closed?: boolean) {
    super();
    if (typeof source === 'number') this.resize(source);
    else if (source instanceof QRect) {
      const rect = source.toRectF();
      this.append([rect.topLeft(), rect.topRight(), rect.bottomRight(), rect.bottomLeft()]);
      if (closed ?? this instanceof QPolygonF) this.append(rect.topLeft());
    } else if (source instanceof Value) wrong('points, coordinates or a rectangle', source);
    else {
      const items = [...source];
      if (typeof items[0] === 'number') this.setPoints(items as number[]);
      else this.append(items as QPoint[]);
    }
  }

  size(): number {
    return this.length;
  }

  count(): number {
    return this.length;
  }

  isEmpty(): boolean {
    return !this.length;
  }

  /** Adds copies of the points. */
  append(points: QPoint | Iterable<QPoint>): this {
    for (const point of points instanceof QPoint ? [points] : [...points]) this.push(this.#own(point));
    return this;
  }

  prepend(point: QPoint): void {
    this.insert(0, point);
  }

  insert(index: number, point: QPoint): void {
    this.splice(index, 0, this.#own(point));
  }

  remove(index: number, count = 1): void {
    this.splice(index, count);
  }

  clear(): void {
    this.length = 0;
  }

  resize(size: number): void {
    const kept = this.length;
    this.length = size;
    for (let index = kept; index < size; index++) this.setPoint(index, 0, 0);
  }

  point(index: number): QPoint {
    return this.#own(this[this.#checked(index)]);
  }

  first(): QPoint {
    return this.point(0);
  }

  last(): QPoint {
    return this.point(this.length - 1);
  }

  setPoint(index: number, ...point: PointArguments): void {
    this[this.#checked(index)] = this.#own(new QPoint(...xyOf(point)));
  }

  /** Replaces all points by these coordinates: x, y, x, y… */
  setPoints(...coordinates: number[] | [readonly number[]]): void {
    this.clear();
    this.#put(0, coordinates.flat());
  }

  /** Writes coordinates from an index on, and grows where needed. */
  putPoints(index: number, ...coordinates: number[]): void {
    this.#put(index, coordinates);
  }

  isClosed(): boolean {
    return this.length > 0 && this.first().equals(this.last());
  }

  boundingRect(): QRect {
    const isF = this instanceof QPolygonF;
    const rect = isF ? new QRectF() : new QRect();
    if (this.length) rect.setCoords(...boundsOf([ringOf(this)]));
    return rect;
  }

  containsPoint(point: QPoint, fillRule: FillRule): boolean {
    return isInside({ rings: [ringOf(this)], fillRule }, point.x(), point.y());
  }

  translate(...offset: PointArguments): void {
    const [dx, dy] = xyOf(offset);
    this.forEach((point, index) => this.setPoint(index, point.x() + dx, point.y() + dy));
  }

  translated(...offset: PointArguments): this {
    const polygon = this.#like(this);
    polygon.translate(...offset);
    return polygon;
  }

  intersects(other: QPolygon): boolean {
    return overlap(outlineOf(this), outlineOf(other));
  }

  united(other: QPolygon): this {
    return this.#combined('union', other);
  }

  intersected(other: QPolygon): this {
    return this.#combined('intersection', other);
  }

  subtracted(other: QPolygon): this {
    return this.#combined('difference', other);
  }

  toPolygon(): QPolygon {
    return new QPolygon(this.map((point) => point.toPoint()));
  }

  toPolygonF(): QPolygonF {
    return new QPolygonF(this);
  }

  equals(other: readonly QPoint[]): boolean {
    return this.length === other.length && this.every((point, index) => point.equals(other[index]));
  }

  /** @internal */
  [mapped](transform: QTransform): this {
    return this.#like(this.map((point) => transform.map(this.#own(point))));
  }

  #combined(operation: Operation, other: QPolygon): this {
    const polygon = new QPolygonF(joinRings(combine(operation, outlineOf(this), outlineOf(other))).flat());
    return (this instanceof QPolygonF ? polygon : polygon.toPolygon()) as this;
  }

  #put(index: number, coordinates: readonly number[]): void {
    if (coordinates.length % 2) throw new RangeError(`Coordinates come in pairs, but there are ${coordinates.length}`);
    this.resize(Math.max(this.length, index + coordinates.length / 2));
    for (let at = 0; at < coordinates.length; at += 2)
      this.setPoint(index + at / 2, coordinates[at], coordinates[at + 1]);
  }

  #checked(index: number): number {
    if (index >= 0 && index < this.length) return index;
    throw new RangeError(`A polygon of ${this.length} points has none at ${index}`);
  }

  #own(point: QPoint): QPoint {
    if (!(point instanceof QPoint)) wrong('a QPoint', point);
    return this instanceof QPolygonF ? new QPointF(point) : new QPoint(point);
  }

  #like(points: Iterable<QPoint>): this {
    return new (this instanceof QPolygonF ? QPolygonF : QPolygon)(points) as this;
  }
}

/** A polygon of QPointF. It goes wherever a QPolygon does. */
export class QPolygonF extends QPolygon {}

export function ringOf(points: readonly QPoint[]): Ring {
  return points.map((point) => [point.x(), point.y()]);
}

function outlineOf(polygon: QPolygon): Outline {
  return { rings: [ringOf(polygon)], fillRule: 0 };
}
