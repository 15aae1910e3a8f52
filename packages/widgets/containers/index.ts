export { QGroupBox } from './group-box.js';
export { QScrollArea } from './scroll-area.js';
export { QSplitterHandle } from './splitter-handle.js';
export { QSplitter } from './splitter.js';
export { QStackedLayout } from './stacked-layout.js';
export { QStackedWidget } from './stacked-widget.js';
export { QTabBar } from './tab-bar.js';
export { QTabWidget } from './tab-widget.js';
