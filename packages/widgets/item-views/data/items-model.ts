// The two models behind a view's `items`: the items in their columns, and the same sorted.
import * as Qt from '../../../core/qt.js';
import type { QAbstractProxyModel } from '../../../models/abstract-proxy-model.js';
import { KeyedModel } from '../../../models/keyed-model.js';
import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import { QSortFilterProxyModel } from '../../../models/sort-filter-proxy-model.js';
import { isTextRole, sameValue } from '../../../models/values.js';
import { localeOf } from '../../../util/element-locale.js';
import { usableLocale } from '../../../util/page-locale.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { type Column, isEmpty, type Reading, SORT_ROLE } from './column.js';

export class ItemsModel extends KeyedModel {
  readonly #view: QAbstractItemView;
  #columns: readonly Column[] = [];

  constructor(view: QAbstractItemView, changed: () => void) {
    super(changed);
    this.#view = view;
  }

  get columns(): readonly Column[] {
    return this.#columns;
  }

  set columns(columns: readonly Column[]) {
    const before = this.#columns;
    // Until the model has told of the change, it may be asked about the old columns.
    this.#columns = [...columns, ...before.slice(columns.length)];
    this.setColumns(
      columns.map(({ declared: { key, title } }) => ({ key, title: title ?? (key === undefined ? '' : undefined) })),
    );
    this.#columns = columns;
    if (columns.length) this.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, columns.length - 1);
  }

  /** The index of this model behind one of the view's, if there is one. */
  fromView(index: QModelIndex): QModelIndex {
    while (index.isValid() && index.model() !== this)
      index = (index.model() as Partial<QAbstractProxyModel>).mapToSource?.(index) ?? noIndex;
    return index;
  }

  override data(index: QModelIndex, role: number = Qt.ItemDataRole.DisplayRole): unknown {
    if (!index.isValid()) return undefined;
    const [column, item] = [this.#columns[index.column()], this.itemAt(index)];
    switch (role) {
      case Qt.ItemDataRole.DisplayRole:
        return column.textOf(item);
      case Qt.ItemDataRole.EditRole:
        return column.valueOf(item);
      case Qt.ItemDataRole.TextAlignmentRole:
        return column.alignment;
      case Qt.ItemDataRole.CheckStateRole:
        return column.isCheckBox ? 2 * Number(!!column.valueOf(item)) : undefined;
      case Qt.ItemDataRole.UserRole:
        return this.givenAt(index);
      case SORT_ROLE:
        return column.sortValueOf(item);
    }
    return undefined;
  }

  override headerData(section: number, orientation: Qt.Orientation, role: Qt.ItemDataRole = 0): unknown {
    if (orientation !== Qt.Orientation.Horizontal || role !== Qt.ItemDataRole.TextAlignmentRole)
      return super.headerData(section, orientation, role);
    return this.#columns[section]?.alignment ?? Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter;
  }

  override flags(index: QModelIndex): Qt.ItemFlag {
    const column = this.#columns[index.column()];
    if (!column?.isEditable(this.itemAt(index))) return super.flags(index);
    return super.flags(index) | Qt.ItemFlag.ItemIsEditable | (column.isCheckBox ? Qt.ItemFlag.ItemIsUserCheckable : 0);
  }

  read(index: QModelIndex, input: unknown): Reading {
    return this.#columns[index.column()].read(input, this.itemAt(index));
  }

  /** Reads a value for a cell, and tells the view's listeners if it is refused. */
  check(index: QModelIndex, input: unknown): Reading {
    const reading = this.read(index, input);
    const { value, reason } = reading;
    if (reason)
      this.#view.editRefused.emit({
        item: this.givenAt(index),
        key: this.keyAt(index),
        column: this.#columns[index.column()].declared.key,
        value,
        reason,
      });
    return reading;
  }

  override setData(index: QModelIndex, input: unknown, role: Qt.ItemDataRole = Qt.ItemDataRole.EditRole): boolean {
    const column = this.#columns[index.column()];
    const isCheck = role === Qt.ItemDataRole.CheckStateRole && column?.isCheckBox;
    if (!(isCheck || isTextRole(role)) || !column?.isEditable(this.itemAt(index))) return false;
    const { value, reason } = this.check(index, isCheck ? !!input : input);
    if (reason) return false;
    const oldValue = column.valueOf(this.itemAt(index));
    if (sameValue(value, oldValue) || (isEmpty(value) && isEmpty(oldValue))) return true;
    const [item, key, field] = [this.givenAt(index), this.keyAt(index), column.declared.key];
    const newItem = this.store(index, field, value);
    this.#view.itemEdited.emit({ item, key, column: field as string, value, oldValue, newItem });
    return true;
  }
}

/** Sorts each column as it declares, in the view's language. */
export class SortedItems extends QSortFilterProxyModel {
  readonly #view: QAbstractItemView;
  readonly #items: ItemsModel;

  constructor(view: QAbstractItemView, items: ItemsModel) {
    super();
    this.#view = view;
    this.#items = items;
    this.sortRole = SORT_ROLE as Qt.ItemDataRole;
    this.filterKeyColumn = -1;
    this.filterCaseSensitivity = Qt.CaseSensitivity.CaseInsensitive;
    this.setSourceModel(items);
  }

  override sort(column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    const compare = this.#items.columns[column]?.declared.compare ?? 'natural';
    const lessThan = typeof compare === 'function' ? this.#byFunction : super.lessThan;
    const settings = {
      isSortLocaleAware: compare !== 'plain',
      naturalSort: compare === 'natural',
      sortLocale: usableLocale(localeOf(this.#view)) ?? '',
      lessThan,
    };
    if (column >= 0 && Object.entries(settings).some(([name, value]) => this[name as keyof this] !== value)) {
      // Each setting would sort again.
      super.sort(-1);
      Object.assign(this, settings);
    }
    super.sort(column, order);
  }

  /** Rows are numbered as they are shown. */
  override headerData(section: number, orientation: Qt.Orientation, role: Qt.ItemDataRole = 0): unknown {
    return orientation === Qt.Orientation.Vertical && !role
      ? section + 1
      : super.headerData(section, orientation, role);
  }

  readonly #byFunction = (left: QModelIndex, right: QModelIndex): boolean => {
    const column = this.#items.columns[left.column()];
    const { compare } = column.declared;
    if (typeof compare !== 'function') return super.lessThan(left, right);
    const [a, b] = [this.#items.itemAt(left), this.#items.itemAt(right)];
    return compare(column.valueOf(a), column.valueOf(b), a, b) < 0;
  };
}
