import { defineElements } from '../kernel/element/define.js';
import { QMainWindow } from '../widgets/main-window/main-window.js';

defineElements(QMainWindow);

declare global {
  interface HTMLElementTagNameMap {
    'qt-main-window': QMainWindow;
  }
}
