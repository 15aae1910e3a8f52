import { defineElements } from '../kernel/element/define.js';
import { QMenu } from '../widgets/menus/menu.js';

defineElements(QMenu);

declare global {
  interface HTMLElementTagNameMap {
    'qt-menu': QMenu;
  }
}
