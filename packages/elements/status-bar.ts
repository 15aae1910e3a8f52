import { QStatusBar } from '../widgets/main-window/status-bar.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QStatusBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-status-bar': QStatusBar;
  }
}
