import { QMenu } from '../widgets/menus/menu.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QMenu);

declare global {
  interface HTMLElementTagNameMap {
    'qt-menu': QMenu;
  }
}
