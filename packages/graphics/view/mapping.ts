// Shapes between a view's viewport and its scene.
import { QPoint, QRect, QRectF, Qt } from '../../core/index.js';
import { rectOf, xyOf } from '../../core/rect.js';
import { QPainterPath } from '../../paint/painter-path.js';
import { QPolygon, QPolygonF } from '../../paint/polygon.js';
import type { QGraphicsItem } from '../item.js';
import type { QGraphicsScene } from '../scene.js';
import type { ViewGeometry } from './geometry.js';

function cornersOf(rect: QRect): [number, number][] {
  const [x, y, width, height] = rect.getRect();
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/** A rectangle becomes a polygon, since the view may be turned. */
export function mapShape(geometry: ViewGeometry, args: unknown[], toScene: boolean): QPoint | QPolygon | QPainterPath {
  const [shape] = args;
  const map = (x: number, y: number): QPoint => (toScene ? geometry.toScene(x, y) : geometry.fromScene(x, y));
  const Polygon = toScene ? QPolygonF : QPolygon;
  if (shape instanceof QPainterPath) {
    const transform = geometry.toViewport();
    return (toScene ? transform.inverted()[0] : transform).map(shape);
  }
  if (Array.isArray(shape)) return new Polygon((shape as QPoint[]).map((point) => map(point.x(), point.y())));
  if (!(shape instanceof QRect) && args.length < 4) return map(...xyOf(args));
  const rect = rectOf(args);
  return new Polygon(toScene && !rect.isValid() ? [] : cornersOf(rect).map((corner) => map(...corner)));
}

/** The items in an area of the viewport, topmost first. A point stands for its whole pixel. */
export function itemsIn(scene: QGraphicsScene, geometry: ViewGeometry, args: unknown[]): QGraphicsItem[] {
  const [first] = args;
  const isPoint = first instanceof QPoint || (typeof first === 'number' && args.length < 4);
  const count = typeof first === 'number' ? 4 : 1;
  const mode = (args[count] ?? Qt.ItemSelectionMode.IntersectsItemShape) as Qt.ItemSelectionMode;
  let area = first as QRectF | QPolygonF | QPainterPath;
  if (isPoint) area = new QRectF(...xyOf(args), 1, 1);
  else if (first instanceof QRect || typeof first === 'number') area = new QRectF(rectOf(args.slice(0, count)));
  const transform = geometry.toViewport();
  const inScene =
    area instanceof QRect && !transform.isRotating()
      ? transform.inverted()[0].mapRect(area)
      : (mapShape(geometry, [area], true) as QPolygonF | QPainterPath);
  return scene.items(
    inScene,
    isPoint ? Qt.ItemSelectionMode.IntersectsItemShape : mode,
    Qt.SortOrder.DescendingOrder,
    transform,
  );
}
