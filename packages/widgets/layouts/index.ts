export { QBoxLayout, QHBoxLayout, QVBoxLayout } from './box-layout.js';
export { QLayoutItem, QSpacerItem } from './layout-item.js';
export { QLayout } from './layout.js';
