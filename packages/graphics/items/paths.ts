// The line, the polygon and the path.
import type { QPoint } from '../../core/point.js';
import { FillRule } from '../../core/qt.js';
import { QRectF } from '../../core/rect.js';
import { QLine, QLineF } from '../../paint/line.js';
import { QPainterPath } from '../../paint/painter-path.js';
import { canvasOf } from '../../paint/painter-settings.js';
import type { Stroke } from '../../paint/painter-tools.js';
import type { QPainter } from '../../paint/painter.js';
import { type PenLike, QPen } from '../../paint/pen.js';
import { QPolygonF } from '../../paint/polygon.js';
import { wrong } from '../../util/errors.js';
import { QGraphicsItem } from '../item.js';
import { addPlainPaint } from '../render.js';
import type { QStyleOptionGraphicsItem } from '../style-option.js';
import { drawSelection, isBare, outlined, parentAmong, QAbstractGraphicsShapeItem, reachOf } from './shape-item.js';
import { sharedStroke, strokeOfItem, useTools } from './shape-item.js';

export type LineArguments = [line: QLine] | [x1: number, y1: number, x2: number, y2: number];

/** A path with its outline, which is costly and so is kept while the pen stays. */
class Figure {
  readonly path: QPainterPath;
  #stroke: Stroke | null = null;
  #outline!: QPainterPath;
  #bounds!: QRectF;

  constructor(path: QPainterPath) {
    this.path = path;
  }

  shape(stroke: Stroke): QPainterPath {
    this.#use(stroke);
    return new QPainterPath(this.#outline);
  }

  bounds(stroke: Stroke): QRectF {
    if (!reachOf(stroke)) return this.path.controlPointRect();
    this.#use(stroke);
    return new QRectF(this.#bounds);
  }

  #use(stroke: Stroke): void {
    if (stroke === this.#stroke) return;
    this.#outline = outlined(this.path, stroke);
    this.#bounds = this.#outline.controlPointRect();
    this.#stroke = stroke;
  }
}

function lineFrom(args: readonly unknown[]): QLineF {
  const [first] = args;
  const numbers = first instanceof QLine ? [first.x1(), first.y1(), first.x2(), first.y2()] : args;
  for (let i = 0; i < 4; i++)
    if (typeof numbers[i] !== 'number') wrong('a line or four numbers', numbers[i], 'QGraphicsLineItem');
  return new QLineF(...(numbers.slice(0, 4) as [number, number, number, number]));
}

/** A straight line in a scene. */
export class QGraphicsLineItem extends QGraphicsItem {
  static override readonly Type: number = 6;

  static {
    addPlainPaint(this.prototype);
  }

  #line: QLineF;
  #stroke = sharedStroke('#000');

  constructor(...args: [...([] | LineArguments), parent?: QGraphicsItem | null]) {
    const count = isBare(args) ? 0 : args[0] instanceof QLine ? 1 : 4;
    const line = count ? lineFrom(args) : new QLineF();
    super(parentAmong(args, count));
    this.#line = line;
  }

  override type(): number {
    return QGraphicsLineItem.Type;
  }

  line(): QLineF {
    return new QLineF(this.#line);
  }

  setLine(...line: LineArguments): void {
    this.#line = lineFrom(line);
    this.prepareGeometryChange();
  }

  pen(): QPen {
    return new QPen(this.#stroke.pen);
  }

  setPen(pen: PenLike): void {
    this.#stroke = sharedStroke(pen);
    this.prepareGeometryChange();
  }

  boundingRect(): QRectF {
    const line = this.#line;
    const [reach, cap, length] = [reachOf(this.#stroke), this.#stroke.cap, line.length()];
    if (reach && (cap === 'round' || length === 0)) return this.#outline().controlPointRect();
    const [x, y] = [Math.abs(line.dx() / length) * reach || 0, Math.abs(line.dy() / length) * reach || 0];
    const [wider, higher] = cap === 'square' ? [x + y, x + y] : [y, x];
    return new QRectF(line.p1(), line.p2()).normalized().adjusted(-wider, -higher, wider, higher);
  }

  override shape(): QPainterPath {
    return this.#outline();
  }

  paint(painter: QPainter, option: QStyleOptionGraphicsItem, _widget?: unknown): void {
    canvasOf(painter).state.stroke = this.#stroke;
    painter.drawLine(this.#line);
    drawSelection(this, painter, option, reachOf(this.#stroke));
  }

  #outline(): QPainterPath {
    const path = new QPainterPath(this.#line.p1());
    path.lineTo(this.#line.p2());
    return outlined(path, this.#stroke);
  }
}

function polygonFrom(points: unknown): QPolygonF {
  return Array.isArray(points) ? new QPolygonF(points as QPoint[]) : wrong('a polygon', points, 'QGraphicsPolygonItem');
}

/** A closed shape with straight sides in a scene. */
export class QGraphicsPolygonItem extends QAbstractGraphicsShapeItem {
  static override readonly Type: number = 5;

  static {
    addPlainPaint(this.prototype);
  }

  #polygon: QPolygonF;
  #fillRule: FillRule = FillRule.OddEvenFill;
  #figure: Figure | null = null;

  constructor(...args: [...([] | [polygon: readonly QPoint[]]), parent?: QGraphicsItem | null]) {
    const count = isBare(args) ? 0 : 1;
    const polygon = polygonFrom(count ? args[0] : []);
    super(parentAmong(args, count));
    this.#polygon = polygon;
  }

  override type(): number {
    return QGraphicsPolygonItem.Type;
  }

  polygon(): QPolygonF {
    return new QPolygonF(this.#polygon);
  }

  setPolygon(polygon: readonly QPoint[]): void {
    this.#polygon = polygonFrom(polygon);
    this.#figure = null;
    this.prepareGeometryChange();
  }

  fillRule(): FillRule {
    return this.#fillRule;
  }

  setFillRule(rule: FillRule): void {
    this.#fillRule = Object.values(FillRule).includes(rule) ? rule : wrong('a Qt.FillRule', rule, 'setFillRule()');
    this.update();
  }

  boundingRect(): QRectF {
    return this.#figureNow().bounds(strokeOfItem(this));
  }

  override shape(): QPainterPath {
    return this.#figureNow().shape(strokeOfItem(this));
  }

  paint(painter: QPainter, option: QStyleOptionGraphicsItem, _widget?: unknown): void {
    useTools(this, painter);
    painter.drawPolygon(this.#polygon, this.#fillRule);
    drawSelection(this, painter, option, reachOf(strokeOfItem(this)));
  }

  #figureNow(): Figure {
    if (this.#figure) return this.#figure;
    const path = new QPainterPath();
    path.addPolygon(this.#polygon);
    return (this.#figure = new Figure(path));
  }
}

function figureFrom(path: unknown): Figure {
  return new Figure(
    path instanceof QPainterPath ? new QPainterPath(path) : wrong('a QPainterPath', path, 'QGraphicsPathItem'),
  );
}

/** Any shape in a scene, given as a QPainterPath. */
export class QGraphicsPathItem extends QAbstractGraphicsShapeItem {
  static override readonly Type: number = 2;

  static {
    addPlainPaint(this.prototype);
  }

  #figure: Figure;

  constructor(...args: [...([] | [path: QPainterPath]), parent?: QGraphicsItem | null]) {
    const count = isBare(args) ? 0 : 1;
    const figure = figureFrom(count ? args[0] : new QPainterPath());
    super(parentAmong(args, count));
    this.#figure = figure;
  }

  override type(): number {
    return QGraphicsPathItem.Type;
  }

  path(): QPainterPath {
    return new QPainterPath(this.#figure.path);
  }

  setPath(path: QPainterPath): void {
    this.#figure = figureFrom(path);
    this.prepareGeometryChange();
  }

  boundingRect(): QRectF {
    return this.#figure.bounds(strokeOfItem(this));
  }

  override shape(): QPainterPath {
    return this.#figure.shape(strokeOfItem(this));
  }

  paint(painter: QPainter, option: QStyleOptionGraphicsItem, _widget?: unknown): void {
    useTools(this, painter);
    painter.drawPath(this.#figure.path);
    drawSelection(this, painter, option, reachOf(strokeOfItem(this)));
  }
}
