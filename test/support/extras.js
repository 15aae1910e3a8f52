// What can be added to a widget that its tag alone does not bring: each is a pair of a class and what to do to it.
import {
  QAbstractButton,
  QAbstractSpinBox,
  QLineEdit,
  QListView,
  QLocale,
  QStyle,
  QTabBar,
  QTableView,
  QToolButton,
  QTreeView,
  QWidget,
} from 'cutelit';
import 'cutelit/elements';

const SHEET = `* { border: 1px solid gray; padding: 1px } QScrollBar::handle, QSlider::handle { background: teal }
  QTabBar::tab:selected, QTreeView::branch:open, QAbstractItemView::item:hover { background: silver }`;

const rows = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `row ${id}`, children: [] })).reverse();

function showItems(view, count) {
  // The item widgets, and the views of other widgets' models, take no array.
  if (![QListView, QTableView, QTreeView].includes(view.constructor)) return;
  const columns = [
    { key: 'id', pinned: 'start' },
    { key: 'name', editable: true, validate: (name) => !name && 'Empty' },
  ];
  Object.assign(view, { itemKey: 'id', columns, items: rows(count), rangeClipboard: true });
}

const EXTRAS = [
  [QWidget, (widget) => (widget.styleSheet = widget.styleSheet ? '' : SHEET)],
  [QAbstractSpinBox, (box) => box.setLocale(new QLocale('de_DE'))],
  [QAbstractButton, (button) => (button.icon = QStyle.standardIcon(QStyle.StandardPixmap.SP_DriveHDIcon))],
  [QLineEdit, (edit) => edit.addAction('edit-find', QLineEdit.ActionPosition.TrailingPosition)],
  [QLineEdit, (edit) => Object.assign(edit, { required: true, text: '' })],
  [QTabBar, (bar) => bar.setTabButton(0, QTabBar.ButtonPosition.LeftSide, new QToolButton())],
  ...[QListView, QTableView, QTreeView].flatMap((type) =>
    [3, 40].map((count) => [type, (view) => showItems(view, count)]),
  ),
];

export const extrasFor = (widget) => EXTRAS.filter(([type]) => widget instanceof type).map(([, add]) => add);
