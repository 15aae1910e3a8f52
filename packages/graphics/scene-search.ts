// Which items are at a point or in an area.
import { QPoint } from '../core/point.js';
import { ItemSelectionMode as Mode } from '../core/qt.js';
import { QRect, QRectF } from '../core/rect.js';
import { invert, type Matrix, multiply, transformOf } from '../paint/painter-matrix.js';
import { QPainterPath } from '../paint/painter-path.js';
import { wrong } from '../util/errors.js';
import { deviceMatrix, effectiveOpacity, ignoresView, type ItemData, LEAST_OPACITY, sceneMatrix } from './item-data.js';
import { mapPoint, mapRect } from './item-geometry.js';
import { needsContaining, passes, pathOfRect, usesShape, withArea } from './item-shape.js';
import type { SceneData } from './scene-data.js';
import { boundsOfRect } from './scene-index.js';

export type Place = QPoint | QRect | readonly QPoint[] | QPainterPath;

function pathOf(place: unknown): QPainterPath {
  if (place instanceof QPainterPath) return place;
  if (!Array.isArray(place)) wrong('a point, rectangle, polygon or path', place, 'QGraphicsScene.items()');
  const path = new QPainterPath();
  path.addPolygon(place as QPoint[]);
  return path;
}

/** The visible items at a place, in no order. `view` matters to those that ignore transformations. */
export function itemsAt(scene: SceneData, place: Place, mode: Mode, view: Matrix): ItemData[] {
  if (!Object.values(Mode).includes(mode)) wrong('a Qt.ItemSelectionMode', mode, 'QGraphicsScene');
  let area: QRectF;
  let matches: (data: ItemData, m: Matrix, bounds: QRectF) => boolean;
  if (place instanceof QPoint) {
    area = new QRectF(place.x(), place.y(), 1, 1);
    matches = ({ item }, m, bounds) =>
      bounds.intersects(area) && (!usesShape(mode) || item.contains(mapPoint(invert(m), place)));
  } else {
    const rect = place instanceof QRect ? withArea(new QRectF(place).normalized()) : null;
    const path = rect ? pathOfRect(rect) : pathOf(place);
    const outer = rect ?? path;
    area = withArea(path.controlPointRect());
    matches = ({ item }, m, bounds) =>
      (needsContaining(mode) ? !rect?.equals(bounds) && outer.contains(bounds) : outer.intersects(bounds)) &&
      (!usesShape(mode) || item.collidesWithPath(transformOf(invert(m)).map(path), mode));
  }
  const test = (data: ItemData): boolean => {
    const m = ignoresView(data) ? multiply(deviceMatrix(data, view), invert(view)) : sceneMatrix(data);
    return m[0] * m[3] !== m[1] * m[2] && matches(data, m, mapRect(m, withArea(data.item.boundingRect())));
  };
  return scene.index
    .search(boundsOfRect(area, 1e-4))
    .filter((data) => data.isVisible && effectiveOpacity(data) >= LEAST_OPACITY && passes(data, test));
}
