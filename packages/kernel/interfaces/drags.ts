// What a view needs to draw and follow a drag of its items.
export { setDragLabel } from '../drag/drag.js';
export { showOverPage } from '../drag/layer.js';
export { repeatDragMove } from '../drag/router.js';
