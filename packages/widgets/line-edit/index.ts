export { QLineEdit } from './line-edit.js';
export { QDoubleValidator, QIntValidator } from './number-validators.js';
export { QRegularExpressionValidator } from './regular-expression-validator.js';
export { QValidator } from './validator.js';
export type { Validation } from '../shared/validation.js';
