import { defineElements } from '../kernel/element/define.js';
import { QScrollArea } from '../widgets/containers/scroll-area.js';

defineElements(QScrollArea);

declare global {
  interface HTMLElementTagNameMap {
    'qt-scroll-area': QScrollArea;
  }
}
