import { defineElements } from '../kernel/element/define.js';
import { QTreeView } from '../widgets/item-views/tree-view.js';

defineElements(QTreeView);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tree-view': QTreeView;
  }
}
