import { defineElements } from '../kernel/element/define.js';
import { QToolBar } from '../widgets/main-window/tool-bar.js';

defineElements(QToolBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tool-bar': QToolBar;
  }
}
