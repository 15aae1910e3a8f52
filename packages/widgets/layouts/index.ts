export { QBoxLayout, QHBoxLayout, QVBoxLayout } from './box-layout.js';
export { QFormLayout } from './form-layout.js';
export { QGridLayout } from './grid-layout.js';
