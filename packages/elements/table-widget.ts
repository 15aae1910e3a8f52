import { defineElements } from '../kernel/element/define.js';
import { QTableWidget } from '../widgets/item-widgets/table-widget.js';

defineElements(QTableWidget);

declare global {
  interface HTMLElementTagNameMap {
    'qt-table-widget': QTableWidget;
  }
}
