import {
  QAbstractItemView,
  QAction,
  QHBoxLayout,
  QKeySequence,
  QLabel,
  QLineEdit,
  QMainWindow,
  type QModelIndex,
  Qt,
  QTimer,
  QTreeView,
  QVBoxLayout,
  QWidget,
} from 'cutelit';
import { addKeyboardMenu } from './keyboard-menu.js';
import './site.js';
import { Stock, StockFilter } from './tree-stock.js';
import './tree.scss';

const stock = new Stock();
const shown = new StockFilter(stock);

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
filter.placeholderText = 'Such as “brass gear”, “Bergen” or “Okuda”';
filter.clearButtonEnabled = true;
const label = new QLabel('F&ilter:');
label.setBuddy(filter);
const outcome = Object.assign(new QLabel(), { id: 'outcome', role: 'status' });
const total = Object.assign(new QLabel(), { id: 'total' });

const central = new QWidget();
const bar = new QHBoxLayout();
const column = new QVBoxLayout(central);
bar.addWidget(label);
bar.addWidget(filter, 1);
bar.addWidget(outcome);
column.addLayout(bar);
column.addWidget(tree);

const window = new QMainWindow();
window.setCentralWidget(central);
window.statusBar().addPermanentWidget(total);
document.querySelector('#stage')!.append(window);

function timed(what: string, work: () => void): void {
  const start = performance.now();
  work();
  window.statusBar().showMessage(`${what} took ${Math.round(performance.now() - start)} ms`);
}

function showCounts(): void {
  total.text = stock.summary();
  outcome.text = filter.text && !shown.rowCount() ? 'No matches' : '';
}
stock.history.indexChanged.connect(showCounts);
showCounts();

function applyFilter(): void {
  pause.stop();
  timed('Filtering', () => {
    shown.search(filter.text);
    if (filter.text) tree.expandToDepth(1);
  });
  showCounts();
}

// Filtering waits for a pause in the typing, or for Return.
const pause = new QTimer(window);
pause.singleShot = true;
pause.timeout.connect(applyFilter);
filter.textChanged.connect(() => pause.start(250));
filter.returnPressed.connect(() => {
  if (pause.active) applyFilter();
  if (shown.rowCount()) tree.setFocus();
});

function removeSelected(): void {
  const selection = tree.selectionModel()!;
  const rows: QModelIndex[] = [];
  for (const range of selection.selection()) {
    // What is in a selected group goes with it.
    const parent = range.parent();
    if (parent.isValid() && selection.isSelected(parent)) continue;
    for (let row = range.top(); row <= range.bottom(); row++) rows.push(shown.mapToSource(shown.index(row, 0, parent)));
  }
  stock.removeEntries(rows, (first) => tree.setCurrentIndex(shown.mapFromSource(first)));
}

function command(menu: QWidget, name: string, text: string, keys: string, run: () => unknown): void {
  const action = new QAction(text, window);
  action.objectName = name;
  action.setShortcut(keys);
  action.triggered.connect(run);
  menu.addAction(action);
}

const [edit, view] = ['&Edit', '&View'].map((title) => window.menuBar().addMenu(title));
const [undo, redo] = [stock.history.createUndoAction(window), stock.history.createRedoAction(window)];
undo.objectName = 'undo';
undo.setShortcuts(QKeySequence.StandardKey.Undo);
redo.objectName = 'redo';
redo.setShortcuts(QKeySequence.StandardKey.Redo);
edit.addActions([undo, redo]);
edit.addSeparator();
const name = (): QModelIndex => tree.currentIndex().siblingAtColumn(0);
command(edit, 'rename', '&Rename', 'Ctrl+E', () => tree.edit(name()));
command(edit, 'remove', 'Re&move Selected Rows', 'Del', removeSelected);
command(edit, 'filter', '&Filter', 'Ctrl+F', () => filter.setFocus(Qt.FocusReason.ShortcutFocusReason));
command(view, 'expandAll', '&Expand All', 'Ctrl+K, Ctrl+E', () => timed('Expanding', () => tree.expandToDepth(1)));
command(view, 'collapseAll', '&Collapse All', 'Ctrl+K, Ctrl+C', () => timed('Collapsing', () => tree.collapseAll()));
command(view, 'fitColumn', '&Fit Names', 'Ctrl+K, Ctrl+F', () => tree.resizeColumnToContents(0));
addKeyboardMenu(window, 'cutelit.tree.keymap');
