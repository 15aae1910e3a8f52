/* global gc */
import {
  ArrayModel,
  make,
  ModelWidget,
  QAbstractTableModel,
  QFormLayout,
  QLabel,
  QLineEdit,
  QListView,
  QListWidget,
  QRegularExpressionValidator,
  QSortFilterProxyModel,
  QTableView,
  QTableWidget,
  QTableWidgetItem,
  QTreeView,
  QTreeWidget,
  QTreeWidgetItem,
  QVBoxLayout,
  QWidget,
  state,
  widget,
} from 'cutelit';
import { now, painted } from './common.js';

export { painted };

function show(element) {
  element.style.cssText = 'width:800px;height:500px';
  document.body.replaceChildren(element);
  return element;
}

const listOf = (length, item) => Array.from({ length }, (_, at) => item(at));
const scattered = (at, count) => `Row ${(at * 7919) % count}`;
const repeat = (count, step) => () => {
  for (let at = 0; at < count; at++) step(at);
};

function table(rows) {
  return show(Object.assign(new QTableWidget(), { columnCount: 2, rowCount: rows }));
}

function selectedTree(count) {
  const group = (at) => ({
    title: scattered(at * 100, count),
    children: listOf(99, (row) => ({ title: scattered(at * 100 + row + 1, count) })),
  });
  const proxy = new QSortFilterProxyModel();
  proxy.recursiveFilteringEnabled = true;
  proxy.setSourceModel(new ArrayModel(listOf(count / 100, group)));
  const tree = show(new QTreeView());
  tree.selectionMode = QTreeView.SelectionMode.ExtendedSelection;
  tree.setModel(proxy);
  tree.expandAll();
  tree.selectAll();
  return proxy;
}

/** Each prepares a loop for a scale of 1 or 10, and returns it. */
const loops = {
  addAndExpand(scale) {
    const tree = show(new QTreeWidget());
    return repeat(1000 * scale, () => {
      const item = new QTreeWidgetItem(tree, ['Group']);
      new QTreeWidgetItem(item, ['Child']);
      item.setExpanded(true);
    });
  },
  addAfterExpandAll(scale) {
    const tree = show(new QTreeWidget());
    new QTreeWidgetItem(new QTreeWidgetItem(tree, ['Group']), ['Child']);
    tree.expandAll();
    return repeat(1000 * scale, () => new QTreeWidgetItem(tree, ['Item']));
  },
  appendAndSize(scale) {
    const view = table(0);
    return repeat(1000 * scale, (row) => (view.insertRow(row), view.setRowHeight(row, 40)));
  },
  prependAndSize(scale) {
    const view = table(0);
    return repeat(1000 * scale, () => (view.insertRow(0), view.setRowHeight(0, 40)));
  },
  takeFirstItem(scale) {
    const list = show(new QListWidget());
    list.addItems(listOf(100 * scale, String));
    list.currentRow = 0;
    return repeat(100 * scale, () => list.takeItem(0));
  },
  removeFirstRow(scale) {
    const view = table(100 * scale);
    view.setCurrentCell(0, 0);
    return repeat(100 * scale, () => view.removeRow(0));
  },
  addAndScroll(scale) {
    const list = show(new QListWidget());
    return repeat(100 * scale, (at) => (list.addItem(`Line ${at}`), list.scrollToBottom()));
  },
  takeFirstWidget(scale) {
    const layout = new QVBoxLayout(show(new QWidget()));
    repeat(300 * scale, () => layout.addWidget(new QLabel('Text')))();
    return repeat(300 * scale, () => layout.takeAt(0).widget().hide());
  },
  removeFirstFormRow(scale) {
    const form = new QFormLayout(show(new QWidget()));
    repeat(100 * scale, () => form.addRow('Name', new QLineEdit()))();
    return repeat(100 * scale, () => form.removeRow(0));
  },
  fillSortedTable(scale) {
    const count = 300 * scale;
    const view = table(count);
    view.sortingEnabled = true;
    return repeat(count, (row) => view.setItem(row, 0, new QTableWidgetItem(scattered(row, count))));
  },
  sortSelectedTree(scale) {
    const proxy = selectedTree(100_000 * scale);
    return () => proxy.sort(0, 1);
  },
  filterSelectedTree(scale) {
    const proxy = selectedTree(100_000 * scale);
    return () => proxy.setFilterFixedString('77');
  },
  changeUnderSum(scale) {
    class Sum extends QWidget {
      rows = state(listOf(3000 * scale, () => ({ value: 0 })));
      total = make(QLabel, { bind: () => `${this.rows.reduce((sum, row) => sum + row.value, 0)}` });
    }
    const { rows } = show(new (widget(Sum))());
    return () => rows.forEach((row) => row.value++);
  },
  typeBesideRows(scale) {
    class Form extends ModelWidget {
      name = make(QLineEdit);
      unsaved = make(QLabel, { bind: '{isDirty()}' });
    }
    const model = { name: '', rows: listOf(10_000 * scale, (value) => ({ value })) };
    const form = show(new (widget(Form))({ model }));
    return repeat(10, () => form.name.insert('a'));
  },
  validateRepeats(scale) {
    const validator = new QRegularExpressionValidator('([A-Za-z]+ ?)*');
    return repeat(10, () => validator.validate(`${'a'.repeat(28 * scale)}1`));
  },
};

/** The milliseconds of a loop, with the renders and the layout that follow it. */
export async function time(name, scale) {
  const loop = loops[name](scale);
  await painted();
  gc();
  await painted();
  const start = now();
  loop();
  await null;
  document.body.firstChild.repaint();
  document.body.getBoundingClientRect();
  const took = now() - start;
  show(new QWidget());
  await painted();
  return took;
}

class Empty extends QAbstractTableModel {
  rowCount(parent) {
    return parent?.isValid() ? 0 : 10_000_000;
  }

  columnCount() {
    return 3;
  }

  data() {}
}

let longest = 0;
new PerformanceObserver((tasks) => {
  for (const { duration } of tasks.getEntries()) longest = Math.max(longest, duration);
}).observe({ type: 'longtask' });

export async function showTenMillion(name) {
  const view = show(new { QListView, QTableView, QTreeView }[name]());
  view.selectionMode = QTreeView.SelectionMode.ExtendedSelection;
  view.setModel(new Empty());
  gc();
  await painted();
  await longestTask();
  longest = 0;
}

/** 0 if no task has taken 50 ms, which is the least that the browser reports. */
export async function longestTask() {
  await new Promise((resolve) => setTimeout(resolve, 100));
  return longest;
}
