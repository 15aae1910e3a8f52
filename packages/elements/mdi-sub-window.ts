import { defineElements } from '../kernel/element/define.js';
import { QMdiSubWindow } from '../widgets/mdi/mdi-sub-window.js';

defineElements(QMdiSubWindow);

declare global {
  interface HTMLElementTagNameMap {
    'qt-mdi-sub-window': QMdiSubWindow;
  }
}
