export { QMdiArea } from './mdi-area.js';
export { QMdiSubWindow } from './mdi-sub-window.js';
