import { defineElements } from '../kernel/element/define.js';
import { QListView } from '../widgets/item-views/list-view.js';

defineElements(QListView);

declare global {
  interface HTMLElementTagNameMap {
    'qt-list-view': QListView;
  }
}
