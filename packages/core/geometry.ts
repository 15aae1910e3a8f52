export { QPoint, QPointF, QSize, QSizeF } from './point.js';
export { type PointArguments, QRect, QRectF, type RectArguments, rectOf, xyOf } from './rect.js';
