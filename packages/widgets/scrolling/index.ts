export { QAbstractScrollArea } from './abstract-scroll-area.js';
export { QAbstractSlider } from './abstract-slider.js';
export { QScrollBar } from './scroll-bar.js';
