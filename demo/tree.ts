import {
  ArrayModel,
  QAbstractItemView,
  QAction,
  QHBoxLayout,
  QLabel,
  QLineEdit,
  QMainWindow,
  type QModelIndex,
  QSortFilterProxyModel,
  Qt,
  QTimer,
  QTreeView,
  QVBoxLayout,
  QWidget,
} from 'cutelit';
import { addKeyboardMenu } from './keyboard-menu.js';
import './site.js';
import { type Entry, warehouses } from './tree-data.js';
import './tree.scss';

const { DisplayRole, TextAlignmentRole } = Qt.ItemDataRole;
const RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter;

const stock = new ArrayModel<Entry>(warehouses(), {
  editable: true,
  columns: [
    { key: 'name', title: 'Name' },
    { key: 'count', title: 'In stock', data: (_, role) => (role === TextAlignmentRole ? RIGHT : undefined) },
    {
      key: 'price',
      title: 'Price',
      data: ({ price }, role) =>
        role === DisplayRole ? price?.toFixed(2) : role === TextAlignmentRole ? RIGHT : undefined,
    },
    { key: 'supplier', title: 'Supplier' },
  ],
});

const shown = new QSortFilterProxyModel();
shown.setSourceModel(stock);
shown.sortRole = Qt.ItemDataRole.EditRole;
shown.recursiveFilteringEnabled = true;
shown.filterCaseSensitivity = Qt.CaseSensitivity.CaseInsensitive;

const tree = new QTreeView();
tree.accessibleName = 'Stock';
tree.selectionMode = QAbstractItemView.SelectionMode.ExtendedSelection;
tree.alternatingRowColors = true;
tree.setModel(shown);
tree.setColumnWidth(0, 360);
tree.header().setSortIndicator(-1, Qt.SortOrder.AscendingOrder);
tree.header().sortIndicatorClearable = true;
tree.sortingEnabled = true;
tree.expand(shown.index(0, 0));
tree.expand(shown.index(0, 0, shown.index(0, 0)));

const filter = new QLineEdit();
filter.placeholderText = 'Such as “brass gear”';
filter.clearButtonEnabled = true;
const label = new QLabel('F&ilter:');
label.setBuddy(filter);

const central = new QWidget();
const bar = new QHBoxLayout();
const column = new QVBoxLayout(central);
bar.addWidget(label);
bar.addWidget(filter);
column.addLayout(bar);
column.addWidget(tree);

const window = new QMainWindow();
window.setCentralWidget(central);
window.statusBar().showMessage('1,000,000 articles in 1,000 aisles of 20 warehouses');
document.querySelector('#stage')!.append(window);

function timed(what: string, work: () => void): void {
  const start = performance.now();
  work();
  window.statusBar().showMessage(`${what} took ${Math.round(performance.now() - start)} ms`);
}

// Filtering waits for a pause in the typing.
const pause = new QTimer(window);
pause.singleShot = true;
filter.textChanged.connect(() => pause.start(250));
filter.returnPressed.connect(() => tree.setFocus());
pause.timeout.connect(() =>
  timed('Filtering', () => {
    shown.setFilterFixedString(filter.text);
    if (filter.text) tree.expandToDepth(1);
  }),
);

function command(menu: QWidget, name: string, text: string, keys: string, run: () => unknown): void {
  const action = new QAction(text, window);
  action.objectName = name;
  action.setShortcut(keys);
  action.triggered.connect(run);
  menu.addAction(action);
}

const [edit, view] = ['&Edit', '&View'].map((title) => window.menuBar().addMenu(title));
const name = (): QModelIndex => tree.currentIndex().siblingAtColumn(0);
command(edit, 'rename', '&Rename', 'Ctrl+E', () => tree.edit(name()));
command(edit, 'remove', 'Re&move Row', 'Del', () => name().isValid() && shown.removeRow(name().row(), name().parent()));
command(edit, 'filter', '&Filter', 'Ctrl+F', () => filter.setFocus(Qt.FocusReason.ShortcutFocusReason));
command(view, 'expandAll', '&Expand All', 'Ctrl+K, Ctrl+E', () => timed('Expanding', () => tree.expandToDepth(1)));
command(view, 'collapseAll', '&Collapse All', 'Ctrl+K, Ctrl+C', () => timed('Collapsing', () => tree.collapseAll()));
command(view, 'fitColumn', '&Fit Names', 'Ctrl+K, Ctrl+F', () => tree.resizeColumnToContents(0));
addKeyboardMenu(window, 'cutelit.tree.keymap');
