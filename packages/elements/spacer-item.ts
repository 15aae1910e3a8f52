import { QSpacerItem } from '../widgets/layouts/layout-item.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QSpacerItem);

declare global {
  interface HTMLElementTagNameMap {
    'qt-spacer-item': QSpacerItem;
  }
}
