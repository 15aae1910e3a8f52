import { mix, round, Value } from './value.js';

/** A position, in CSS pixels. */
export class QPoint extends Value {
  static dotProduct(first: QPoint, second: QPoint): number {
    return first.#x * second.#x + first.#y * second.#y;
  }

  #x: number;
  #y: number;

  constructor(x?: number, y?: number);
  constructor(other: QPoint);
  constructor(x: number | QPoint = 0, y = 0) {
    super();
    this.#x = typeof x === 'object' ? x.#x : x;
    this.#y = typeof x === 'object' ? x.#y : y;
  }

  x(): number {
    return this.#x;
  }

  y(): number {
    return this.#y;
  }

  setX(x: number): void {
    this.#x = x;
  }

  setY(y: number): void {
    this.#y = y;
  }

  isNull(): boolean {
    return !this.#x && !this.#y;
  }

  /** The distance from the origin along the axes: |x| + |y|. */
  manhattanLength(): number {
    return Math.abs(this.#x) + Math.abs(this.#y);
  }

  /** Qt's `+`. The result is a QPointF if either is one. */
  plus(other: QPoint): QPoint {
    return this.#like(this.#x + other.#x, this.#y + other.#y, other);
  }

  minus(other: QPoint): QPoint {
    return this.#like(this.#x - other.#x, this.#y - other.#y, other);
  }

  /** Qt's `*`. A QPoint rounds the result. */
  times(factor: number): QPoint {
    const product = new QPointF(this.#x * factor, this.#y * factor);
    return this instanceof QPointF ? product : product.toPoint();
  }

  dividedBy(divisor: number): QPoint {
    return this.times(1 / divisor);
  }

  /** With x and y swapped. */
  transposed(): QPoint {
    return this.#like(this.#y, this.#x);
  }

  toPoint(): QPoint {
    return new QPoint(round(this.#x), round(this.#y));
  }

  toPointF(): QPointF {
    return new QPointF(this);
  }

  equals(other: QPoint): boolean {
    return this.#x === other.#x && this.#y === other.#y;
  }

  /** @internal */
  override _mix(to: this, share: number): QPoint {
    return this.plus(to.minus(this).times(share));
  }

  #like(x: number, y: number, other?: QPoint): QPoint {
    return this instanceof QPointF || other instanceof QPointF ? new QPointF(x, y) : new QPoint(x, y);
  }
}

/** A position that may lie between pixels. It goes wherever a QPoint does. */
export class QPointF extends QPoint {}

/** A width and a height. One that is negative makes the size invalid. */
export class QSize extends Value {
  #width: number;
  #height: number;

  constructor(width?: number, height?: number);
  constructor(other: QSize);
  constructor(width: number | QSize = -1, height = width as number) {
    super();
    this.#width = typeof width === 'object' ? width.#width : width;
    this.#height = typeof width === 'object' ? width.#height : height;
  }

  width(): number {
    return this.#width;
  }

  height(): number {
    return this.#height;
  }

  setWidth(width: number): void {
    this.#width = width;
  }

  setHeight(height: number): void {
    this.#height = height;
  }

  isValid(): boolean {
    return this.#width >= 0 && this.#height >= 0;
  }

  isEmpty(): boolean {
    return this.#width <= 0 || this.#height <= 0;
  }

  isNull(): boolean {
    return !this.#width && !this.#height;
  }

  plus(other: QSize): QSize {
    return this.#like(this.#width + other.#width, this.#height + other.#height);
  }

  minus(other: QSize): QSize {
    return this.#like(this.#width - other.#width, this.#height - other.#height);
  }

  /** Qt's `*`. A QSize rounds the result. */
  times(factor: number): QSize {
    const product = new QSizeF(this.#width * factor, this.#height * factor);
    return this instanceof QSizeF ? product : product.toSize();
  }

  dividedBy(divisor: number): QSize {
    return this.times(1 / divisor);
  }

  /** The larger width and the larger height of the two. */
  expandedTo(other: QSize): QSize {
    return this.#like(Math.max(this.#width, other.#width), Math.max(this.#height, other.#height));
  }

  /** The smaller width and the smaller height of the two. */
  boundedTo(other: QSize): QSize {
    return this.#like(Math.min(this.#width, other.#width), Math.min(this.#height, other.#height));
  }

  grownBy(margins: Sides): QSize {
    return this.plus(spanOf(margins));
  }

  shrunkBy(margins: Sides): QSize {
    return this.minus(spanOf(margins));
  }

  /** The size that fits into another, or covers it, by a `Qt.AspectRatioMode`. */
  scaled(...args: Scaling): QSize {
    const [{ width, height }, mode] =
      args.length > 2
        ? [{ width: args[0] as number, height: args[1] }, args[2]]
        : [{ width: (args[0] as QSize).#width, height: (args[0] as QSize).#height }, args[1]];
    if (!mode || !this.#width || !this.#height) return this.#like(width, height);
    const cut = this instanceof QSizeF ? Number : Math.trunc;
    const fitted = cut((height * this.#width) / this.#height);
    return (mode === 1 ? fitted <= width : fitted >= width)
      ? this.#like(fitted, height)
      : this.#like(width, cut((width * this.#height) / this.#width));
  }

  /** Does what `scaled()` does, in place. */
  scale(...args: Scaling): void {
    const size = this.scaled(...args);
    [this.#width, this.#height] = [size.#width, size.#height];
  }

  transposed(): QSize {
    return this.#like(this.#height, this.#width);
  }

  transpose(): void {
    [this.#width, this.#height] = [this.#height, this.#width];
  }

  toSize(): QSize {
    return new QSize(round(this.#width), round(this.#height));
  }

  toSizeF(): QSizeF {
    return new QSizeF(this);
  }

  equals(other: QSize): boolean {
    return this.#width === other.#width && this.#height === other.#height;
  }

  /** @internal */
  override _mix(to: this, share: number): QSize {
    const size = new QSizeF(mix(this.#width, to.#width, share), mix(this.#height, to.#height, share));
    return this instanceof QSizeF ? size : size.toSize();
  }

  #like(width: number, height: number): QSize {
    return this instanceof QSizeF ? new QSizeF(width, height) : new QSize(width, height);
  }
}

/** A size with fractions. It goes wherever a QSize does. */
export class QSizeF extends QSize {}

type Scaling = [size: QSize, mode: number] | [width: number, height: number, mode: number];

/** A QMargins. */
export interface Sides {
  left(): number;
  top(): number;
  right(): number;
  bottom(): number;
}

function spanOf(margins: Sides): QSize {
  return new QSize(margins.left() + margins.right(), margins.top() + margins.bottom());
}
