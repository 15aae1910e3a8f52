import { QSize } from '../../core/geometry.js';
import { markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { Connection } from '../../core/signal.js';
import type { QAbstractItemModel } from '../../models/abstract-item-model.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../models/persistent-model-index.js';
import { QStandardItemModel } from '../../models/standard-item-model.js';
import { FLAGS, QStandardItem } from '../../models/standard-item.js';
import { textOf } from '../../models/values.js';
import { SEPARATOR } from './choice-list.js';
import type { QComboBox } from './combo-box.js';

/** A new item's values, by role. */
export type Values = Map<number, unknown>;

const SEPARATOR_LOOK: [number, unknown][] = [
  [Qt.ItemDataRole.DisplayRole, ''],
  [Qt.ItemDataRole.SizeHintRole, new QSize(0, 9)],
];
const SEPARATOR_MARKS: [number, unknown][] = [
  [Qt.ItemDataRole.AccessibleDescriptionRole, SEPARATOR],
  [FLAGS, Qt.ItemFlag.NoItemFlags],
];

export function separator(): Values {
  return new Map([...SEPARATOR_LOOK, ...SEPARATOR_MARKS]);
}

/** The rows of a combo box's model, and which of them is current. */
export class ComboItems {
  model: QAbstractItemModel = new QStandardItemModel(0, 1);
  root = noIndex;
  current = noIndex;
  readonly #box: QComboBox;
  #connections: Connection[] = [];
  /** The current row before a change of the model. */
  #before = -1;

  constructor(box: QComboBox) {
    this.#box = box;
    this.#connect();
  }

  get count(): number {
    return this.model.rowCount(this.root);
  }

  at(row: number): QModelIndex {
    return this.model.index(row, this.#box.modelColumn, this.root);
  }

  textOf(index: QModelIndex): string {
    return textOf(index.data(this.#box.editable ? Qt.ItemDataRole.EditRole : Qt.ItemDataRole.DisplayRole));
  }

  /** The first enabled row from `row` on in the direction of `step`, or -1. */
  enabledFrom(row: number, step: number): number {
    for (const count = this.count; row >= 0 && row < count; row += step) {
      if (this.at(row).flags() & Qt.ItemFlag.ItemIsEnabled) return row;
    }
    return -1;
  }

  setModel(model: QAbstractItemModel): void {
    this.model = model;
    this.root = noIndex;
    this.#connect();
    this.setCurrent(this.at(this.enabledFrom(0, 1)));
  }

  setCurrent(index: QModelIndex): void {
    const changes = !index.equals(this.current);
    if (changes) {
      const old = this.current;
      this.current = new QPersistentModelIndex(index);
      release(old);
    }
    this.#showText();
    // After a change that has taken the current item away, Qt says once more that there is none.
    const hasLost = !index.isValid() && this.#before >= 0;
    if (hasLost) this.#before = -1;
    if (changes || hasLost) this.#announce();
  }

  insert(row: number, items: Values[]): void {
    const { model, root } = this;
    const { maxCount, modelColumn } = this.#box;
    row = Math.max(0, Math.min(row, this.count));
    items = items.slice(0, Math.max(0, maxCount - row));
    if (!items.length) return;
    if (model instanceof QStandardItemModel && !modelColumn) {
      const cells = items.map((values) => Object.assign(new QStandardItem(), { _values: Object.fromEntries(values) }));
      (model.itemFromIndex(root) ?? model.invisibleRootItem()).insertRows(row, cells);
    } else {
      // The first item must have its text by the time it becomes current.
      for (const connection of this.#connections) connection.disconnect();
      this.#before = this.current.row();
      const inserted = model.insertRows(row, items.length, root);
      const put = (value: unknown, role: number, at: number): boolean =>
        model.setData(this.at(row + at), value, role || Qt.ItemDataRole.EditRole);
      if (inserted) items.forEach((values, at) => values.forEach((value, role) => put(value, role, at)));
      this.#connect();
      if (inserted) this.#inserted(root, row, row + items.length - 1);
    }
    this.trim();
  }

  /** As in Qt, an empty item is inserted, and then made a separator. */
  insertSeparator(row: number): void {
    row = Math.max(0, Math.min(row, this.count));
    this.insert(row, [new Map(SEPARATOR_LOOK)]);
    for (const [role, value] of SEPARATOR_MARKS) this.#box.setItemData(row, value, role);
  }

  /** Removes the rows past `maxCount`. */
  trim(): void {
    const { maxCount } = this.#box;
    if (this.count > maxCount) this.model.removeRows(maxCount, this.count - maxCount, this.root);
  }

  #connect(): void {
    const [box, model] = [this.#box, this.model];
    for (const connection of this.#connections) connection.disconnect();
    const note = (): void => void (this.#before = this.current.row());
    this.#connections = [
      model.rowsAboutToBeInserted.connect(box, note),
      model.rowsAboutToBeRemoved.connect(box, note),
      model.modelAboutToBeReset.connect(box, note),
      model.rowsInserted.connect(box, (...rows) => this.#inserted(...rows)),
      model.rowsRemoved.connect(box, () => this.#removed()),
      model.modelReset.connect(box, () => this.#reset()),
      model.dataChanged.connect(box, (first, last) => this.#dataChanged(first, last)),
      model.layoutChanged.connect(box, () => markChanged(box)),
      model.destroyed.connect(box, () => box.setModel(new QStandardItemModel(0, 1))),
    ];
  }

  #inserted(parent: QModelIndex, first: number, last: number): void {
    const wasEmpty = parent.equals(this.root) && last - first + 1 === this.count;
    if (wasEmpty && !this.current.isValid() && !this.#box.placeholderText) this.setCurrent(this.at(0));
    else if (this.current.row() !== this.#before) this.#announce();
    markChanged(this.#box);
  }

  #removed(): void {
    markChanged(this.#box);
    if (this.current.row() === this.#before) return;
    if (!this.current.isValid() && this.count) return this.setCurrent(this.at(Math.min(this.#before, this.count - 1)));
    this.#showText();
    this.#announce();
  }

  #reset(): void {
    this.#box.clearEditText();
    this.setCurrent(this.at(this.enabledFrom(0, 1)));
    markChanged(this.#box);
  }

  #dataChanged(first: QModelIndex, last: QModelIndex): void {
    const row = this.current.row();
    markChanged(this.#box);
    if (row < first.row() || row > last.row() || !first.parent().equals(this.root)) return;
    if (this.#box.editable) this.#showText();
    else this.#box.currentTextChanged.emit(this.textOf(this.current));
  }

  #showText(): void {
    const edit = this.#box.lineEdit();
    const text = this.textOf(this.current);
    if (!edit || edit.text === text) return;
    edit.setText(text);
    this.#box.completer()?.setCompletionPrefix(text);
  }

  #announce(): void {
    const box = this.#box;
    const text = this.textOf(this.current);
    markChanged(box);
    box.currentIndexChanged.emit(this.current.row());
    if (!box.editable) box.currentTextChanged.emit(text);
  }
}
