// Geometry
export { QLine, QLineF } from './line.js';
export { QPainterPath } from './painter-path.js';
export { QPainterPathStroker } from './painter-path-stroker.js';
export { QPolygon, QPolygonF } from './polygon.js';
export { QRegion } from './region.js';
export { QTransform } from './transform.js';

// Colours, brushes and pens
export { type BrushLike, QBrush } from './brush.js';
export { type ColorLike, QColor } from './color.js';
export { QConicalGradient, QGradient, type QGradientStop, QLinearGradient, QRadialGradient } from './gradient.js';
export { type PenLike, QPen } from './pen.js';
export { qAlpha, qBlue, qGray, qGreen, qIsGray, qPremultiply, qRed, qRgb, qRgba, qUnpremultiply } from './rgb.js';

// Pictures
export { QImage } from './image.js';
export { QBitmap, QPixmap } from './pixmap.js';
export { QPixmapCache } from './pixmap-cache.js';

// Palettes
export { QPalette } from './palette.js';

// Fonts and the painter
export { QFont } from './font.js';
export { QFontDatabase, QFontInfo } from './font-database.js';
export { QFontMetrics, QFontMetricsF } from './font-metrics.js';
export { QPainter } from './painter.js';
export type { QPaintDevice } from './painter-settings.js';
export { QTextOption } from './text-option.js';

export {};
