import { QScrollArea } from '../widgets/containers/scroll-area.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QScrollArea);

declare global {
  interface HTMLElementTagNameMap {
    'qt-scroll-area': QScrollArea;
  }
}
