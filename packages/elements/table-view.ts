import { QTableView } from '../widgets/item-views/table-view.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QTableView);

declare global {
  interface HTMLElementTagNameMap {
    'qt-table-view': QTableView;
  }
}
