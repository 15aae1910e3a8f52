export { QAbstractSpinBox } from './abstract-spin-box.js';
export { QDial } from './dial.js';
export { QDoubleSpinBox } from './double-spin-box.js';
export { QProgressBar } from './progress-bar.js';
export { QSlider } from './slider.js';
export { QSpinBox } from './spin-box.js';
export { QDateEdit, QDateTimeEdit, QTimeEdit } from './date-time-edit.js';
