import { QPoint, QPointF } from '../core/point.js';
import { type PointArguments, xyOf } from '../core/rect.js';
import { mix, Value } from '../core/value.js';
import type { ValueOf } from '../util/types.js';

/** The stretch between two points. */
export class QLine extends Value {
  #x1 = 0;
  #y1 = 0;
  #x2 = 0;
  #y2 = 0;

  constructor(x1?: number, y1?: number, x2?: number, y2?: number);
  constructor(p1: QPoint, p2: QPoint);
  constructor(other: QLine);
  constructor(x1: number | QPoint | QLine = 0, y1: number | QPoint = 0, x2 = 0, y2 = 0) {
    super();
    if (x1 instanceof QLine) this.setLine(x1.#x1, x1.#y1, x1.#x2, x1.#y2);
    else if (x1 instanceof QPoint) this.setPoints(x1, y1 as QPoint);
    else this.setLine(x1, y1 as number, x2, y2);
  }

  x1(): number {
    return this.#x1;
  }

  y1(): number {
    return this.#y1;
  }

  x2(): number {
    return this.#x2;
  }

  y2(): number {
    return this.#y2;
  }

  dx(): number {
    return this.#x2 - this.#x1;
  }

  dy(): number {
    return this.#y2 - this.#y1;
  }

  p1(): QPoint {
    return this.#point(this.#x1, this.#y1);
  }

  p2(): QPoint {
    return this.#point(this.#x2, this.#y2);
  }

  center(): QPoint {
    const cut = this instanceof QLineF ? Number : Math.trunc;
    return this.#point(cut((this.#x1 + this.#x2) / 2), cut((this.#y1 + this.#y2) / 2));
  }

  isNull(): boolean {
    return !this.dx() && !this.dy();
  }

  setLine(x1: number, y1: number, x2: number, y2: number): void {
    this.#x1 = x1;
    this.#y1 = y1;
    this.#x2 = x2;
    this.#y2 = y2;
  }

  setPoints(p1: QPoint, p2: QPoint): void {
    this.setLine(p1.x(), p1.y(), p2.x(), p2.y());
  }

  setP1(point: QPoint): void {
    this.setLine(point.x(), point.y(), this.#x2, this.#y2);
  }

  setP2(point: QPoint): void {
    this.setLine(this.#x1, this.#y1, point.x(), point.y());
  }

  translate(...offset: PointArguments): void {
    const [dx, dy] = xyOf(offset);
    this.setLine(this.#x1 + dx, this.#y1 + dy, this.#x2 + dx, this.#y2 + dy);
  }

  translated(...offset: PointArguments): this {
    const line = this instanceof QLineF ? new QLineF(this) : new QLine(this);
    line.translate(...offset);
    return line as this;
  }

  toLine(): QLine {
    return new QLine(this.p1().toPoint(), this.p2().toPoint());
  }

  toLineF(): QLineF {
    return new QLineF(this);
  }

  equals(other: QLine): boolean {
    return this.p1().equals(other.p1()) && this.p2().equals(other.p2());
  }

  /** @internal */
  override _mix(to: this, share: number): QLine {
    const between = (from: QPoint, end: QPoint): QPoint => from.plus(end.minus(from).times(share));
    return new (this instanceof QLineF ? QLineF : QLine)(between(this.p1(), to.p1()), between(this.p2(), to.p2()));
  }

  #point(x: number, y: number): QPoint {
    return new (this instanceof QLineF ? QPointF : QPoint)(x, y);
  }
}

const IntersectionType = { NoIntersection: 0, BoundedIntersection: 1, UnboundedIntersection: 2 } as const;

/** A line with fractions. Angles are in degrees, counterclockwise from three o'clock. */
export class QLineF extends QLine {
  /** Whether two lines cross within their ends, only when extended, or not at all. */
  static readonly IntersectionType = IntersectionType;

  /** A line from the origin, at an angle in degrees counter-clockwise from three o'clock. */
  static fromPolar(length: number, angle: number): QLineF {
    const radians = (angle * Math.PI) / 180;
    return new QLineF(0, 0, Math.cos(radians) * length, -Math.sin(radians) * length);
  }

  length(): number {
    return Math.hypot(this.dx(), this.dy());
  }

  /** Moves the end. A line of no length stays as it is. */
  setLength(length: number): void {
    if (!this.isNull()) this.setP2(this.pointAt(length / this.length()));
  }

  /** Degrees counter-clockwise from three o'clock. */
  angle(): number {
    return withinTurn((Math.atan2(-this.dy(), this.dx()) * 180) / Math.PI);
  }

  setAngle(angle: number): void {
    this.setP2(this.p1().plus(QLineF.fromPolar(this.length(), angle).p2()));
  }

  /** Degrees counter-clockwise from this line to the other. */
  angleTo(other: QLineF): number {
    return this.isNull() || other.isNull() ? 0 : withinTurn(other.angle() - this.angle());
  }

  /** The start for 0, and the end for 1. */
  pointAt(share: number): QPointF {
    return new QPointF(mix(this.x1(), this.x2(), share), mix(this.y1(), this.y2(), share));
  }

  /** A line of the same start and direction, with the length 1. */
  unitVector(): QLineF {
    return new QLineF(this.p1(), this.pointAt(1 / this.length()));
  }

  /** A line of the same start and length, at a right angle to this one. */
  normalVector(): QLineF {
    return new QLineF(this.x1(), this.y1(), this.x1() + this.dy(), this.y1() - this.dx());
  }

  /** Whether the lines cross between their ends, beyond them, or never, and where. */
  intersects(other: QLineF): [type: IntersectionType, point: QPointF] {
    const cross = this.dx() * other.dy() - this.dy() * other.dx();
    if (!cross || !Number.isFinite(cross)) return [IntersectionType.NoIntersection, new QPointF()];
    const [x, y] = [other.x1() - this.x1(), other.y1() - this.y1()];
    const shares = [(x * other.dy() - y * other.dx()) / cross, (x * this.dy() - y * this.dx()) / cross];
    const isBounded = shares.every((share) => share >= 0 && share <= 1);
    return [IntersectionType[isBounded ? 'BoundedIntersection' : 'UnboundedIntersection'], this.pointAt(shares[0])];
  }
}

type IntersectionType = ValueOf<typeof IntersectionType>;

function withinTurn(degrees: number): number {
  const angle = degrees < 0 ? degrees + 360 : degrees;
  return 360 - angle < 1e-10 ? 0 : angle || 0;
}
