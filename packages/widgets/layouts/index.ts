export { QBoxLayout, QHBoxLayout, QVBoxLayout } from './box-layout.js';
export { QFormLayout } from './form-layout.js';
export { QGridLayout } from './grid-layout.js';
export { QLayoutItem, QSpacerItem } from './layout-item.js';
export { QLayout } from './layout.js';
export { QMargins } from './margins.js';
