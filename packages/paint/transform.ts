import { QPoint, QPointF } from '../core/point.js';
import type { Axis } from '../core/qt.js';
import { QRect, QRectF } from '../core/rect.js';
import { round, Value } from '../core/value.js';
import { wrong } from '../util/errors.js';
import type { ValueOf } from '../util/types.js';
import { QLine, QLineF } from './line.js';
import { boundsOf, type Pair, type Ring } from './outline.js';
import type { QPainterPath } from './painter-path.js';
import { QPolygon } from './polygon.js';
import type { QRegion } from './region.js';
import { mapped } from './mapped.js';

const TransformationType = { TxNone: 0, TxTranslate: 1, TxScale: 2, TxRotate: 4, TxShear: 8, TxProject: 16 } as const;

type Matrix = readonly number[];
type Nine = [
  m11: number,
  m12: number,
  m13: number,
  m21: number,
  m22: number,
  m23: number,
  m31: number,
  m32: number,
  m33: number,
];
const IDENTITY: Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1];
/** In perspective, what lies nearer than this is behind the viewer. */
const NEAR_PLANE = 1e-6;

/**
 * Moves, scales, shears, rotates or projects coordinates. `translate()` and the like change the coordinate system,
 * so the last one called is the first applied to a point.
 */
export class QTransform extends Value {
  /** The most complex thing that a transform does. */
  static readonly TransformationType = TransformationType;

  static fromTranslate(dx: number, dy: number): QTransform {
    return new QTransform(1, 0, 0, 1, dx, dy);
  }

  static fromScale(sx: number, sy: number): QTransform {
    return new QTransform(sx, 0, 0, sy, 0, 0);
  }

  /** Maps the unit square onto four points. */
  static squareToQuad(quad: readonly QPoint[]): [transform: QTransform, ok: boolean] {
    const isClosed = quad.length === 5 && quad[0].equals(quad[4]);
    if (quad.length !== 4 && !isClosed) return [new QTransform(), false];
    const [[x0, x1, x2, x3], [y0, y1, y2, y3]] = [quad.map((point) => point.x()), quad.map((point) => point.y())];
    const [skewX, skewY] = [x0 - x1 + x2 - x3, y0 - y1 + y2 - y3];
    if (!skewX && !skewY) return [new QTransform(x1 - x0, y1 - y0, x2 - x1, y2 - y1, x0, y0), true];
    const cross = (x1 - x2) * (y3 - y2) - (x3 - x2) * (y1 - y2);
    if (!cross) return [new QTransform(), false];
    const g = (skewX * (y3 - y2) - (x3 - x2) * skewY) / cross;
    const h = ((x1 - x2) * skewY - skewX * (y1 - y2)) / cross;
    return [
      new QTransform(x1 - x0 + g * x1, y1 - y0 + g * y1, g, x3 - x0 + h * x3, y3 - y0 + h * y3, h, x0, y0, 1),
      true,
    ];
  }

  /** The transform that takes four corners to the unit square, and whether there is one. */
  static quadToSquare(quad: readonly QPoint[]): [transform: QTransform, ok: boolean] {
    const [transform, ok] = QTransform.squareToQuad(quad);
    return ok ? transform.inverted() : [transform, false];
  }

  /** The transform that takes four corners to four others, and whether there is one. */
  static quadToQuad(from: readonly QPoint[], to: readonly QPoint[]): [transform: QTransform, ok: boolean] {
    const [[first, firstOk], [second, secondOk]] = [QTransform.quadToSquare(from), QTransform.squareToQuad(to)];
    return firstOk && secondOk ? [first.times(second), true] : [new QTransform(), false];
  }

  /** Row by row. Never changed in place, so that copies can share it. */
  #m: Matrix;

  constructor(other?: QTransform);
  constructor(m11: number, m12: number, m21: number, m22: number, dx: number, dy: number);
  constructor(...matrix: Nine);
  constructor(...args: unknown[]) {
    super();
    const m = args as number[];
    if (args[0] instanceof QTransform) this.#m = args[0].#m;
    else if (args[0] === undefined) this.#m = IDENTITY;
    else if (m.length === 6) this.#m = [m[0], m[1], 0, m[2], m[3], 0, m[4], m[5], 1];
    else this.#m = m.length === 9 ? m : wrong('a QTransform, or six or nine numbers', args.join());
  }

  m11(): number {
    return this.#m[0];
  }

  m12(): number {
    return this.#m[1];
  }

  m13(): number {
    return this.#m[2];
  }

  m21(): number {
    return this.#m[3];
  }

  m22(): number {
    return this.#m[4];
  }

  m23(): number {
    return this.#m[5];
  }

  m31(): number {
    return this.#m[6];
  }

  m32(): number {
    return this.#m[7];
  }

  m33(): number {
    return this.#m[8];
  }

  dx(): number {
    return this.#m[6];
  }

  dy(): number {
    return this.#m[7];
  }

  setMatrix(...matrix: Nine): void {
    this.#m = matrix;
  }

  reset(): void {
    this.#m = IDENTITY;
  }

  /** The most complex thing that it does. */
  type(): TransformationType {
    const m = this.#m;
    if (!this.isAffine()) return TransformationType.TxProject;
    if (counts(m[1]) || counts(m[3]))
      return TransformationType[counts(m[0] * m[3] + m[1] * m[4]) ? 'TxShear' : 'TxRotate'];
    if (counts(m[0] - 1) || counts(m[4] - 1)) return TransformationType.TxScale;
    return TransformationType[counts(m[6]) || counts(m[7]) ? 'TxTranslate' : 'TxNone'];
  }

  isAffine(): boolean {
    return !counts(this.#m[2]) && !counts(this.#m[5]) && !counts(this.#m[8] - 1);
  }

  isIdentity(): boolean {
    return !this.type();
  }

  isTranslating(): boolean {
    return this.type() >= TransformationType.TxTranslate;
  }

  isScaling(): boolean {
    return this.type() >= TransformationType.TxScale;
  }

  isRotating(): boolean {
    return this.type() >= TransformationType.TxRotate;
  }

  isInvertible(): boolean {
    return counts(this.determinant());
  }

  determinant(): number {
    const [a, b, c, d, e, f, g, h, i] = this.#m;
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  }

  translate(dx: number, dy: number): this {
    return this.#prepend([1, 0, 0, 0, 1, 0, dx, dy, 1]);
  }

  scale(sx: number, sy: number): this {
    return this.#prepend([sx, 0, 0, 0, sy, 0, 0, 0, 1]);
  }

  shear(horizontal: number, vertical: number): this {
    return this.#prepend([1, vertical, 0, horizontal, 1, 0, 0, 0, 1]);
  }

  /** Clockwise, in degrees. About the x or y axis it gives a perspective, seen from `distanceToPlane`. */
  rotate(degrees: number, axis: Axis = 2, distanceToPlane = 1024): this {
    const radians = (degrees * Math.PI) / 180;
    const exact = degrees % 90 ? Number : round;
    return this.#turn(exact(Math.sin(radians)), exact(Math.cos(radians)), axis, distanceToPlane);
  }

  rotateRadians(radians: number, axis: Axis = 2, distanceToPlane = 1024): this {
    return this.#turn(Math.sin(radians), Math.cos(radians), axis, distanceToPlane);
  }

  /** Qt's `*`: first this transform, then the other. A number multiplies every element. */
  times(other: QTransform | number): QTransform {
    return fromMatrix(typeof other === 'number' ? this.#m.map((each) => each * other) : product(this.#m, other.#m));
  }

  transposed(): QTransform {
    return fromMatrix([0, 3, 6, 1, 4, 7, 2, 5, 8].map((index) => this.#m[index]));
  }

  /** The inverse matrix times the determinant. */
  adjoint(): QTransform {
    const [a, b, c, d, e, f, g, h, i] = this.#m;
    return new QTransform(
      e * i - f * h,
      c * h - b * i,
      b * f - c * e,
      f * g - d * i,
      a * i - c * g,
      c * d - a * f,
      d * h - e * g,
      b * g - a * h,
      a * e - b * d,
    );
  }

  /** The identity and false if there is no inverse. */
  inverted(): [inverse: QTransform, ok: boolean] {
    const ok =
      this.type() <= TransformationType.TxScale ? counts(this.#m[0]) && counts(this.#m[4]) : this.isInvertible();
    const determinant = this.determinant();
    return [fromMatrix(ok ? this.adjoint().#m.map((each) => each / determinant || 0) : IDENTITY), ok];
  }

  /** Gives the type that it takes. The whole-number types are rounded. */
  map(x: number, y: number): [x: number, y: number];
  map<T extends QPoint | QLine | QPolygon | QPainterPath | QRegion>(shape: T): T;
  map(shape: number | QPoint | QLine | QPolygon | QPainterPath | QRegion, y = 0): unknown {
    if (typeof shape === 'number') {
      const m = this.#m;
      const w = m[2] * shape + m[5] * y + m[8];
      return [(m[0] * shape + m[3] * y + m[6]) / w, (m[1] * shape + m[4] * y + m[7]) / w];
    }
    if (shape instanceof QPoint) {
      const point = new QPointF(...this.map(shape.x(), shape.y()));
      return shape instanceof QPointF ? point : point.toPoint();
    }
    if (shape instanceof QLine)
      return new (shape instanceof QLineF ? QLineF : QLine)(this.map(shape.p1()), this.map(shape.p2()));
    return shape?.[mapped]?.(this) ?? wrong('a point, line, polygon, path or region (rectangles go to mapRect)', shape);
  }

  /** The rectangle around the mapped one. */
  mapRect(rect: QRect): QRect {
    const isF = rect instanceof QRectF;
    if (this.type() <= TransformationType.TxTranslate) {
      return isF ? rect.translated(this.dx(), this.dy()) : rect.translated(round(this.dx()), round(this.dy()));
    }
    const corners = mapRing(this, cornersOf(rect));
    const bounds = new QRectF();
    if (corners.length) bounds.setCoords(...boundsOf([corners]));
    return isF ? bounds : bounds.toRect();
  }

  /** The four corners of a rectangle after the transform. */
  mapToPolygon(rect: QRect): QPolygon {
    const corners = cornersOf(rect).map(([x, y]) => this.map(x, y));
    if (this.type() > TransformationType.TxScale) return new QPolygon(corners.flat().map(round));
    const [left, top, right, bottom] = boundsOf([corners]);
    return new QPolygon([left, top, right, top, right, bottom, left, bottom].map(round));
  }

  equals(other: QTransform): boolean {
    return this.#m.every((each, index) => each === other.#m[index]);
  }

  #turn(sin: number, cos: number, axis: Axis, distance: number): this {
    const depth = distance ? -sin / distance : -sin;
    if (axis === 0) return this.#prepend([1, 0, 0, 0, cos, depth, 0, 0, 1]);
    return this.#prepend(axis === 1 ? [cos, 0, depth, 0, 1, 0, 0, 0, 1] : [cos, sin, 0, -sin, cos, 0, 0, 0, 1]);
  }

  #prepend(matrix: Matrix): this {
    if (matrix.some(Number.isNaN) || matrix.includes(undefined!))
      throw new TypeError('A QTransform was given something that is not a number');
    this.#m = product(matrix, this.#m);
    return this;
  }
}

type TransformationType = ValueOf<typeof TransformationType>;

/** Maps a polygon, and cuts off what a perspective puts behind the viewer. */
export function mapRing(transform: QTransform, ring: Ring): Ring {
  const depth = ([x, y]: Pair): number => transform.m13() * x + transform.m23() * y + transform.m33() - NEAR_PLANE;
  return ring
    .flatMap((to, index): Ring => {
      const from = ring.at(index - 1)!;
      const [start, end] = [depth(from), depth(to)];
      const share = start / (start - end);
      const cut: Ring =
        start * end < 0 ? [[from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]] : [];
      return end < 0 ? cut : [...cut, to];
    })
    .map(([x, y]) => transform.map(x, y));
}

export function cornersOf(rect: QRect): Ring {
  const [x, y, width, height] = rect.getRect();
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/** Whether a number is more than an error of rounding. */
function counts(value: number): boolean {
  return Math.abs(value) > 1e-12;
}

function fromMatrix(matrix: Matrix): QTransform {
  return new QTransform(...(matrix as Nine));
}

function product(a: Matrix, b: Matrix): Matrix {
  const result: number[] = [];
  for (let row = 0; row < 9; row += 3) {
    for (let column = 0; column < 3; column++) {
      result.push(a[row] * b[column] + a[row + 1] * b[column + 3] + a[row + 2] * b[column + 6] + 0);
    }
  }
  return result;
}
