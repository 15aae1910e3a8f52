import { QListView } from '../widgets/item-views/list-view.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QListView);

declare global {
  interface HTMLElementTagNameMap {
    'qt-list-view': QListView;
  }
}
