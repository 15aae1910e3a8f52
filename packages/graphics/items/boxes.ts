// The rectangle and the ellipse.
import type { QPoint } from '../../core/point.js';
import { QRect, QRectF, type RectArguments } from '../../core/rect.js';
import { QPainterPath } from '../../paint/painter-path.js';
import { canvasOf } from '../../paint/painter-settings.js';
import { drawArc, drawBox } from '../../paint/painter-shapes.js';
import type { QPainter } from '../../paint/painter.js';
import { wrong } from '../../util/errors.js';
import { rectFrom } from '../item-geometry.js';
import { pathOfRect } from '../item-shape.js';
import type { QGraphicsItem } from '../item.js';
import { addPlainPaint } from '../render.js';
import type { QStyleOptionGraphicsItem } from '../style-option.js';
import { drawSelection, grown, isBare, outlined, parentAmong, QAbstractGraphicsShapeItem } from './shape-item.js';
import { reachOf, strokeOfItem, useTools } from './shape-item.js';

type BoxArguments = [...([] | RectArguments), parent?: QGraphicsItem | null];

function countOf(args: readonly unknown[]): number {
  return isBare(args) ? 0 : args[0] instanceof QRect ? 1 : 4;
}

/** A rectangle in a scene. */
export class QGraphicsRectItem extends QAbstractGraphicsShapeItem {
  static override readonly Type: number = 3;

  static {
    addPlainPaint(this.prototype);
  }

  #rect: QRectF;

  constructor(...args: BoxArguments) {
    const count = countOf(args);
    const rect = count ? rectFrom(args, 'QGraphicsRectItem') : new QRectF();
    super(parentAmong(args, count));
    this.#rect = rect;
  }

  override type(): number {
    return QGraphicsRectItem.Type;
  }

  rect(): QRectF {
    return new QRectF(this.#rect);
  }

  setRect(...rect: RectArguments): void {
    this.#rect = rectFrom(rect, 'setRect()');
    this.prepareGeometryChange();
  }

  boundingRect(): QRectF {
    return grown(this.#rect, reachOf(strokeOfItem(this)));
  }

  override shape(): QPainterPath {
    return outlined(pathOfRect(this.#rect), strokeOfItem(this));
  }

  override contains(point: QPoint): boolean {
    const isPlain = this.shape === QGraphicsRectItem.prototype.shape && !this.isClipped();
    return (isPlain && this.#rect.contains(point)) || super.contains(point);
  }

  paint(painter: QPainter, option: QStyleOptionGraphicsItem, _widget?: unknown): void {
    useTools(this, painter);
    drawBox(canvasOf(painter), this.#rect.getRect());
    drawSelection(this, painter, option, reachOf(strokeOfItem(this)));
  }
}

const FULL_TURN = 360 * 16;

function checkedAngle(angle: number): number {
  return Number.isFinite(angle)
    ? Math.trunc(angle)
    : wrong('an angle in 16ths of a degree', angle, 'QGraphicsEllipseItem');
}

/** An ellipse, or a slice of one. Angles are in 16ths of a degree, anticlockwise from three o'clock. */
export class QGraphicsEllipseItem extends QAbstractGraphicsShapeItem {
  static override readonly Type: number = 4;

  static {
    addPlainPaint(this.prototype);
  }

  #rect: QRectF;
  #start = 0;
  #span = FULL_TURN;

  constructor(...args: BoxArguments) {
    const count = countOf(args);
    const rect = count ? rectFrom(args, 'QGraphicsEllipseItem') : new QRectF();
    super(parentAmong(args, count));
    this.#rect = rect;
  }

  override type(): number {
    return QGraphicsEllipseItem.Type;
  }

  rect(): QRectF {
    return new QRectF(this.#rect);
  }

  setRect(...rect: RectArguments): void {
    this.#rect = rectFrom(rect, 'setRect()');
    this.prepareGeometryChange();
  }

  /** Where a slice begins, in sixteenths of a degree counter-clockwise from three o'clock. */
  startAngle(): number {
    return this.#start;
  }

  setStartAngle(angle: number): void {
    this.#start = checkedAngle(angle);
    this.prepareGeometryChange();
  }

  /** How far a slice reaches, in sixteenths of a degree. 5760 is the whole ellipse. */
  spanAngle(): number {
    return this.#span;
  }

  setSpanAngle(angle: number): void {
    this.#span = checkedAngle(angle);
    this.prepareGeometryChange();
  }

  boundingRect(): QRectF {
    if (this.#span !== FULL_TURN) return this.#outline().controlPointRect();
    return grown(this.#rect, reachOf(strokeOfItem(this)));
  }

  override shape(): QPainterPath {
    return this.#outline();
  }

  paint(painter: QPainter, option: QStyleOptionGraphicsItem, _widget?: unknown): void {
    useTools(this, painter);
    if (this.#span && this.#span % FULL_TURN === 0) drawArc(canvasOf(painter), this.#rect.getRect(), 'ellipse');
    else painter.drawPie(this.#rect, this.#start, this.#span);
    drawSelection(this, painter, option, reachOf(strokeOfItem(this)));
  }

  #outline(): QPainterPath {
    const path = new QPainterPath();
    if (this.#rect.isNull()) return path;
    if (this.#span === FULL_TURN) path.addEllipse(this.#rect);
    else {
      path.moveTo(this.#rect.center());
      path.arcTo(this.#rect, this.#start / 16, this.#span / 16);
    }
    return outlined(path, strokeOfItem(this));
  }
}
