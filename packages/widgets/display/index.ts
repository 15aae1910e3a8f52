export { QFrame } from './frame.js';
export { QLabel } from './label.js';
