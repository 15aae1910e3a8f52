// Draws what a view shows, on its viewport or with any painter.
import { type QRect, QRectF, Qt } from '../../core/index.js';
import type { QWidget } from '../../kernel/index.js';
import type { QBrush } from '../../paint/brush.js';
import type { QPainter } from '../../paint/painter.js';
import { QTransform } from '../../paint/transform.js';
import { renderItems } from '../render.js';
import type { QGraphicsView } from './view.js';

/** Returns whether the brush paints anything. */
export function fillWith(painter: QPainter, rect: QRectF, brush: QBrush): boolean {
  if (brush.style() === Qt.BrushStyle.NoBrush) return false;
  painter.fillRect(rect, brush);
  return true;
}

/** Draws the layers for a rectangle of the viewport. The painter has the viewport's coordinates. */
export function drawLayers(view: QGraphicsView, painter: QPainter, rect: QRect, widget: QWidget | null): void {
  const scene = view.scene();
  const transform = view.viewportTransform();
  const [inverse, isInvertible] = transform.inverted();
  if (!scene || !isInvertible) return;
  const exposed = inverse.mapRect(new QRectF(rect).adjusted(-1, -1, 1, 1));
  const layer = (draw: () => void): void => {
    painter.save();
    try {
      painter.setWorldTransform(transform, true);
      draw();
    } finally {
      painter.restore();
    }
  };
  layer(() => view.drawBackground(painter, new QRectF(exposed)));
  layer(() => renderItems(scene, painter, exposed, widget));
  layer(() => view.drawForeground(painter, new QRectF(exposed)));
}

export function renderView(
  view: QGraphicsView,
  painter: QPainter,
  target: QRectF | null,
  source: QRect,
  mode: Qt.AspectRatioMode,
): void {
  const to = !target || target.isNull() ? new QRectF(painter.viewport()) : target;
  if (source.isEmpty()) return;
  let [x, y] = [to.width() / source.width(), to.height() / source.height()];
  if (mode === Qt.AspectRatioMode.KeepAspectRatio) x = y = Math.min(x, y);
  else if (mode === Qt.AspectRatioMode.KeepAspectRatioByExpanding) x = y = Math.max(x, y);
  painter.save();
  try {
    painter.setClipRect(to, Qt.ClipOperation.IntersectClip);
    painter.setWorldTransform(new QTransform(x, 0, 0, y, to.x() - source.x() * x, to.y() - source.y() * y), true);
    painter.setClipRect(source, Qt.ClipOperation.IntersectClip);
    drawLayers(view, painter, source, null);
  } finally {
    painter.restore();
  }
}
