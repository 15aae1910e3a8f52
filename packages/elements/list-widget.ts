import { defineElements } from '../kernel/element/define.js';
import { QListWidget } from '../widgets/item-widgets/list-widget.js';

defineElements(QListWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-list-widget': QListWidget;
  }
}
