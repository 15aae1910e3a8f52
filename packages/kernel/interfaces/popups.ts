// What menus, combo boxes and completers need of the kernel beyond the authoring API.
export { focusQuietly } from '../focus/dom-focus.js';
export { QObjectElement } from '../element/object-element.js';
export { boxToViewport, viewportOf, zoomOf } from '../geometry/coordinates.js';
export { menuModule } from '../pointer/context-menu.js';
export { hideTip, showTip } from '../pointer/tool-tip.js';
export { type Anchor, anchorAt, boxOf, keepPlaced, positionBy, type Side } from '../windows/popup-placement.js';
export { isAppended, keepShortcutsUnder } from '../windows/windows.js';
