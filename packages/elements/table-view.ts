import { defineElements } from '../kernel/element/define.js';
import { QTableView } from '../widgets/item-views/table-view.js';

defineElements(QTableView);

declare global {
  interface HTMLElementTagNameMap {
    'qt-table-view': QTableView;
  }
}
