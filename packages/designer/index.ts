export type { UiWarning } from './build.js';
export type { FormSource } from './read-form.js';
export { QUiElement } from './ui-element.js';
export { QUiLoader, type WidgetClass } from './ui-loader.js';
