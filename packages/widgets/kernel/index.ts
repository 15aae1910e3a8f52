export { QShortcutElement } from './shortcut-element.js';
export { QSizePolicy } from './size-policy.js';
export { QToolTip } from './tool-tip.js';
export { QWidget } from './widget.js';
