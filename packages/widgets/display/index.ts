export { QFrame } from './frame.js';
export { QLabel } from './label.js';
export { QRubberBand } from './rubber-band.js';
export { QLCDNumber } from './lcd-number.js';
