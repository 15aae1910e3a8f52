// The kernel's public classes. They are exported from `cutelit/widgets`.
export { QDrag } from './drag/drag.js';
export { QShortcutElement } from './element/shortcut-element.js';
export { QSizePolicy } from './geometry/size-policy.js';
export { QLayoutItem, QSpacerItem, QWidgetItem } from './layout/layout-item.js';
export { QLayout } from './layout/layout.js';
export { QMargins, QMarginsF } from './layout/margins.js';
export { QToolTip } from './pointer/tool-tip.js';
export { QFont } from '../paint/font.js';
export { QWidget } from './widget.js';
