// The elements of a path, and what can be worked out from them.
import { type Curve, extremesOf, flatten, lengthOf, straight } from './bezier.js';
import { type Bounds, boundsOf, type Pair, type Ring, samePoint } from './outline.js';

export const MOVE = 0;
export const LINE = 1;
/** The first control point of a curve. The second one and the end follow as CURVE_DATA. */
export const CURVE = 2;
export const CURVE_DATA = 3;

/** Never changed, so that copies of a path can share it. */
export interface Element {
  readonly type: 0 | 1 | 2 | 3;
  readonly point: Pair;
}

function curveAt(elements: readonly Element[], index: number): Curve {
  return [elements[index - 1].point, elements[index].point, elements[index + 1].point, elements[index + 2].point];
}

/** A line of points for each subpath. */
export function flattened(elements: readonly Element[], tolerance: number): Ring[] {
  const rings: Ring[] = [];
  elements.forEach(({ type, point }, index) => {
    if (type === MOVE) rings.push([point]);
    else if (type === LINE) rings[rings.length - 1].push(point);
    else if (type === CURVE) flatten(curveAt(elements, index), tolerance, rings[rings.length - 1]);
  });
  return rings.filter((ring) => ring.length > 1);
}

export function exactBounds(elements: readonly Element[]): Bounds {
  return boundsOf(
    elements.map(({ type, point }, index) => {
      if (type !== CURVE) return type === CURVE_DATA ? [] : [point];
      const curve = curveAt(elements, index);
      return [curve[3], ...extremesOf(curve)];
    }),
  );
}

export interface Segment {
  curve: Curve;
  isLine: boolean;
  /** The length of the path before it. */
  start: number;
  length: number;
}

export function segmentsOf(elements: readonly Element[]): Segment[] {
  let total = 0;
  return elements.flatMap(({ type, point }, index) => {
    if (type !== LINE && type !== CURVE) return [];
    const curve = type === LINE ? straight(elements[index - 1].point, point) : curveAt(elements, index);
    const segment = { curve, isLine: type === LINE, start: total, length: lengthOf(curve) };
    total += segment.length;
    return [segment];
  });
}

/** The segment in which a length ends. */
export function segmentAt(segments: readonly Segment[], length: number): Segment {
  let [low, high] = [0, segments.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (segments[middle].start + segments[middle].length < length) low = middle + 1;
    else high = middle;
  }
  return segments[low];
}

/** A subpath that ends where it began is closed, so that a pen joins its ends. */
export function toPath2D(elements: readonly Element[]): Path2D {
  const path = new Path2D();
  let start = 0;
  elements.forEach(({ type, point }, index) => {
    if (type === MOVE) {
      path.moveTo(point[0], point[1]);
      start = index;
    } else if (type === LINE) path.lineTo(point[0], point[1]);
    else if (type === CURVE) path.bezierCurveTo(...point, ...elements[index + 1].point, ...elements[index + 2].point);
    if (type !== MOVE && !elements[index + 1]?.type && samePoint(point, elements[start].point)) path.closePath();
  });
  return path;
}
