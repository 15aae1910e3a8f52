// The entry of dist/cutelit.js: every runtime layer, with every tag registered.
import './elements/index.js';

export * from './index.js';
