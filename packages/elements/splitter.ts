import { QSplitter } from '../widgets/containers/splitter.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QSplitter);

declare global {
  interface HTMLElementTagNameMap {
    'qt-splitter': QSplitter;
  }
}
