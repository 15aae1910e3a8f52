import { QListWidget } from '../widgets/item-widgets/list-widget.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QListWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-list-widget': QListWidget;
  }
}
