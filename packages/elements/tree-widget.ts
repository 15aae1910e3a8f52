import { defineElements } from '../kernel/element/define.js';
import { QTreeWidget } from '../widgets/item-widgets/tree-widget.js';

defineElements(QTreeWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tree-widget': QTreeWidget;
  }
}
