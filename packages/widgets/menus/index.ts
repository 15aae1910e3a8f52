export { QActionElement } from './action-element.js';
export { QMenuBar } from './menu-bar.js';
export { QMenu } from './menu.js';
export { QWhatsThis } from './whats-this.js';
export { QWidgetAction } from './widget-action.js';
