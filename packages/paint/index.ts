// Geometry

// Colours, brushes and pens

// Pictures

// Fonts and the painter
export { QFont } from './font.js';
export { QFontDatabase, QFontInfo } from './font-database.js';
export { QFontMetrics, QFontMetricsF } from './font-metrics.js';

export {};
