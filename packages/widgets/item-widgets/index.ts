export { QComboBox } from './combo-box.js';
export { QCompleter } from './completer.js';
export { QListWidgetItem } from './list-widget-item.js';
export { QListWidget } from './list-widget.js';
export { QTableWidgetItem, QTableWidgetSelectionRange } from './table-widget-item.js';
export { QTableWidget } from './table-widget.js';
export { QTreeWidgetItem } from './tree-widget-item.js';
export { QTreeWidget } from './tree-widget.js';
export { QFontComboBox } from './font-combo-box.js';
