// What docks need of the kernel beyond the authoring API.
export { showOverPage } from '../drag/layer.js';
export { sheetFor } from '../element/sheets.js';
export { boxToViewport, spaceOf, viewportOf, zoomOf } from '../geometry/coordinates.js';
export { measureIn, NO_MAXIMUM } from '../geometry/geometry.js';
export { itemSizes } from '../geometry/size-hints.js';
export { setFlagsInPlace } from '../tree/reparent.js';
export { conceal, hideWindow, isShown } from '../tree/visibility.js';
export { moveWindowTo } from '../windows/windows.js';
