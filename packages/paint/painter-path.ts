import { QPoint, QPointF } from '../core/point.js';
import type { FillRule, SizeMode } from '../core/qt.js';
import { type PointArguments, QRect, QRectF, type RectArguments, rectOf, xyOf } from '../core/rect.js';
import { Value } from '../core/value.js';
import type { ValueOf } from '../util/types.js';
import { arcCurves, type Curve, lengthOf, pointOn, pointOnCircle, solve, split, tangentOf } from './bezier.js';
import { combine, encloses, overlap } from './boolean-operations.js';
import type { QFont } from './font.js';
import { QLineF } from './line.js';
import { mapped } from './mapped.js';
import {
  type Bounds,
  boundsOf,
  isInside,
  joinRings,
  type Operation,
  type Outline,
  overlappingGroups,
  type Pair,
  type Ring,
  samePoint,
} from './outline.js';
import {
  CURVE,
  CURVE_DATA,
  type Element,
  exactBounds,
  flattened,
  LINE,
  MOVE,
  type Segment,
  segmentAt,
  segmentsOf,
  toPath2D,
} from './painter-path-data.js';
import { QPolygonF, ringOf } from './polygon.js';
import type { QRegion } from './region.js';
import { traceText } from './text-outline.js';
import { cornersOf, mapRing, QTransform } from './transform.js';

const ElementType = {
  MoveToElement: MOVE,
  LineToElement: LINE,
  CurveToElement: CURVE,
  CurveToDataElement: CURVE_DATA,
} as const;
const FULL_CIRCLE = /* @__PURE__ */ arcCurves(0, -360);

interface Cache {
  path2D?: Path2D;
  rings?: Ring[];
  bounds?: Bounds;
  segments?: Segment[];
}

/** The path for a canvas, kept until the path changes. Do not add to it. */
export let path2DOf: (path: QPainterPath) => Path2D;
/** The subpaths as straight lines that stay within a tolerance of the curves. */
export let ringsOf: (path: QPainterPath, tolerance: number) => Ring[];

/** A shape of lines and curves, to draw, fill, clip by or test points against. Angles go counterclockwise, in degrees. */
export class QPainterPath extends Value {
  static readonly ElementType = ElementType;

  static {
    path2DOf = (path) => (path.#cached.path2D ??= toPath2D(path.#elements));
    ringsOf = (path, tolerance) => flattened(path.#elements, tolerance);
  }

  #elements: Element[] = [];
  #fillRule: FillRule = 0;
  #subpathStart = 0;
  #isClosed = false;
  #cache: Cache | undefined;

  constructor(startOrOther?: QPoint | QPainterPath) {
    super();
    if (startOrOther instanceof QPainterPath) {
      this.#elements = startOrOther.#elements.slice();
      this.#fillRule = startOrOther.#fillRule;
      this.#subpathStart = startOrOther.#subpathStart;
      this.#isClosed = startOrOther.#isClosed;
      this.#cache = startOrOther.#cached;
    } else if (startOrOther) this.moveTo(startOrOther);
  }

  fillRule(): FillRule {
    return this.#fillRule;
  }

  setFillRule(fillRule: FillRule): void {
    this.#fillRule = fillRule;
  }

  isEmpty(): boolean {
    return this.#elements.length < 2;
  }

  clear(): void {
    this.#elements = [];
    this.#subpathStart = 0;
    this.#isClosed = false;
    this.#cache = undefined;
  }

  currentPosition(): QPointF {
    return new QPointF(...this.#current);
  }

  elementCount(): number {
    return this.#elements.length;
  }

  elementAt(index: number): PathElement {
    const { type, point } = this.#element(index);
    return {
      type,
      x: point[0],
      y: point[1],
      isMoveTo: () => type === MOVE,
      isLineTo: () => type === LINE,
      isCurveTo: () => type === CURVE,
    };
  }

  setElementPositionAt(index: number, x: number, y: number): void {
    this.#elements[index] = { type: this.#element(index).type, point: [x, y] };
    this.#cache = undefined;
  }

  moveTo(...point: PointArguments): void {
    this.#move(xyOf(point));
  }

  lineTo(...point: PointArguments): void {
    this.#line(xyOf(point));
  }

  quadTo(control: QPoint, end: QPoint): void;
  quadTo(controlX: number, controlY: number, endX: number, endY: number): void;
  quadTo(...args: (QPoint | number)[]): void {
    const [control, end] = pairsOf(args);
    const toward = ([x, y]: Pair): Pair => [(x + 2 * control[0]) / 3, (y + 2 * control[1]) / 3];
    this.#curve([toward(this.#current), toward(end), end]);
  }

  cubicTo(control1: QPoint, control2: QPoint, end: QPoint): void;
  cubicTo(x1: number, y1: number, x2: number, y2: number, endX: number, endY: number): void;
  cubicTo(...args: (QPoint | number)[]): void {
    this.#curve(pairsOf(args));
  }

  /** Moves to an angle on the ellipse in a rectangle. */
  arcMoveTo(...args: [...RectArguments, angle: number]): void {
    const rect = rectOf(args);
    if (!rect.isNull()) this.#move(onEllipse(rect, pointOnCircle(args.at(-1) as number)));
  }

  /** Draws a line to the start of the arc, and then the arc. */
  arcTo(...args: [...RectArguments, startAngle: number, sweepLength: number]): void {
    const rect = rectOf(args);
    const [start, sweep] = args.slice(-2) as Pair;
    if (rect.isNull()) return;
    this.#line(onEllipse(rect, pointOnCircle(start)));
    this.#arc(rect, arcCurves(start, sweep));
  }

  /** Draws a line back to where the current piece began. */
  closeSubpath(): void {
    if (this.isEmpty()) return;
    const start = this.#elements[this.#subpathStart].point;
    if (!samePoint(start, this.#current)) this.#add(LINE, start);
    this.#isClosed = true;
  }

  addRect(...rect: RectArguments): void {
    const box = rectOf(rect);
    const corners = cornersOf(box);
    if (box.isNull() || !corners.every(isFinitePoint)) return;
    this.#addRing([...corners, corners[0]]);
    this.#isClosed = true;
  }

  addEllipse(...args: RectArguments | [center: QPoint, radiusX: number, radiusY: number]): void {
    const [center, rx, ry] = args as [unknown, number, number];
    const rect = center instanceof QPoint ? new QRectF(center.x() - rx, center.y() - ry, 2 * rx, 2 * ry) : rectOf(args);
    if (rect.isNull()) return;
    this.#move(onEllipse(rect, [1, 0]));
    this.#arc(rect, FULL_CIRCLE);
    this.#isClosed = true;
  }

  /** With `Qt.SizeMode.RelativeSize`, the radii are percentages of half the sides. */
  addRoundedRect(...args: [...RectArguments, radiusX: number, radiusY: number, mode?: SizeMode]): void {
    const rect = rectOf(args).normalized();
    const [rx, ry, isRelative] = args.slice(args[0] instanceof QRect ? 1 : 4) as number[];
    const [x, y, width, height] = rect.getRect();
    const across = Math.min(width, isRelative ? (rx * width) / 100 : 2 * rx);
    const down = Math.min(height, isRelative ? (ry * height) / 100 : 2 * ry);
    if (across <= 0 || down <= 0) return this.addRect(rect);
    const [right, bottom] = [x + width - across, y + height - down];
    this.arcMoveTo(x, y, across, down, 180);
    this.arcTo(x, y, across, down, 180, -90);
    this.arcTo(right, y, across, down, 90, -90);
    this.arcTo(right, bottom, across, down, 0, -90);
    this.arcTo(x, bottom, across, down, 270, -90);
    this.closeSubpath();
  }

  /** Adds an open subpath. */
  addPolygon(points: readonly QPoint[]): void {
    this.#addRing(ringOf(points).filter(isFinitePoint));
  }

  /** Adds the outlines of a line of text whose baseline starts at a point. They are traced from the drawn text. */
  addText(...args: [...PointArguments, font: QFont | string, text: string]): void {
    const [x, y] = xyOf(args);
    const [font, text] = args.slice(-2) as [QFont | string, string];
    for (const ring of text ? traceText(font, text) : [])
      this.#addRing(ring.map((point) => [x + point[0], y + point[1]]));
  }

  addRegion(region: QRegion): void {
    for (const rect of region) this.addRect(rect);
  }

  addPath(other: QPainterPath): void {
    if (other.isEmpty()) return;
    const isClosed = other.#isClosed;
    for (const { type, point } of other.#elements.slice()) this.#add(type, point);
    this.#isClosed = isClosed;
  }

  /** Adds a path, with a line from the end of this one to its start. */
  connectPath(other: QPainterPath): void {
    if (other.isEmpty()) return;
    if (this.isEmpty()) return this.addPath(other);
    const [first, ...rest] = other.#elements;
    const isClosed = this.#isClosed;
    if (this.#elements.at(-1)!.type === MOVE) this.#elements.pop();
    if (!samePoint(first.point, this.#current)) this.#add(LINE, first.point);
    for (const { type, point } of rest) this.#add(type, point);
    this.#isClosed = isClosed;
  }

  boundingRect(): QRectF {
    return this.#rect((this.#cached.bounds ??= exactBounds(this.#elements)));
  }

  /** The box around all points, with the curves' control points. It can be larger than `boundingRect()`. */
  controlPointRect(): QRectF {
    return this.#rect(boundsOf([this.#elements.map((element) => element.point)]));
  }

  contains(other: QPoint | QRect | QPainterPath): boolean {
    if (other instanceof QPoint) return isInside(this.#outline, other.x(), other.y());
    const inner = QPainterPath.#outlineOf(other);
    return inner.rings.length > 0 && encloses(this.#outline, inner);
  }

  intersects(other: QRect | QPainterPath): boolean {
    return overlap(this.#outline, QPainterPath.#outlineOf(other));
  }

  length(): number {
    const last = this.#segments.at(-1);
    return last ? last.start + last.length : 0;
  }

  /** The position from 0 to 1, as `pointAtPercent()` takes it, that lies so far along the path. */
  percentAtLength(length: number): number {
    const total = this.length();
    if (length <= 0 || !total) return 0;
    if (length >= total) return 1;
    const segment = segmentAt(this.#segments, length);
    if (segment.isLine) return length / total;
    const t = solve((t) => lengthOf(split(segment.curve, t)[0]), length - segment.start);
    return (segment.start + t * segment.length) / total;
  }

  /** Takes a share from 0 to 1. Within a curve, equal steps are not equal distances. */
  pointAtPercent(share: number): QPointF {
    const place = this.#placeAt(share);
    return new QPointF(...(place ? pointOn(...place) : this.#current));
  }

  angleAtPercent(share: number): number {
    const place = this.#placeAt(share);
    return place ? new QLineF(0, 0, ...tangentOf(...place)).angle() : 0;
  }

  slopeAtPercent(share: number): number {
    const place = this.#placeAt(share);
    const [dx, dy] = place ? tangentOf(...place) : [1, 0];
    return dx ? dy / dx : dy < 0 ? -Infinity : Infinity;
  }

  translate(...offset: PointArguments): void {
    const [dx, dy] = xyOf(offset);
    this.#mapPoints(([x, y]) => [x + dx, y + dy]);
  }

  translated(...offset: PointArguments): QPainterPath {
    const path = new QPainterPath(this);
    path.translate(...offset);
    return path;
  }

  toReversed(): QPainterPath {
    const path = new QPainterPath();
    const elements = this.#elements;
    if (elements.length) path.#move(this.#current);
    for (let index = elements.length - 1; index > 0; index--) {
      const { type } = elements[index];
      if (type === CURVE_DATA)
        path.#curve([elements[--index].point, elements[--index].point, elements[index - 1].point]);
      else if (type === LINE) path.#line(elements[index - 1].point);
      else path.#move(elements[index - 1].point);
    }
    return path;
  }

  /** A polygon for each connected piece, with curves made into short lines. */
  toSubpathPolygons(transform = new QTransform()): QPolygonF[] {
    return ringsOf(transform.map<QPainterPath>(this), 0.5).map(toPolygon);
  }

  /** One polygon that fills as the path does, with curves made into short lines. */
  toFillPolygon(transform = new QTransform()): QPolygonF {
    return toPolygon(joinRings(ringsOf(transform.map<QPainterPath>(this), 0.5)));
  }

  /** A polygon for each group of subpaths that overlap. */
  toFillPolygons(transform = new QTransform()): QPolygonF[] {
    const rings = ringsOf(transform.map<QPainterPath>(this), 0.5).filter((ring) => ring.length > 2);
    return overlappingGroups(rings).map((group) => toPolygon(joinRings(group)));
  }

  /** This and the other operations on areas turn curves into short lines. */
  united(other: QPainterPath): QPainterPath {
    if (this.isEmpty() || other.isEmpty()) return new QPainterPath(this.isEmpty() ? other : this);
    return this.#combined('union', other);
  }

  intersected(other: QPainterPath): QPainterPath {
    return this.#combined('intersection', other);
  }

  subtracted(other: QPainterPath): QPainterPath {
    return this.isEmpty() || other.isEmpty() ? new QPainterPath(this) : this.#combined('difference', other);
  }

  /** The same area, without edges that cross or lie inside it. */
  simplified(): QPainterPath {
    return this.#combined('union', new QPainterPath());
  }

  equals(other: QPainterPath): boolean {
    const theirs = other.#elements;
    return (
      this.#fillRule === other.#fillRule &&
      this.#elements.length === theirs.length &&
      this.#elements.every(
        ({ type, point }, index) => type === theirs[index].type && samePoint(point, theirs[index].point),
      )
    );
  }

  /** @internal */
  [mapped](transform: QTransform): QPainterPath {
    if (!transform.isAffine())
      return pathOf(
        this.#outline.rings.map((ring) => mapRing(transform, ring)),
        this.#fillRule,
      );
    const path = new QPainterPath(this);
    path.#mapPoints(([x, y]) => transform.map(x, y));
    return path;
  }

  static #outlineOf(shape: QRect | QPainterPath): Outline {
    return shape instanceof QRect ? { rings: [cornersOf(shape)], fillRule: 0 } : shape.#outline;
  }

  get #cached(): Cache {
    return (this.#cache ??= {});
  }

  get #current(): Pair {
    return this.#elements.at(-1)?.point ?? [0, 0];
  }

  get #segments(): Segment[] {
    return (this.#cached.segments ??= segmentsOf(this.#elements));
  }

  get #outline(): Outline {
    if (!this.#cached.rings) {
      // A small path may be meant for a scaled painter, so the tolerance follows its size.
      const [, , width, height] = this.boundingRect().getRect();
      this.#cached.rings = flattened(this.#elements, Math.min(0.05, Math.max(width, height) / 1000));
    }
    return { rings: this.#cached.rings, fillRule: this.#fillRule };
  }

  #element(index: number): Element {
    const element = this.#elements[index];
    if (!element) throw new RangeError(`A path of ${this.#elements.length} elements has none at ${index}`);
    return element;
  }

  #rect([left, top, right, bottom]: Bounds): QRectF {
    return this.#elements.length ? new QRectF(left, top, right - left, bottom - top) : new QRectF();
  }

  #placeAt(share: number): [Curve, number] | undefined {
    if (!(share >= 0 && share <= 1)) throw new RangeError(`A place on a path is from 0 to 1, not ${share}`);
    if (!this.length()) return undefined;
    const { curve, start, length } = segmentAt(this.#segments, share * this.length());
    return [curve, Math.min((share * this.length() - start) / length || 0, 1)];
  }

  #combined(operation: Operation, other: QPainterPath): QPainterPath {
    return pathOf(combine(operation, this.#outline, other.#outline), 0);
  }

  #mapPoints(map: (point: Pair) => Pair): void {
    this.#elements = this.#elements.map(({ type, point }) => ({ type, point: map(point) }));
    this.#cache = undefined;
  }

  #add(type: Element['type'], point: Pair): void {
    const elements = this.#elements;
    if (type === MOVE) {
      if (elements.at(-1)?.type === MOVE) elements.pop();
      this.#subpathStart = elements.length;
      this.#isClosed = false;
    }
    elements.push({ type, point });
    this.#cache = undefined;
  }

  #addRing(ring: Ring): void {
    ring.forEach((point, index) => this.#add(index ? LINE : MOVE, point));
  }

  #move(point: Pair): void {
    if (isFinitePoint(point)) this.#add(MOVE, point);
  }

  #continue(): void {
    if (!this.#elements.length) this.#add(MOVE, this.#current);
    else if (this.#isClosed) this.#elements.push({ type: MOVE, point: this.#current });
    this.#isClosed = false;
  }

  #line(point: Pair): void {
    if (!isFinitePoint(point)) return;
    if (!this.#elements.length) this.#continue();
    if (samePoint(point, this.#current)) return;
    this.#continue();
    this.#add(LINE, point);
  }

  #curve(points: Ring): void {
    if (!points.every(isFinitePoint) || points.every((point) => samePoint(point, this.#current))) return;
    this.#continue();
    points.forEach((point, index) => this.#add(index ? CURVE_DATA : CURVE, point));
  }

  #arc(rect: QRect, curves: readonly Curve[]): void {
    for (const curve of curves) this.#curve(curve.slice(1).map((point) => onEllipse(rect, point)));
  }
}

type ElementType = ValueOf<typeof ElementType>;

interface PathElement {
  readonly type: ElementType;
  readonly x: number;
  readonly y: number;
  isMoveTo(): boolean;
  isLineTo(): boolean;
  isCurveTo(): boolean;
}

export function pathOf(rings: readonly Ring[], fillRule: FillRule): QPainterPath {
  const path = new QPainterPath();
  path.setFillRule(fillRule);
  for (const ring of rings) path.addPolygon(toPolygon(ring));
  return path;
}

/** Other points are left out, as in Qt: a gap in a chart's data must not spoil the whole path. */
function isFinitePoint([x, y]: Pair): boolean {
  return Number.isFinite(x) && Number.isFinite(y);
}

function pairsOf(args: readonly (QPoint | number)[]): Ring {
  if (args[0] instanceof QPoint) return ringOf(args as QPoint[]);
  return args.flatMap((x, index) => (index % 2 ? [] : [[x, args[index + 1]] as Pair]));
}

function onEllipse(rect: QRect, [x, y]: Pair): Pair {
  return [rect.x() + (rect.width() * (1 + x)) / 2, rect.y() + (rect.height() * (1 + y)) / 2];
}

function toPolygon(ring: Ring): QPolygonF {
  return new QPolygonF(ring.flat());
}
