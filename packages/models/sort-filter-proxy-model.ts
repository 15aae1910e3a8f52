import { bool, int, type Members, oneOf, property, signal } from '../core/members.js';
import { declareBuiltIn, describeObject } from '../core/meta.js';
import * as Qt from '../core/qt.js';
import { QRegularExpression } from '../core/regular-expression.js';
import type { Connection } from '../core/signal.js';
import type { QAbstractItemModel } from './abstract-item-model.js';
import { QAbstractProxyModel } from './abstract-proxy-model.js';
import { isSpan } from './arrays.js';
import { type Less, orderOf, sortBy } from './list-order.js';
import type { Axis } from './model-change.js';
import { checkedIndex, noIndex, type QModelIndex } from './model-index.js';
import { runsOf } from './proxy-mapping.js';
import { followSource } from './proxy-source.js';
import { ProxyTree } from './proxy-tree.js';
import { keyLess, type SortKey, sortKey, textOf, wildcardSource } from './values.js';

type Pattern = QRegularExpression | RegExp | string;

const IGNORE_CASE = 1;

const Direction = { Rows: 1, Columns: 2, Both: 3 } as const;

const members = {
  /** Text keeps the filter's case sensitivity. A RegExp or a QRegularExpression brings its own. */
  filterRegularExpression: property(new QRegularExpression(), (value: Pattern) => value as QRegularExpression),
  /** -1 looks at all columns. */
  filterKeyColumn: int(),
  filterRole: int(Qt.ItemDataRole.DisplayRole),
  filterCaseSensitivity: oneOf(Qt.CaseSensitivity, Qt.CaseSensitivity.CaseSensitive),
  /** Whether the ancestors of an accepted row are shown. */
  recursiveFilteringEnabled: bool(false, 'isRecursiveFilteringEnabled'),
  /** Whether the descendants of an accepted row are shown. */
  autoAcceptChildRows: bool(),
  /** Whether changed rows are filtered and sorted again. */
  dynamicSortFilter: bool(true),
  sortRole: int(Qt.ItemDataRole.DisplayRole),
  sortCaseSensitivity: oneOf(Qt.CaseSensitivity, Qt.CaseSensitivity.CaseSensitive),
  isSortLocaleAware: bool(),
  /** Whether digits in text sort as numbers, so that "a2" comes before "a10". It implies a sort by locale. */
  naturalSort: bool(),
  /** The language of a sort by locale, such as "sv". By default it is the browser's. */
  sortLocale: property('', (tag: string) => tag && Intl.getCanonicalLocales(tag)[0]),
  dynamicSortFilterChanged: signal<[on: boolean]>(),
  filterCaseSensitivityChanged: signal<[sensitivity: Qt.CaseSensitivity]>(),
  sortCaseSensitivityChanged: signal<[sensitivity: Qt.CaseSensitivity]>(),
  sortLocaleAwareChanged: signal<[on: boolean]>(),
  sortRoleChanged: signal<[role: number]>(),
  filterRoleChanged: signal<[role: number]>(),
  recursiveFilteringEnabledChanged: signal<[on: boolean]>(),
  autoAcceptChildRowsChanged: signal<[on: boolean]>(),
};

export interface QSortFilterProxyModel extends Members<typeof members> {}

/** Shows the rows of another model sorted and filtered, and leaves that model as it is. */
export class QSortFilterProxyModel extends QAbstractProxyModel {
  static readonly Direction = Direction;

  static {
    declareBuiltIn(this, 'QSortFilterProxyModel', members, {
      filterKeyColumn() {
        this.invalidateRowsFilter();
      },
      filterRole() {
        this.invalidateRowsFilter();
        this.filterRoleChanged.emit(this.filterRole);
      },
      recursiveFilteringEnabled() {
        this.invalidateRowsFilter();
        this.recursiveFilteringEnabledChanged.emit(this.recursiveFilteringEnabled);
      },
      autoAcceptChildRows() {
        this.invalidateRowsFilter();
        this.autoAcceptChildRowsChanged.emit(this.autoAcceptChildRows);
      },
      dynamicSortFilter() {
        if (this.dynamicSortFilter) this.#tree.sortAll();
        this.dynamicSortFilterChanged.emit(this.dynamicSortFilter);
      },
      sortRole() {
        this.#tree.sortAll();
        this.sortRoleChanged.emit(this.sortRole);
      },
      sortCaseSensitivity() {
        this.#tree.sortAll();
        this.sortCaseSensitivityChanged.emit(this.sortCaseSensitivity);
      },
      naturalSort() {
        this.#collator = undefined;
        this.#tree.sortAll();
      },
      sortLocale() {
        this.#collator = undefined;
        this.#tree.sortAll();
      },
      isSortLocaleAware() {
        this.#tree.sortAll();
        this.sortLocaleAwareChanged.emit(this.isSortLocaleAware);
      },
    });
  }

  readonly #tree: ProxyTree = new ProxyTree(this, {
    createIndex: (row, column, mapping) => this.createIndex(row, column, mapping),
    accepts: (axis, line, parent) => this.#accepts(axis, line, parent),
    sortColumn: () => this.#findSortColumn(),
    order: (parent) => this.#order(parent),
    sorted: (rows, parent) => this.#sorted(rows, parent),
  });
  #connections: Connection[] = [];
  #filter = new QRegularExpression();
  /** Missing where the filter is empty. */
  #matches: ((text: string) => boolean) | undefined;
  #collator: Intl.Collator | undefined;
  #sortColumn = -1;
  #sortOrder: Qt.SortOrder = Qt.SortOrder.AscendingOrder;
  /** Remembered, and forgotten when the columns change. */
  #sourceSortColumn: number | undefined;

  override setSourceModel(model: QAbstractItemModel | null): void {
    if (this._checkSource(model) === this.sourceModel) return;
    this.beginResetModel();
    for (const connection of this.#connections) connection.disconnect();
    super.setSourceModel(model);
    this.#connections = model ? this.#follow(model) : [];
    this.#endReset();
  }

  // The filter

  get filterRegularExpression(): QRegularExpression {
    return new QRegularExpression(this.#filter);
  }

  set filterRegularExpression(pattern: Pattern) {
    const before = this.filterCaseSensitivity;
    const filter = new QRegularExpression(pattern, typeof pattern === 'string' && !before ? IGNORE_CASE : 0);
    // As in Qt, replacing a filter tells of the top level's rows even where nobody has asked for them yet.
    if (this.#matches) this.#tree.find(noIndex);
    this.#filter = filter;
    const expression = filter.isValid() ? filter.toRegExp() : undefined;
    this.#matches = filter.pattern() ? (text) => !!expression?.test(text) : undefined;
    this.invalidateRowsFilter();
    if (before !== this.filterCaseSensitivity) this.filterCaseSensitivityChanged.emit(this.filterCaseSensitivity);
  }

  get filterCaseSensitivity(): Qt.CaseSensitivity {
    return this.#filter.patternOptions() & IGNORE_CASE ? 0 : 1;
  }

  set filterCaseSensitivity(sensitivity: Qt.CaseSensitivity) {
    if (sensitivity === this.filterCaseSensitivity) return;
    const options = this.#filter.patternOptions() ^ IGNORE_CASE;
    this.filterRegularExpression = new QRegularExpression(this.#filter.pattern(), options);
  }

  /** Keeps the rows that contain this text, taken literally. */
  setFilterFixedString(text: string): void {
    this.filterRegularExpression = QRegularExpression.escape(textOf(text));
  }

  /** Takes `*`, `?` and `[…]`, and matches anywhere in the text. */
  setFilterWildcard(pattern: string): void {
    this.filterRegularExpression = wildcardSource(textOf(pattern).replace(/^\*+|\*+$/g, ''));
  }

  /** Override it for a filter of your own. The row and the parent are the source model's. */
  protected filterAcceptsRow(row: number, parent: QModelIndex): boolean {
    const matches = this.#matches;
    if (!matches) return true;
    const [source, key, role] = [this.sourceModel!, this.filterKeyColumn, this.filterRole];
    if (key >= 0) {
      const index = source.index(row, key, parent);
      return !index.isValid() || matches(textOf(source.data(index, role)));
    }
    for (let column = source.columnCount(parent); column--;) {
      if (matches(textOf(source.data(source.index(row, column, parent), role)))) return true;
    }
    return false;
  }

  protected filterAcceptsColumn(_column: number, _parent: QModelIndex): boolean {
    return true;
  }

  /** Call it when something that `filterAcceptsRow()` or `filterAcceptsColumn()` looks at has changed. */
  invalidateFilter(): void {
    this.#tree.refilter(['row', 'column']);
  }

  /** Call it before changing what a filter of your own depends on, so that the change can be told row by row. */
  beginFilterChange(): void {
    this.rowCount();
  }

  /** Filters again, after something that your own filter depends on has changed. */
  endFilterChange(directions: number = Direction.Both): void {
    this.#tree.refilter((['row', 'column'] as const).filter((_, bit) => directions & (1 << bit)));
  }

  /** Filters the rows again, but not the columns. */
  invalidateRowsFilter(): void {
    this.#tree.refilter(['row']);
  }

  invalidateColumnsFilter(): void {
    this.#tree.refilter(['column']);
  }

  /** Filters and sorts everything again. */
  invalidate(): void {
    this.#tree.relayout([], 0, () => (this.#tree.root = this.#sourceSortColumn = undefined));
  }

  // The sort

  /** Column -1 brings back the source's order. */
  override sort(column: number, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder): void {
    if (this.dynamicSortFilter && column === this.#sortColumn && order === this.#sortOrder) return;
    this.#sortColumn = column;
    this.#sortOrder = order;
    this.#sourceSortColumn = undefined;
    this.#tree.sortAll();
    if (column >= 0) this.#tree.find(noIndex);
  }

  sortColumn(): number {
    return this.#sortColumn;
  }

  sortOrder(): Qt.SortOrder {
    return this.#sortOrder;
  }

  setSortLocaleAware(on: boolean): void {
    this.isSortLocaleAware = on;
  }

  /** Compares two items of the source. */
  protected lessThan(left: QModelIndex, right: QModelIndex): boolean {
    return this.#keyLess()(this.#keyOf(left), this.#keyOf(right));
  }

  // The structure

  override mapToSource(index: QModelIndex): QModelIndex {
    return this.#tree.toSource(this.#owned(index, this, 'mapToSource()'));
  }

  override mapFromSource(index: QModelIndex): QModelIndex {
    return this.#tree.fromSource(this.#owned(index, this.sourceModel, 'mapFromSource()'));
  }

  override index(row: number, column = 0, parent: QModelIndex = noIndex): QModelIndex {
    const mapping = this.#tree.under(parent);
    const exists = mapping?.row.shown[row] !== undefined && mapping.column.shown[column] !== undefined;
    return exists ? this.createIndex(row, column, mapping) : noIndex;
  }

  protected override parentIndex(child: QModelIndex): QModelIndex {
    return this.#tree.parentOf(child.internalPointer());
  }

  override rowCount(parent: QModelIndex = noIndex): number {
    return this.#tree.under(parent)?.row.shown.length ?? 0;
  }

  override columnCount(parent: QModelIndex = noIndex): number {
    return this.#tree.under(parent)?.column.shown.length ?? 0;
  }

  override hasChildren(parent: QModelIndex = noIndex): boolean {
    return super.hasChildren(parent) && (this.canFetchMore(parent) || this.hasIndex(0, 0, parent));
  }

  override insertRows(row: number, count: number, parent: QModelIndex = noIndex): boolean {
    return this.#insert('row', row, count, parent);
  }

  override insertColumns(column: number, count: number, parent: QModelIndex = noIndex): boolean {
    return this.#insert('column', column, count, parent);
  }

  override removeRows(row: number, count: number, parent: QModelIndex = noIndex): boolean {
    return this.#remove('row', row, count, parent);
  }

  override removeColumns(column: number, count: number, parent: QModelIndex = noIndex): boolean {
    return this.#remove('column', column, count, parent);
  }

  /** Moves rows that are neighbours in the source too. */
  override moveRows(parent: QModelIndex, row: number, count: number, destination: QModelIndex, to: number): boolean {
    const runs = isSpan(row, count, this.rowCount(parent)) ? this.#sourceRuns('row', row, count, parent) : [];
    if (runs.length !== 1 || !(to >= 0 && to <= this.rowCount(destination))) return false;
    const [at, , target] = this._sourcePlace(to, 0, destination);
    return this.sourceModel!.moveRows(this.mapToSource(parent), runs[0][0], count, target, at);
  }

  /** @internal */
  override _sourceSection(section: number, orientation: Qt.Orientation): number {
    return this.#tree.find(noIndex)![orientation === Qt.Orientation.Horizontal ? 'column' : 'row'].shown[section] ?? -1;
  }

  #follow(source: QAbstractItemModel): Connection[] {
    return followSource(this, this.#tree, source, {
      columnsShifted: (first, count) => this.#shiftSortColumn(first, count),
      beginReset: () => this.beginResetModel(),
      endReset: () => this.#endReset(),
    });
  }

  #accepts(axis: Axis, line: number, parent: QModelIndex): boolean {
    if (axis === 'column') return !!this.filterAcceptsColumn(line, parent);
    if (this.filterAcceptsRow(line, parent)) return true;
    for (let above = this.autoAcceptChildRows ? parent : noIndex; above.isValid(); above = above.parent()) {
      if (this.filterAcceptsRow(above.row(), above.parent())) return true;
    }
    return this.recursiveFilteringEnabled && this.#acceptsBelow(this.sourceModel!.index(line, 0, parent));
  }

  #findSortColumn(): number {
    if (this.#sortColumn < 0 || !this.sourceModel) return -1;
    this.#sourceSortColumn ??= this.#tree.accepted('column', noIndex, 0, this.sourceModel.columnCount(noIndex) - 1)[
      this.#sortColumn
    ];
    return this.#sourceSortColumn ?? -1;
  }

  /** Keeps the sort on its column as columns come and go. It ends when that column goes. */
  #shiftSortColumn(first: number, count: number): void {
    const before = this.#sourceSortColumn;
    if (before === undefined) return this.#findSortColumn() >= 0 ? this.#tree.sortAll() : undefined;
    const goes = before >= first && before < first - count;
    this.#sourceSortColumn = goes ? undefined : before < first ? before : before + count;
    this.#sortColumn = this.#tree.find(noIndex)!.column.placeOf(this.#sourceSortColumn ?? -1);
  }

  #order(parent: QModelIndex): Less<number> {
    const column = this.#findSortColumn();
    const at = (row: number): QModelIndex => this.sourceModel!.index(row, column, parent);
    return (a, b) => (this.#sortOrder ? this.lessThan(at(b), at(a)) : this.lessThan(at(a), at(b)));
  }

  /** Unless `lessThan()` is overridden, each value is read once. */
  #sorted(rows: number[], parent: QModelIndex): number[] {
    const column = this.#findSortColumn();
    if (column < 0) return Array.from(Int32Array.from(rows).sort());
    if (rows.length < 2) return rows;
    const source = this.sourceModel!;
    if (this.lessThan !== QSortFilterProxyModel.prototype.lessThan) {
      const indexes = rows.map((row) => source.index(row, column, parent));
      return sortBy([...rows.keys()], (a, b) => this.lessThan(indexes[a], indexes[b]), this.#sortOrder).map(
        (at) => rows[at],
      );
    }
    const keys = rows.map((row) => this.#keyOf(source.index(row, column, parent)));
    return orderOf(keys, this.#sortOrder, this.#keyLess()).map((at) => rows[at]);
  }

  #endReset(): void {
    this.#tree.root = this.#sourceSortColumn = undefined;
    this.endResetModel();
  }

  #acceptsBelow(top: QModelIndex): boolean {
    const source = this.sourceModel!;
    const pending = [top];
    for (let parent; (parent = pending.pop());) {
      const count = parent.isValid() && source.hasChildren(parent) ? source.rowCount(parent) : 0;
      for (let row = 0; row < count; row++) {
        if (this.filterAcceptsRow(row, parent)) return true;
        pending.push(source.index(row, 0, parent));
      }
    }
    return false;
  }

  #keyOf(index: QModelIndex): SortKey {
    const key = sortKey(index.data(this.sortRole));
    return typeof key === 'string' && !this.sortCaseSensitivity && !this.isSortLocaleAware ? key.toLowerCase() : key;
  }

  #keyLess(): Less<SortKey> {
    if (!this.isSortLocaleAware && !this.naturalSort) return keyLess;
    const { compare } = (this.#collator ??= new Intl.Collator(this.sortLocale || undefined, {
      numeric: this.naturalSort,
    }));
    return (a, b) => (typeof a === 'string' && typeof b === 'string' ? compare(a, b) < 0 : keyLess(a, b));
  }

  #owned(index: QModelIndex, model: QAbstractItemModel | null, where: string): QModelIndex {
    if (checkedIndex(index, where).isValid() && index.model() !== model) {
      throw new RangeError(`${describeObject(this)}.${where}: the index belongs to ${describeObject(index.model()!)}`);
    }
    return index;
  }

  #insert(axis: Axis, at: number, count: number, parent: QModelIndex): boolean {
    const mapping = this.#tree.under(parent);
    if (!mapping || !(at >= 0 && at <= mapping[axis].shown.length)) return false;
    const line = mapping[axis].shown[at] ?? mapping[axis].total;
    return !!this.sourceModel?.[axis === 'row' ? 'insertRows' : 'insertColumns'](line, count, mapping.source);
  }

  #sourceRuns(axis: Axis, first: number, count: number, parent: QModelIndex): [number, number][] {
    return runsOf(Int32Array.from(this.#tree.under(parent)![axis].shown.slice(first, first + count)).sort());
  }

  #remove(axis: Axis, first: number, count: number, parent: QModelIndex): boolean {
    if (!isSpan(first, count, this[`${axis}Count`](parent))) return false;
    const above = this.mapToSource(parent);
    return this.#sourceRuns(axis, first, count, parent)
      .reverse()
      .every(([from, to]) =>
        this.sourceModel![axis === 'row' ? 'removeRows' : 'removeColumns'](from, to - from + 1, above),
      );
  }
}
