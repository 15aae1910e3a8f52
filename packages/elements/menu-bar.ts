import { defineElements } from '../kernel/element/define.js';
import { QMenuBar } from '../widgets/menus/menu-bar.js';

defineElements(QMenuBar);

declare global {
  interface HTMLElementTagNameMap {
    'qt-menu-bar': QMenuBar;
  }
}
