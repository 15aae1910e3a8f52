import { defineElements } from '../kernel/element/define.js';
import { QMdiArea } from '../widgets/mdi/mdi-area.js';

defineElements(QMdiArea);

declare global {
  interface HTMLElementTagNameMap {
    'qt-mdi-area': QMdiArea;
  }
}
