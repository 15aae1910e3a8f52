export { QApplication, QApplication as QCoreApplication, QApplication as QGuiApplication } from './application.js';
export { QStyleHints } from './application/style-hints.js';
export { QDesktopServices } from './desktop-services.js';
export { type PenState, QTabletEvent } from './events/tablet-event.js';
export { QScreen } from './screen.js';
export { QCursor } from './cursor.js';
export { QHoverEvent, QMoveEvent, QPaintEvent } from './events/paint-events.js';
export { QClipboard } from './clipboard-object.js';
export { QDragEnterEvent, QDragLeaveEvent, QDragMoveEvent, QDropEvent } from './events/drag-events.js';
export { QInputEvent } from './events/input-event.js';
export { QKeyEvent } from './events/key-event.js';
export { type KeySequenceLike, QKeySequence } from './keys/key-sequence.js';
export type { KeyBinding } from './keys/key-table.js';
export { type KeyboardPlatform, qt_set_sequence_auto_mnemonic } from './keys/platform.js';
export {
  QContextMenuEvent,
  QEnterEvent,
  QHelpEvent,
  QMouseEvent,
  QPointerEvent,
  QSinglePointEvent,
  QWheelEvent,
} from './events/pointer-events.js';
export { QSettings } from './settings/settings.js';
export { QShortcutEvent } from './events/shortcut-event.js';
export { QShortcut } from './shortcuts/shortcut.js';
export type { StandardKey } from './keys/standard-keys.js';
export {
  QCloseEvent,
  QFocusEvent,
  QHideEvent,
  QResizeEvent,
  QShowEvent,
  QWindowStateChangeEvent,
} from './events/widget-events.js';
export * from './actions/index.js';
