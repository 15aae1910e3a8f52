import { QTransform } from './transform.js';

/** An affine transform, in the order that a canvas takes it. It is never changed. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];
export type Box = [x: number, y: number, width: number, height: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** First `m`, then `n`. */
export function multiply(m: Matrix, n: Matrix): Matrix {
  if (m === IDENTITY) return n;
  if (n === IDENTITY) return m;
  return [
    m[0] * n[0] + m[1] * n[2],
    m[0] * n[1] + m[1] * n[3],
    m[2] * n[0] + m[3] * n[2],
    m[2] * n[1] + m[3] * n[3],
    m[4] * n[0] + m[5] * n[2] + n[4],
    m[4] * n[1] + m[5] * n[3] + n[5],
  ];
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return det ? [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det] : IDENTITY;
}

export function matrixOf(transform: QTransform): Matrix {
  if (!(transform instanceof QTransform))
    throw new TypeError(`QPainter: expected a QTransform, got ${String(transform)}`);
  if (transform.m13() || transform.m23()) throw new RangeError('QPainter: a canvas cannot draw in perspective');
  const w = transform.m33();
  return [
    transform.m11() / w,
    transform.m12() / w,
    transform.m21() / w,
    transform.m22() / w,
    transform.dx() / w,
    transform.dy() / w,
  ];
}

export function transformOf(m: Matrix): QTransform {
  return new QTransform(m[0], m[1], m[2], m[3], m[4], m[5]);
}

/** Whether rectangles stay parallel to the axes. */
export function isUpright(m: Matrix): boolean {
  return !(m[1] || m[2]) || !(m[0] || m[3]);
}

/** Whether circles stay circles. */
export function isSimilar(m: Matrix): boolean {
  return (m[0] === m[3] && m[1] === -m[2]) || (m[0] === -m[3] && m[1] === m[2]);
}

/** Takes x and y in turn. */
export function mapPoints(m: Matrix, points: readonly number[]): number[] {
  const mapped = [];
  for (let i = 0; i < points.length; i += 2) {
    mapped.push(m[0] * points[i]! + m[2] * points[i + 1]! + m[4], m[1] * points[i]! + m[3] * points[i + 1]! + m[5]);
  }
  return mapped;
}

export function cornersOf(x: number, y: number, width: number, height: number): number[] {
  return [x, y, x + width, y, x + width, y + height, x, y + height];
}

export function boundsOf(points: readonly number[]): Box {
  let left = Infinity,
    top = Infinity,
    right = -Infinity,
    bottom = -Infinity;
  for (let i = 0; i < points.length; i += 2) {
    left = Math.min(left, points[i]!);
    right = Math.max(right, points[i]!);
    top = Math.min(top, points[i + 1]!);
    bottom = Math.max(bottom, points[i + 1]!);
  }
  return [left, top, right - left, bottom - top];
}

/** An upright rectangle, mapped, with its edges moved to the nearest edges of pixels. */
export function pixelBox(m: Matrix, x: number, y: number, width: number, height: number): Box {
  const x1 = m[0] * x + m[2] * y + m[4];
  const y1 = m[1] * x + m[3] * y + m[5];
  const [left, top] = [Math.round(x1), Math.round(y1)];
  const right = Math.round(x1 + m[0] * width + m[2] * height);
  const bottom = Math.round(y1 + m[1] * width + m[3] * height);
  return [Math.min(left, right), Math.min(top, bottom), Math.abs(right - left), Math.abs(bottom - top)];
}
