export { QChildEvent, QDynamicPropertyChangeEvent } from './event.js';
export { QEvent } from './public-event.js';
export { QPoint, QRect, QSize } from './geometry.js';
export { QObject } from './object.js';
export * as Qt from './qt.js';
export { QSignalMapper } from './signal-mapper.js';
export { type Connection, Signal, type Slot } from './signal.js';
export { QTimer } from './timer.js';
