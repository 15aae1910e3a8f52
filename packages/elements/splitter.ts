import { defineElements } from '../kernel/element/define.js';
import { QSplitter } from '../widgets/containers/splitter.js';

defineElements(QSplitter);

declare global {
  interface HTMLElementTagNameMap {
    'qt-splitter': QSplitter;
  }
}
