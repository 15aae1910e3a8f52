export * from './api.js';
// A page that loads dist/cutelit.js has no other way to Lit's tags.
export { css, html, nothing } from 'lit';
// The bases whose protected members are a contract.
export { QLayout, QWidget } from '../kernel/index.js';
export { QAbstractItemView } from '../widgets/item-views/abstract-item-view.js';
export { QAbstractScrollArea } from '../widgets/scrolling/abstract-scroll-area.js';
