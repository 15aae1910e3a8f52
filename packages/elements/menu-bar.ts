import { QMenuBar } from '../widgets/menus/menu-bar.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QMenuBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-menu-bar': QMenuBar;
  }
}
