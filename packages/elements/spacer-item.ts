import { defineElements } from '../kernel/element/define.js';
import { QSpacerItem } from '../kernel/layout/layout-item.js';

defineElements(QSpacerItem);

declare global {
  interface HTMLElementTagNameMap {
    'qt-spacer-item': QSpacerItem;
  }
}
