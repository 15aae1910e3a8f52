import { defineElements } from '../kernel/element/define.js';
import { QStatusBar } from '../widgets/main-window/status-bar.js';

defineElements(QStatusBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-status-bar': QStatusBar;
  }
}
