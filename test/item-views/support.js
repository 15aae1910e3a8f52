import { QAbstractTableModel, QModelIndex, QStandardItem, QStandardItemModel, Qt } from 'cutelit';
import { sleep } from '../support/input.js';
import { embed } from '../support/page.js';

/** Lets scrolling and painting settle. */
export async function frames() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  await sleep();
}

export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 200) throw new Error(`Never came true: ${condition}`);
    await frames();
  }
}

export async function shown(Type, model, properties = {}) {
  const view = Object.assign(new Type(), { accessibleName: 'Items' }, properties);
  view.setModel(model);
  view.setFixedSize(400, 300);
  embed(view);
  await frames();
  return view;
}

/** `|` parts the columns, and a list holds the children of the row before it. */
export function standard(rows) {
  const model = new QStandardItemModel();
  const fill = (parent, list) => {
    for (const row of list) {
      if (Array.isArray(row)) fill(parent.child(parent.rowCount() - 1), row);
      else parent.appendRow(row.split('|').map((text) => new QStandardItem(text)));
    }
  };
  fill(model.invisibleRootItem(), rows);
  return model;
}

/** A flat model that notes which rows are asked for. */
export class Numbers extends QAbstractTableModel {
  asked = new Set();
  edits = new Map();

  constructor(count, columns = 2) {
    super();
    Object.assign(this, { count, columns });
  }

  rowCount() {
    return this.count;
  }

  columnCount() {
    return this.columns;
  }

  flags(index) {
    return super.flags(index) | Qt.ItemFlag.ItemIsEditable;
  }

  data(index, role = 0) {
    this.asked.add(index.row());
    return role === 0 || role === 2 ? (this.edits.get(index.row()) ?? `Row ${index.row()}`) : undefined;
  }

  setData(index, value) {
    this.edits.set(index.row(), value);
    this.dataChanged.emit(index, index);
    return true;
  }
}

export const cells = (view) => [...view.shadowRoot.querySelectorAll('[part~=item]')];
export const texts = (view) => cells(view).map((cell) => cell.textContent.trim());
export const center = (view, index) => view.viewport().mapToGlobal(view.visualRect(index).center());

export function isInView(view, text) {
  const box = cells(view)
    .find((cell) => cell.textContent.trim() === text)
    ?.getBoundingClientRect();
  const port = view.viewport().getBoundingClientRect();
  return !!box && box.top >= port.top - 1 && box.bottom <= port.bottom + 1;
}

/** A model's first column as nested lists. */
export function outline(model, parent = new QModelIndex()) {
  return Array.from({ length: model.rowCount(parent) }, (_, row) => model.index(row, 0, parent)).flatMap((index) =>
    model.hasChildren(index) ? [index.data(), outline(model, index)] : [index.data()],
  );
}
