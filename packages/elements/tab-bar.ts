import { defineElements } from '../kernel/element/define.js';
import { QTabBar } from '../widgets/containers/tab-bar.js';

defineElements(QTabBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tab-bar': QTabBar;
  }
}
