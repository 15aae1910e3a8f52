export { QApplication } from './application.js';
export { QInputEvent, QKeyEvent } from './key-event.js';
export { type KeySequenceLike, QKeySequence } from './key-sequence.js';
export type { KeyBinding } from './key-table.js';
export { type KeyboardPlatform, qt_set_sequence_auto_mnemonic } from './platform.js';
export {
  QContextMenuEvent,
  QEnterEvent,
  QHelpEvent,
  QMouseEvent,
  QPointerEvent,
  QWheelEvent,
} from './pointer-events.js';
export { QShortcutEvent } from './shortcut-event.js';
export { QShortcut } from './shortcut.js';
export type { StandardKey } from './standard-keys.js';
export { QCloseEvent, QFocusEvent, QHideEvent, QResizeEvent, QShowEvent } from './widget-events.js';
export * from './actions/index.js';
