export { QAbstractButton } from './abstract-button.js';
export { QButtonGroup } from './button-group.js';
export { QCheckBox } from './check-box.js';
export { QCommandLinkButton } from './command-link-button.js';
export { QPushButton } from './push-button.js';
export { QRadioButton } from './radio-button.js';
export { QToolButton } from './tool-button.js';
