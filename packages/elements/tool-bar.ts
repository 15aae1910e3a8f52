import { QToolBar } from '../widgets/main-window/tool-bar.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QToolBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tool-bar': QToolBar;
  }
}
