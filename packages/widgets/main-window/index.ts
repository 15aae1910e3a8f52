export { QDockWidget } from './dock-widget.js';
export { QMainWindow } from './main-window.js';
export { QStatusBar } from './status-bar.js';
export { QToolBar } from './tool-bar.js';
