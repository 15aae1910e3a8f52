// The items of combo boxes and item widgets, and their headers.
import { flags } from '../core/members.js';
import * as Qt from '../core/qt.js';
import type { QWidget } from '../kernel/widget.js';
import { QPersistentModelIndex } from '../models/index.js';
import * as widgets from '../widgets/index.js';
import type { Build } from './build.js';
import { setDeclared } from './properties.js';
import { noteText } from './retranslate.js';
import { readValue } from './values.js';
import { children, type XmlElement } from '../util/xml.js';

interface ItemData {
  get(role: number, column: number): unknown;
  set(role: number, value: unknown, column: number): unknown;
}

const ROLES = new Map<string | undefined, number>([
  ['text', Qt.ItemDataRole.DisplayRole],
  ['icon', Qt.ItemDataRole.DecorationRole],
  ['toolTip', Qt.ItemDataRole.ToolTipRole],
  ['statusTip', Qt.ItemDataRole.StatusTipRole],
  ['whatsThis', Qt.ItemDataRole.WhatsThisRole],
  ['font', Qt.ItemDataRole.FontRole],
  ['textAlignment', Qt.ItemDataRole.TextAlignmentRole],
  ['background', Qt.ItemDataRole.BackgroundRole],
  ['foreground', Qt.ItemDataRole.ForegroundRole],
  ['checkState', Qt.ItemDataRole.CheckStateRole],
]);
const ENUMS = new Map<string | undefined, Record<string, number>>([
  ['textAlignment', Qt.AlignmentFlag],
  ['checkState', Qt.CheckState],
  ['flags', Qt.ItemFlag],
]);

/** In a tree each `text` starts the next column. */
function fill(element: XmlElement, build: Build, data: ItemData, item?: { setFlags(flags: number): void }): void {
  let column = -1;
  for (const property of children(element, 'property')) {
    const { name } = property.attributes;
    if (name === 'text') column++;
    build.attempt(property, '', () => {
      let value = readValue(property, build);
      if (ENUMS.has(name)) value = flags(ENUMS.get(name)!).convert(value as number);
      if (name === 'flags' && item) item.setFlags(value as number);
      else if (ROLES.has(name)) {
        const [role, at] = [ROLES.get(name)!, Math.max(column, 0)];
        data.set(role, value, at);
        noteText(property, build, { get: () => data.get(role, at), set: (text) => data.set(role, text, at) });
      } else throw new Error(`An item has no property ${name}.`);
    });
  }
}

function filled<T extends widgets.QListWidgetItem | widgets.QTableWidgetItem>(
  item: T,
  from: XmlElement,
  build: Build,
): T {
  fill(from, build, { get: (role) => item.data(role), set: (role, value) => item.setData(role, value) }, item);
  return item;
}

function treeData(item: widgets.QTreeWidgetItem, fixedColumn?: number): ItemData {
  return {
    get: (role, column) => item.data(fixedColumn ?? column, role),
    set: (role, value, column) => item.setData(fixedColumn ?? column, role, value),
  };
}

/** Adds an item, and follows it when others come and go. */
function comboData(box: widgets.QComboBox): ItemData {
  box.addItem('');
  const index = new QPersistentModelIndex(box.model().index(box.count - 1, box.modelColumn));
  const isThere = (): boolean => index.isValid() && index.model() === box.model();
  return {
    get: (role) => (isThere() ? box.itemData(index.row(), role) : undefined),
    set(role, value) {
      const typed = box.editable && box.currentText !== box.itemText(box.currentIndex) ? box.currentText : undefined;
      box.setItemData(index.row(), value, role);
      if (typed !== undefined && typed !== box.currentText) box.setEditText(typed);
    },
  };
}

function treeItem(element: XmlElement, build: Build): widgets.QTreeWidgetItem {
  const item = new widgets.QTreeWidgetItem();
  fill(element, build, treeData(item), item);
  for (const each of children(element, 'item')) item.addChild(treeItem(each, build));
  return item;
}

function fillTable(table: widgets.QTableWidget, element: XmlElement, build: Build): void {
  const [columns, rows] = [children(element, 'column'), children(element, 'row')];
  const item = (from: XmlElement): widgets.QTableWidgetItem => filled(new widgets.QTableWidgetItem(), from, build);
  if (columns.length) table.setColumnCount(columns.length);
  if (rows.length) table.setRowCount(rows.length);
  columns.forEach((each, index) => each.children.length && table.setHorizontalHeaderItem(index, item(each)));
  rows.forEach((each, index) => each.children.length && table.setVerticalHeaderItem(index, item(each)));
  for (const each of children(element, 'item'))
    table.setItem(Number(each.attributes.row), Number(each.attributes.column), item(each));
}

export function buildItems(widget: QWidget, element: XmlElement, build: Build): void {
  const [items, columns] = [children(element, 'item'), children(element, 'column')];
  if (!items.length && !columns.length && !children(element, 'row').length) return;
  if (widget instanceof widgets.QComboBox) {
    for (const each of items) fill(each, build, comboData(widget));
  } else if (widget instanceof widgets.QListWidget) {
    for (const each of items) widget.addItem(filled(new widgets.QListWidgetItem(), each, build));
  } else if (widget instanceof widgets.QTreeWidget) {
    if (columns.length) widget.setColumnCount(columns.length);
    columns.forEach((each, index) => fill(each, build, treeData(widget.headerItem(), index)));
    for (const each of items) widget.addTopLevelItem(treeItem(each, build));
  } else if (widget instanceof widgets.QTableWidget) fillTable(widget, element, build);
  else throw new Error('It cannot hold items, so they are left out.');
}

/** Attributes such as `horizontalHeaderVisible` are properties of a view's header. */
export function configureHeaders(view: QWidget, element: XmlElement, build: Build): void {
  for (const attribute of children(element, 'attribute')) {
    const [, getter, first, rest] =
      /^(header|horizontalHeader|verticalHeader)(.)(.*)/.exec(attribute.attributes.name!) ?? [];
    if (!getter) continue;
    build.attempt(attribute, view.objectName, () => {
      const header = (view as unknown as Record<string, (() => QWidget) | undefined>)[getter]?.();
      if (!header) throw new Error(`It has no ${getter}.`);
      setDeclared(header, first.toLowerCase() + rest, readValue(attribute, build));
    });
  }
}
