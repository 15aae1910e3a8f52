import { QTabBar } from '../widgets/containers/tab-bar.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QTabBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tab-bar': QTabBar;
  }
}
