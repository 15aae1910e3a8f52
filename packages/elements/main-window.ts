import { QMainWindow } from '../widgets/main-window/main-window.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QMainWindow);

declare global {
  interface HTMLElementTagNameMap {
    'qt-main-window': QMainWindow;
  }
}
