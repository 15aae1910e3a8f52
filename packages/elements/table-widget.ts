import { QTableWidget } from '../widgets/item-widgets/table-widget.js';
import { defineElements } from '../widgets/kernel/define.js';

defineElements(QTableWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-table-widget': QTableWidget;
  }
}
