import { QPoint, QPointF, QSize, QSizeF, type Sides } from './point.js';
import { mix, round, Value } from './value.js';

export type PointArguments = [point: QPoint] | [x: number, y: number];
export type RectArguments = [rect: QRect] | [x: number, y: number, width: number, height: number];
type Four = [number, number, number, number];

export function xyOf(args: readonly unknown[]): [x: number, y: number] {
  const [first, y] = args as [QPoint | number, number];
  return typeof first === 'object' ? [first.x(), first.y()] : [first, y];
}

/**
 * A rectangle of whole pixels. As in Qt, `right()` and `bottom()` are the last pixels inside.
 * The `set…()` methods move one edge, and the `move…()` methods keep the size.
 */
export class QRect extends Value {
  #x = 0;
  #y = 0;
  #width = 0;
  #height = 0;

  constructor(x?: number, y?: number, width?: number, height?: number);
  constructor(topLeft: QPoint, sizeOrBottomRight: QSize | QPoint);
  constructor(other: QRect);
  constructor(x: number | QPoint | QRect = 0, y: number | QSize | QPoint = 0, width = 0, height = 0) {
    super();
    if (typeof x !== 'object') this.setRect(x, y as number, width, height);
    else if (x instanceof QRect) this.setRect(x.#x, x.#y, x.#width, x.#height);
    else if (y instanceof QSize) this.setRect(x.x(), x.y(), y.width(), y.height());
    else this.setCoords(x.x(), x.y(), ...xyOf([y]));
  }

  x(): number {
    return this.#x;
  }

  y(): number {
    return this.#y;
  }

  width(): number {
    return this.#width;
  }

  height(): number {
    return this.#height;
  }

  left(): number {
    return this.#x;
  }

  top(): number {
    return this.#y;
  }

  /** The last column inside: `x + width - 1`. In a QRectF it is `x + width`. */
  right(): number {
    return this.#x + this.#width - this.#pixel;
  }

  /** The last row inside: `y + height - 1`. In a QRectF it is `y + height`. */
  bottom(): number {
    return this.#y + this.#height - this.#pixel;
  }

  size(): QSize {
    return new (this.#pixel ? QSize : QSizeF)(this.#width, this.#height);
  }

  topLeft(): QPoint {
    return this.#point(this.#x, this.#y);
  }

  topRight(): QPoint {
    return this.#point(this.right(), this.#y);
  }

  bottomLeft(): QPoint {
    return this.#point(this.#x, this.bottom());
  }

  bottomRight(): QPoint {
    return this.#point(this.right(), this.bottom());
  }

  center(): QPoint {
    return this.#point(this.#half(this.#x + this.right()), this.#half(this.#y + this.bottom()));
  }

  /** Gives x, y, width and height. */
  getRect(): Four {
    return [this.#x, this.#y, this.#width, this.#height];
  }

  /** Gives left, top, right and bottom. */
  getCoords(): Four {
    return [this.#x, this.#y, this.right(), this.bottom()];
  }

  isEmpty(): boolean {
    return !this.isValid();
  }

  isValid(): boolean {
    return this.#width > 0 && this.#height > 0;
  }

  isNull(): boolean {
    return !this.#width && !this.#height;
  }

  setRect(x: number, y: number, width: number, height: number): void {
    this.#x = x;
    this.#y = y;
    this.#width = width;
    this.#height = height;
  }

  setCoords(left: number, top: number, right: number, bottom: number): void {
    this.setRect(left, top, right - left + this.#pixel, bottom - top + this.#pixel);
  }

  setX(x: number): void {
    this.setLeft(x);
  }

  setY(y: number): void {
    this.setTop(y);
  }

  setLeft(x: number): void {
    this.adjust(x - this.#x, 0, 0, 0);
  }

  setTop(y: number): void {
    this.adjust(0, y - this.#y, 0, 0);
  }

  setRight(x: number): void {
    this.#width += x - this.right();
  }

  setBottom(y: number): void {
    this.#height += y - this.bottom();
  }

  setWidth(width: number): void {
    this.#width = width;
  }

  setHeight(height: number): void {
    this.#height = height;
  }

  setSize(size: QSize): void {
    this.setRect(this.#x, this.#y, size.width(), size.height());
  }

  setTopLeft(point: QPoint): void {
    this.setCoords(point.x(), point.y(), this.right(), this.bottom());
  }

  setTopRight(point: QPoint): void {
    this.setCoords(this.#x, point.y(), point.x(), this.bottom());
  }

  setBottomLeft(point: QPoint): void {
    this.setCoords(point.x(), this.#y, this.right(), point.y());
  }

  setBottomRight(point: QPoint): void {
    this.setCoords(this.#x, this.#y, point.x(), point.y());
  }

  moveTo(...point: PointArguments): void {
    [this.#x, this.#y] = xyOf(point);
  }

  /** Puts the left edge at `x` and keeps the size, as all the `move…` methods do. */
  moveLeft(x: number): void {
    this.#x = x;
  }

  moveTop(y: number): void {
    this.#y = y;
  }

  moveRight(x: number): void {
    this.#x += x - this.right();
  }

  moveBottom(y: number): void {
    this.#y += y - this.bottom();
  }

  moveTopLeft(point: QPoint): void {
    this.moveTo(point);
  }

  moveTopRight(point: QPoint): void {
    this.translate(point.minus(this.topRight()));
  }

  moveBottomLeft(point: QPoint): void {
    this.translate(point.minus(this.bottomLeft()));
  }

  moveBottomRight(point: QPoint): void {
    this.translate(point.minus(this.bottomRight()));
  }

  moveCenter(point: QPoint): void {
    this.moveTo(point.x() - this.#half(this.#width - this.#pixel), point.y() - this.#half(this.#height - this.#pixel));
  }

  translate(...offset: PointArguments): void {
    const [dx, dy] = xyOf(offset);
    this.moveTo(this.#x + dx, this.#y + dy);
  }

  translated(...offset: PointArguments): QRect {
    const [dx, dy] = xyOf(offset);
    return this.#like(this.#x + dx, this.#y + dy, this.#width, this.#height);
  }

  /** Adds to the coordinates of the four edges. */
  adjust(left: number, top: number, right: number, bottom: number): void {
    this.setRect(this.#x + left, this.#y + top, this.#width + right - left, this.#height + bottom - top);
  }

  /** A copy with these amounts added to the coordinates of its four edges. */
  adjusted(left: number, top: number, right: number, bottom: number): QRect {
    return this.#like(this.#x + left, this.#y + top, this.#width + right - left, this.#height + bottom - top);
  }

  /** A copy that is larger by the margins. */
  marginsAdded(margins: Sides): QRect {
    return this.adjusted(-margins.left(), -margins.top(), margins.right(), margins.bottom());
  }

  marginsRemoved(margins: Sides): QRect {
    return this.adjusted(margins.left(), margins.top(), -margins.right(), -margins.bottom());
  }

  transposed(): QRect {
    return this.#like(this.#x, this.#y, this.#height, this.#width);
  }

  /** The same area, with a width and a height that are not negative. */
  normalized(): QRect {
    const [left, top, right, bottom] = this.#edges();
    return this.#like(left, top, right - left, bottom - top);
  }

  /** With `proper`, what touches an edge does not count. */
  contains(other: QPoint | QRect, proper?: boolean): boolean;
  contains(x: number, y: number, proper?: boolean): boolean;
  contains(...args: unknown[]): boolean {
    const [first] = args;
    const [left, top, right, bottom] = this.#edges();
    const [x, y] = first instanceof QRect ? [0, 0] : xyOf(args);
    const inner = first instanceof QRect ? first.#edges() : [x, y, x + this.#pixel, y + this.#pixel];
    const room = Math.min(inner[0] - left, inner[1] - top, right - inner[2], bottom - inner[3]);
    const isFlat = (rect: QRect): boolean => (this.#pixel ? rect.isNull() : !rect.#width || !rect.#height);
    if (isFlat(this) || (first instanceof QRect && isFlat(first))) return false;
    // A QPoint may hold a fraction, which lies in the pixel that it starts in.
    return args.at(-1) === true
      ? room > 0
      : room >= 0 || (!(first instanceof QRect) && x >= left && y >= top && x < right && y < bottom);
  }

  intersects(other: QRect): boolean {
    return this.intersected(other).isValid();
  }

  intersected(other: QRect): QRect {
    const [a, b] = [this.#edges(), other.#edges()];
    const [x, y] = [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
    const [width, height] = [Math.min(a[2], b[2]) - x, Math.min(a[3], b[3]) - y];
    return width > 0 && height > 0 ? this.#like(x, y, width, height) : this.#like(0, 0, 0, 0);
  }

  /** The smallest rectangle around both. A null one does not count. */
  united(other: QRect): QRect {
    if (this.isNull() || other.isNull()) return this.#like(...(this.isNull() ? other : this).getRect());
    const [a, b] = [this.#edges(), other.#edges()];
    const [x, y] = [Math.min(a[0], b[0]), Math.min(a[1], b[1])];
    return this.#like(x, y, Math.max(a[2], b[2]) - x, Math.max(a[3], b[3]) - y);
  }

  /** The nearest rectangle of whole pixels. */
  toRect(): QRect {
    const [x, y] = [round(this.#x), round(this.#y)];
    return new QRect(x, y, round(this.#width + (this.#x - x) / 2), round(this.#height + (this.#y - y) / 2));
  }

  /** The smallest rectangle of whole pixels around it. */
  toAlignedRect(): QRect {
    const [x, y] = [Math.floor(this.#x), Math.floor(this.#y)];
    return new QRect(x, y, Math.ceil(this.#x + this.#width) - x, Math.ceil(this.#y + this.#height) - y);
  }

  toRectF(): QRectF {
    return new QRectF(this);
  }

  equals(other: QRect): boolean {
    return (
      this.#x === other.#x && this.#y === other.#y && this.#width === other.#width && this.#height === other.#height
    );
  }

  /** @internal */
  override _mix(to: this, share: number): QRect {
    const [rect, ends] = [this.#like(0, 0, 0, 0), to.getCoords()];
    const cut = this.#pixel ? Math.trunc : Number;
    rect.setCoords(...(this.getCoords().map((each, at) => cut(mix(each, ends[at], share))) as Four));
    return rect;
  }

  /** How far `right()` and `bottom()` lie inside the edges. */
  get #pixel(): number {
    return this instanceof QRectF ? 0 : 1;
  }

  #edges(): Four {
    const [right, bottom] = [this.#x + this.#width, this.#y + this.#height];
    return [Math.min(this.#x, right), Math.min(this.#y, bottom), Math.max(this.#x, right), Math.max(this.#y, bottom)];
  }

  #half(length: number): number {
    return this.#pixel ? Math.trunc(length / 2) : length / 2;
  }

  #point(x: number, y: number): QPoint {
    return new (this.#pixel ? QPoint : QPointF)(x, y);
  }

  #like(...numbers: Four): QRect {
    return new (this.#pixel ? QRect : QRectF)(...numbers);
  }
}

/** A rectangle with fractions, whose `right()` and `bottom()` are its edges. It goes wherever a QRect does. */
export class QRectF extends QRect {}

/** Takes a rectangle, or its four numbers, from the start of a method's arguments. */
export function rectOf(args: readonly unknown[]): QRect {
  return args[0] instanceof QRect ? args[0] : new QRectF(...(args.slice(0, 4) as Four));
}
