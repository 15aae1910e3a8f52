// Makes a view show its `items` and `columns`, and tell of what the user does with them.
import { describeObject } from '../../../core/meta.js';
import * as Qt from '../../../core/qt.js';
import type { QItemSelectionModel } from '../../../models/item-selection-model.js';
import type { KeyReader } from '../../../models/item-keys.js';
import { report } from '../../../util/errors.js';
import { localeOf } from '../../../util/element-locale.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { QStyledItemDelegate } from '../styled-item-delegate.js';
import { contextOf, type DataLink } from '../view-context.js';
import { choiceEditors, ColumnDelegate } from './column-delegate.js';
import { haveSameIds, headerOf, holdHeader } from './column-header.js';
import { Column, declarationOf, type Declared } from './column.js';
import { ItemsModel, SortedItems } from './items-model.js';
import { KeySelection } from './key-selection.js';
import type { DataProperty } from './members.js';
import { holdScroll } from './scroll-anchor.js';

/** Errors are reported and not thrown: a framework that assigns the property would take the whole page down. */
export function propertyChanged(view: QAbstractItemView, name: DataProperty): void {
  const context = contextOf(view);
  try {
    if (context.data) (context.data as DataBinding).changed(name);
    else if (view.items || view.columns) (context.data = new DataBinding(view)).start();
  } catch (error) {
    if (error instanceof Error) error.message = `${describeObject(view)}.${name}: ${error.message}`;
    report(error);
  }
}

class DataBinding implements DataLink {
  readonly #view: QAbstractItemView;
  readonly #model: ItemsModel;
  readonly #sorted: SortedItems;
  readonly #selection: KeySelection;
  readonly #delegate: ColumnDelegate;
  #declared: Declared[] | undefined;
  /** Whether the model has changes that `items` lacks, and whether the program has yet to hear of some. */
  #isAhead = false;
  #owesItems = false;
  /** The changes that the program has yet to hear of, if the model has lost them to a new array. */
  #untold: readonly unknown[] | undefined;
  #loaded: readonly unknown[] = [];
  #toldFault: string | undefined;
  #locale: { tag: string | undefined } | undefined;

  constructor(view: QAbstractItemView) {
    this.#view = view;
    this.#model = new ItemsModel(view, () => this.#edited());
    this.#sorted = new SortedItems(view, this.#model);
    this.#selection = new KeySelection(view, this.#model);
    this.#delegate = new ColumnDelegate(view, this.#model);
    this.#sorted.rowsAboutToBeRemoved.connect(() => this.#selection.hold());
    this.#sorted.rowsAboutToBeInserted.connect(() => this.#selection.hold());
    this.#sorted.layoutAboutToBeChanged.connect(() => this.#selection.rowsAboutToMove());
    // Only in the page is the view's language known.
    view.addController({ hostConnected: () => this.#sorted.sort(this.#sorted.sortColumn(), this.#sorted.sortOrder()) });
    view.activated.connect(view, (index) => {
      const source = this.#model.fromView(index);
      if (source.isValid()) view.rowActivated.emit(this.#model.givenAt(source), this.#model.keyAt(source));
    });
  }

  get element(): Element {
    return this.#delegate.note.element;
  }

  follow(selection: QItemSelectionModel): void {
    this.#selection.follow(selection);
  }

  start(): void {
    const view = this.#view;
    const header = headerOf(view);
    // Qt starts with the first column descending. Items start in their own order.
    if (header && !header.sortIndicatorSection() && header.sortIndicatorOrder())
      header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder);
    if (header) header.sortIndicatorClearable = true;
    this.#show();
    this.#selection.assigned('selectedKeys');
    this.#selection.assigned('currentKey');
    this.changed('itemKey');
    try {
      this.changed('columns');
    } finally {
      this.changed('items');
    }
  }

  changed(name: DataProperty): void {
    const view = this.#view;
    if (name === 'selectedKeys' || name === 'currentKey') return this.#selection.assigned(name);
    if (name === 'itemKey') {
      this.#selection.across('keys', () => this.#model.setKeyReader(this.#keyReader()));
      return this.#checkKeys();
    }
    if (name === 'columns') this.#declared = view.columns?.map(declarationOf);
    if (!view.items && !this.#selection.isShown) return;
    this.#show();
    if (name !== 'columns') this.#load();
    this.#setColumns();
  }

  #show(): void {
    const view = this.#view;
    if (this.#selection.isShown) return;
    view.setModel(this.#sorted);
    if (view.itemDelegate().constructor === QStyledItemDelegate) view.setItemDelegate(this.#delegate);
  }

  #keyReader(): KeyReader | undefined {
    const key = this.#view.itemKey;
    if (key === null || key === '') return undefined;
    return typeof key === 'function' ? key : (item) => (item as Record<string, unknown> | null | undefined)?.[key];
  }

  get #childKey(): string {
    return this.#view.inherits('QTreeView') ? this.#view.itemChildren : '';
  }

  #load(): void {
    const view = this.#view;
    const { editors, selector } = contextOf(view);
    const model = view.model()!;
    const current = view.currentIndex();
    const parentKey = this.#selection.keyAt(current.parent());
    let restoreScroll: (() => void) | undefined;
    const watch = model.layoutAboutToBeChanged.connect(() => (restoreScroll ??= holdScroll(view)));
    this.#keepUntold(view.items ?? []);
    this.#isAhead = false;
    this.#selection.across('items', () => {
      try {
        this.#model.load(view.items ?? [], this.#childKey);
      } finally {
        watch.disconnect();
      }
      restoreScroll?.();
      editors.reload();
      if (!current.isValid() || view.currentIndex().isValid()) return;
      // The current row has gone. The keyboard goes on from the row that has taken its place.
      const parent = this.#selection.indexOf(parentKey);
      const next = model.index(Math.min(current.row(), model.rowCount(parent) - 1), current.column(), parent);
      selector.setCurrentInPlace(next.isValid() ? next : parent);
    });
    this.#checkKeys();
  }

  /**
   * A render may hand the same rows over again before the program has heard of an edit, as when a paste selects its
   * range. With other rows, the edited array is out of date.
   */
  #keepUntold(items: readonly unknown[]): void {
    const before = this.#loaded;
    const keyOf = this.#keyReader() ?? ((item: unknown) => item);
    this.#loaded = items;
    this.#owesItems &&= items.length === before.length && items.every((item, at) => keyOf(item) === keyOf(before[at]));
    this.#untold = this.#owesItems ? (this.#untold ?? this.#model.toItems()) : undefined;
  }

  #setColumns(): void {
    const view = this.#view;
    const before = this.#model.columns;
    const items = view.items ?? [];
    const declared =
      this.#declared ?? (items.length ? this.#ownColumns(items[0]) : before.map((each) => each.declared));
    const columns = declared.map((each, at) => new Column(each, at, items, this.#readLocale));
    if (columns.some((each) => each.choices && each.declared.editable)) choiceEditors.need(() => {});
    const change = (): void => {
      const restore = holdHeader(view, before, columns);
      this.#model.columns = columns;
      restore();
      view.doItemsLayout();
    };
    if (haveSameIds(before, columns)) return change();

    const { editors, selector } = contextOf(view);
    const at = view.currentIndex().column();
    const now = columns.findIndex(({ id }) => id === before[at]?.id);
    // An editor stays at its position, where another column may be about to come.
    editors.finish((index) => before[index.column()].id !== columns[index.column()]?.id);
    this.#selection.across('columns', () => {
      change();
      if (now >= 0 && now !== at) selector.setCurrentInPlace(view.currentIndex().siblingAtColumn(now));
    });
    if (this.#sorted.filterRegularExpression.pattern()) this.#sorted.invalidateRowsFilter();
  }

  #ownColumns(item: unknown): Declared[] {
    if (Array.isArray(item)) return item.map((_, key) => ({ key }));
    if (typeof item !== 'object' || !item || item instanceof Date) return [{}];
    return Object.keys(item).flatMap((key) => (key === this.#childKey ? [] : { key }));
  }

  /** A filter asks for every cell, so the page is asked once per script. */
  readonly #readLocale = (): string | undefined => {
    if (!this.#view.isConnected) return localeOf(this.#view);
    if (!this.#locale) queueMicrotask(() => (this.#locale = undefined));
    return (this.#locale ??= { tag: localeOf(this.#view) }).tag;
  };

  /** `items` and `itemKey` may be set one after the other, so only what is wrong after both counts. */
  #checkKeys(): void {
    queueMicrotask(() => {
      const { fault } = this.#model;
      if (fault && fault !== this.#toldFault)
        report(
          new RangeError(
            `${describeObject(this.#view)}.items: ${fault}. Give an itemKey that is unique in the whole view`,
          ),
        );
      this.#toldFault = fault;
    });
  }

  /** The model shows a change at once. The program then takes it into `items`, or else it is undone. */
  #edited(): void {
    this.#isAhead = true;
    this.#untold = undefined;
    if (this.#owesItems) return;
    this.#owesItems = true;
    queueMicrotask(() => {
      if (!this.#owesItems) return;
      const items = this.#untold ?? this.#model.toItems();
      this.#owesItems = false;
      this.#untold = undefined;
      this.#view.itemsEdited.emit(items as unknown[]);
      // React renders in a task of its own, and the old value must not flash before it.
      if (this.#isAhead) setTimeout(() => this.#isAhead && propertyChanged(this.#view, 'items'));
    });
  }
}
