// Points, sizes and rectangles, in CSS pixels. They never change; their methods return new ones.

export class QPoint {
  readonly #x: number;
  readonly #y: number;

  constructor(x = 0, y = 0) {
    this.#x = x;
    this.#y = y;
  }

  x(): number {
    return this.#x;
  }

  y(): number {
    return this.#y;
  }

  isNull(): boolean {
    return !this.#x && !this.#y;
  }

  manhattanLength(): number {
    return Math.abs(this.#x) + Math.abs(this.#y);
  }

  plus(other: QPoint): QPoint {
    return new QPoint(this.#x + other.#x, this.#y + other.#y);
  }

  minus(other: QPoint): QPoint {
    return new QPoint(this.#x - other.#x, this.#y - other.#y);
  }

  equals(other: QPoint): boolean {
    return this.minus(other).isNull();
  }
}

export class QSize {
  readonly #width: number;
  readonly #height: number;

  constructor(width = -1, height = width) {
    this.#width = width;
    this.#height = height;
  }

  width(): number {
    return this.#width;
  }

  height(): number {
    return this.#height;
  }

  isValid(): boolean {
    return this.#width >= 0 && this.#height >= 0;
  }

  isEmpty(): boolean {
    return this.#width <= 0 || this.#height <= 0;
  }

  equals(other: QSize): boolean {
    return this.#width === other.#width && this.#height === other.#height;
  }
}

/** As in Qt, `right()` and `bottom()` are the last pixels inside. */
export class QRect {
  readonly #topLeft: QPoint;
  readonly #size: QSize;

  constructor(x?: number, y?: number, width?: number, height?: number);
  constructor(topLeft: QPoint, size: QSize);
  constructor(x: number | QPoint = 0, y: number | QSize = 0, width = 0, height = 0) {
    this.#topLeft = x instanceof QPoint ? x : new QPoint(x, y as number);
    this.#size = y instanceof QSize ? y : new QSize(width, height);
  }

  x(): number {
    return this.#topLeft.x();
  }

  y(): number {
    return this.#topLeft.y();
  }

  width(): number {
    return this.#size.width();
  }

  height(): number {
    return this.#size.height();
  }

  left(): number {
    return this.x();
  }

  top(): number {
    return this.y();
  }

  right(): number {
    return this.x() + this.width() - 1;
  }

  bottom(): number {
    return this.y() + this.height() - 1;
  }

  size(): QSize {
    return this.#size;
  }

  topLeft(): QPoint {
    return this.#topLeft;
  }

  topRight(): QPoint {
    return new QPoint(this.right(), this.y());
  }

  bottomLeft(): QPoint {
    return new QPoint(this.x(), this.bottom());
  }

  bottomRight(): QPoint {
    return new QPoint(this.right(), this.bottom());
  }

  center(): QPoint {
    return new QPoint(Math.trunc((this.x() + this.right()) / 2), Math.trunc((this.y() + this.bottom()) / 2));
  }

  isEmpty(): boolean {
    return this.#size.isEmpty();
  }

  isValid(): boolean {
    return !this.isEmpty();
  }

  contains(point: QPoint): boolean {
    const inside = point.minus(this.#topLeft);
    return inside.x() >= 0 && inside.y() >= 0 && inside.x() < this.width() && inside.y() < this.height();
  }

  translated(offset: QPoint): QRect {
    return new QRect(this.#topLeft.plus(offset), this.#size);
  }

  equals(other: QRect): boolean {
    return this.#topLeft.equals(other.#topLeft) && this.#size.equals(other.#size);
  }
}
