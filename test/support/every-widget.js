// One of each widget that has a tag, with enough content to be worked.
import * as cutelit from 'cutelit';
import 'cutelit/elements';

const { QLineEdit, QStandardItem, QStandardItemModel, QTreeWidgetItem, QWidget } = cutelit;
const WORDS = ['alpha', 'beta', 'gamma'];

export const widgetClasses = Object.entries(cutelit).filter(([name, type]) => {
  const tag = type.prototype instanceof QWidget || type === QWidget ? customElements.getName(type) : null;
  return tag && !/-\d+$/.test(tag) && name.startsWith('Q');
});

function treeModel(parent) {
  const model = new QStandardItemModel(parent);
  for (const word of WORDS) {
    const row = [new QStandardItem(word), new QStandardItem('x')];
    row[0].appendRow([new QStandardItem('child'), new QStandardItem('y')]);
    row[0].setCheckable(true);
    model.appendRow(row);
  }
  return model;
}

function boxScene() {
  const scene = new cutelit.QGraphicsScene(0, 0, 900, 900);
  const { ItemIsFocusable, ItemIsMovable, ItemIsSelectable } = cutelit.QGraphicsItem.GraphicsItemFlag;
  for (let index = 0; index < 81; index++) {
    const box = scene.addRect(100 * (index % 9), 100 * Math.floor(index / 9), 60, 60);
    box.setFlags(ItemIsFocusable | ItemIsMovable | ItemIsSelectable);
  }
  return scene;
}

/** The first that fits a widget fills it. */
const FILLERS = {
  QTreeWidget: (tree) => WORDS.forEach((word) => new QTreeWidgetItem(new QTreeWidgetItem(tree, [word]), ['child'])),
  QTableWidget: (table) => Object.assign(table, { rowCount: 3, columnCount: 2 }),
  QListWidget: (list) => list.addItems(WORDS),
  QFontComboBox: () => {},
  QUndoView(view) {
    view.setStack(new cutelit.QUndoStack(view));
    for (const word of WORDS) view.stack().push(new cutelit.QUndoCommand(word));
  },
  QComboBox: (box) => box.addItems(WORDS),
  QAbstractItemView: (view) => view.setModel(treeModel(view)),
  QAbstractButton: (button) => button.setText('&Go'),
  QLabel: (label) => label.setText('Label'),
  QLineEdit: (edit) => edit.setText('one two'),
  QPlainTextEdit: (edit) => edit.setPlainText('one two\nthree'),
  QTextEdit: (edit) => edit.setHtml('<p>one <a href="#two">two</a></p><p>three</p>'),
  QTabWidget: (tabs) => WORDS.forEach((word) => tabs.addTab(new QLineEdit(), word)),
  QTabBar: (bar) => WORDS.forEach((word) => bar.addTab(word)),
  QStackedWidget: (stack) => WORDS.forEach(() => stack.addWidget(new QLineEdit())),
  QToolBox: (box) => WORDS.forEach((word) => box.addItem(new QLineEdit(), word)),
  QMdiArea: (area) => WORDS.forEach(() => area.addSubWindow(new QLineEdit()).show()),
  QSplitter: (splitter) => WORDS.forEach(() => splitter.addWidget(new QLineEdit())),
  QScrollArea: (area) => area.setWidget(Object.assign(new QLineEdit(), { minimumWidth: 900, minimumHeight: 900 })),
  QGraphicsView: (view) => view.setScene(boxScene()),
  QGroupBox: (box) => Object.assign(box, { title: '&Box', checkable: true }),
  QMenuBar: (bar) => WORDS.forEach((word) => bar.addMenu(`&${word}`).addAction('&Item')),
  QMenu: (menu) => WORDS.forEach((word, index) => (index ? menu.addMenu(`&${word}`) : menu).addAction('&Item')),
  QToolBar: (bar) => WORDS.forEach((word) => bar.addAction(word)),
  QMainWindow: (window) => window.setCentralWidget(new QLineEdit()),
  QDialogButtonBox: (box) => box.setStandardButtons('Ok|Cancel'),
  QMessageBox: (box) => box.setStandardButtons('Ok|Cancel'),
};

export function makeWidget(type) {
  const widget = type === cutelit.QHeaderView ? new type(cutelit.Qt.Orientation.Horizontal) : new type();
  Object.entries(FILLERS).find(([name]) => widget.inherits(name))?.[1](widget);
  return widget;
}

/** Whether a new widget is a window or a popup by nature, rather than something to put into one. */
export const floatsAlways = (widget) =>
  !!(widget.windowFlags() & cutelit.Qt.WindowType.Window) && !widget.inherits('QMainWindow');
