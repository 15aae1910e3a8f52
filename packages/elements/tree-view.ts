import { QTreeView } from '../widgets/item-views/tree-view.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QTreeView);

declare global {
  interface HTMLElementTagNameMap {
    'qt-tree-view': QTreeView;
  }
}
