import { QTreeWidget } from '../widgets/item-widgets/tree-widget.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QTreeWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tree-widget': QTreeWidget;
  }
}
