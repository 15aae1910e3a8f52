import { type Members, property, readOnly, signal } from '../core/members.js';
import { declareBuiltIn, describeObject } from '../core/meta.js';
import { QObject } from '../core/object.js';
import type { Connection } from '../core/signal.js';
import { wrong } from '../util/errors.js';
import { QAbstractItemModel } from './abstract-item-model.js';
import type { QAbstractProxyModel } from './abstract-proxy-model.js';
import { follow } from './follow.js';
import { isSelectable, partOf, QItemSelectionRange } from './item-selection-range.js';
import { merged, QItemSelection, SelectionFlag, selectionOf, subtract } from './item-selection.js';
import { type Axis, childOn } from './model-change.js';
import { checkedIndex, noIndex, QModelIndex, snapshot } from './model-index.js';
import { QPersistentModelIndex, release } from './persistent-model-index.js';
import { holdRanges } from './selection-layout.js';

type Ranges = readonly QItemSelectionRange[];
type Computed = 'hasSelection' | 'currentIndex' | 'selection' | 'selectedIndexes';
type Moved = [current: QModelIndex, previous: QModelIndex];

/** Whether the model, or one behind it, is losing rows without the signals for removals. */
function dropsRows(model: QAbstractItemModel | null | undefined): boolean {
  return !!model && (model._dropsRows || dropsRows((model as Partial<QAbstractProxyModel>).sourceModel));
}

const members = {
  model: property<QAbstractItemModel | null>(null, (value) =>
    value instanceof QAbstractItemModel ? value : wrong('a QAbstractItemModel', value),
  ),
  hasSelection: readOnly<boolean>(),
  currentIndex: readOnly<QModelIndex>(),
  /** It can also be called, as Qt's getter of the same name is. */
  selection: readOnly<QItemSelection & (() => QItemSelection)>(),
  selectedIndexes: readOnly<QModelIndex[]>(),
  selectionChanged: signal<[selected: QItemSelection, deselected: QItemSelection]>(),
  currentChanged: signal<Moved>(),
  currentRowChanged: signal<Moved>(),
  currentColumnChanged: signal<Moved>(),
  modelChanged: signal<[model: QAbstractItemModel | null]>(),
};

export interface QItemSelectionModel extends Omit<Members<typeof members>, Computed> {}

/** The current item and the selected items of a model. It stores ranges, so their size costs nothing. */
export class QItemSelectionModel extends QObject {
  /** What `select()` does with its items, and whether it extends them to whole rows or columns. */
  static readonly SelectionFlag = SelectionFlag;

  static {
    declareBuiltIn(this, 'QItemSelectionModel', members, {
      model() {
        this.#follow(this.model);
        this.modelChanged.emit(this.model);
      },
    });
  }

  #current = noIndex;
  #ranges: Ranges = [];
  /** The latest command and its ranges, kept apart so that the flag Current can replace them. */
  #command = 0;
  #latest: Ranges = [];
  #connections: Connection[] = [];

  constructor(model: QAbstractItemModel | null = null, parent: QObject | null = model) {
    super(parent);
    this.model = model;
  }

  /** The item that the keyboard is on, which need not be selected. */
  get currentIndex(): QModelIndex {
    return snapshot(this.#current);
  }

  get hasSelection(): boolean {
    return this.#all().some((range) => !range.isEmpty());
  }

  get selection(): QItemSelection & (() => QItemSelection) {
    const selection = selectionOf(this.#all());
    const callable = Object.assign(() => selection, selection);
    Reflect.deleteProperty(callable, 'length');
    return Object.setPrototypeOf(callable, QItemSelection.prototype) as typeof callable;
  }

  get selectedIndexes(): QModelIndex[] {
    return this.#all().flatMap((range) => range.indexes());
  }

  /** `command` combines SelectionFlag values, such as `ClearAndSelect | Rows`. */
  select(what: QModelIndex | QItemSelection, command: number): void {
    if (what instanceof QModelIndex) what = new QItemSelection(what);
    if (!(what instanceof QItemSelection)) wrong('a QModelIndex or a QItemSelection', what, 'select()');
    if (!Number.isInteger(command)) wrong('flags of QItemSelectionModel.SelectionFlag', command, 'select()');
    if (!command) return;
    let ranges: Ranges = [...what].filter((range) => range.isValid());
    for (const range of ranges) this.#check(range.topLeft());
    if (command & (SelectionFlag.Rows | SelectionFlag.Columns)) ranges = this.#expanded(ranges, command);

    const before = this.#all();
    if (command & SelectionFlag.Clear) this.#store([]);
    else if (!(command & SelectionFlag.Current)) this.#store(before);
    if (command & (SelectionFlag.Select | SelectionFlag.Deselect | SelectionFlag.Toggle)) {
      this.#command = command;
      this.#latest = ranges.map((range) => range._pin());
    }
    const after = this.#all();
    const [selected, deselected] = [difference(after, before), difference(before, after)];
    if (selected.length || deselected.length) this.selectionChanged.emit(selected, deselected);
  }

  /** Emits `selectionChanged` with what differs between two selections, if anything does. */
  protected emitSelectionChanged(now: QItemSelection, before: QItemSelection): void {
    const [selected, deselected] = [difference([...now], [...before]), difference([...before], [...now])];
    if (selected.length || deselected.length) this.selectionChanged.emit(selected, deselected);
  }

  setCurrentIndex(index: QModelIndex, command: number): void {
    this.#check(checkedIndex(index, 'setCurrentIndex()'));
    const previous = this.currentIndex;
    const moves = !index.equals(previous);
    if (moves) this.#setCurrent(index);
    if (command) this.select(this.currentIndex, command);
    if (moves) this.#announce(previous);
  }

  clear(): void {
    this.clearSelection();
    this.clearCurrentIndex();
  }

  clearSelection(): void {
    this.select(noIndex, SelectionFlag.Clear);
  }

  clearCurrentIndex(): void {
    this.setCurrentIndex(noIndex, SelectionFlag.NoUpdate);
  }

  /** Clears without a signal. */
  reset(): void {
    this.#store([]);
    this.#setCurrent(noIndex);
  }

  isSelected(index: QModelIndex): boolean {
    const holds = (range: QItemSelectionRange): boolean => range.contains(index);
    let selected = this.#ranges.some(holds);
    if (this.#latest.some(holds)) {
      selected = !(this.#command & SelectionFlag.Deselect) && !(selected && this.#command & SelectionFlag.Toggle);
    }
    return selected && isSelectable(index);
  }

  /** Whether every item of the row that can be selected is. */
  isRowSelected(row: number, parent: QModelIndex = noIndex): boolean {
    return this.#covers(this.#line('row', row, parent), this.#all());
  }

  isColumnSelected(column: number, parent: QModelIndex = noIndex): boolean {
    return this.#covers(this.#line('column', column, parent), this.#all());
  }

  rowIntersectsSelection(row: number, parent: QModelIndex = noIndex): boolean {
    return this.#touches(this.#line('row', row, parent));
  }

  columnIntersectsSelection(column: number, parent: QModelIndex = noIndex): boolean {
    return this.#touches(this.#line('column', column, parent));
  }

  /** For each wholly selected row, its index in `column`. */
  selectedRows(column = 0): QModelIndex[] {
    return this.#wholeLines('row', column);
  }

  selectedColumns(row = 0): QModelIndex[] {
    return this.#wholeLines('column', row);
  }

  #all(): Ranges {
    return merged(this.#ranges, this.#latest, this.#command).filter((range) => range.isValid());
  }

  #store(ranges: Ranges): void {
    this.#ranges = ranges.map((range) => range._pin());
    this.#latest = [];
  }

  #check(index: QModelIndex): void {
    if (index.isValid() && index.model() !== this.model) {
      throw new RangeError(
        `${describeObject(this)}: the index belongs to another model. Map it through the proxy first`,
      );
    }
  }

  #setCurrent(index: QModelIndex): void {
    const before = this.#current;
    this.#current = new QPersistentModelIndex(index);
    release(before);
  }

  #announce(previous: QModelIndex): void {
    const current = this.currentIndex;
    const away = !current.parent().equals(previous.parent());
    this.currentChanged.emit(current, previous);
    if (away || current.row() !== previous.row()) this.currentRowChanged.emit(current, previous);
    if (away || current.column() !== previous.column()) this.currentColumnChanged.emit(current, previous);
  }

  #expanded(ranges: Ranges, command: number): Ranges {
    const model = this.model!;
    let all: Ranges = [];
    const add = (range: QItemSelectionRange): unknown => (all = merged(all, [range], SelectionFlag.Select));
    for (const range of ranges) {
      const parent = range.parent();
      if (command & SelectionFlag.Rows)
        add(partOf(range, range.top(), range.bottom(), 0, model.columnCount(parent) - 1));
      if (command & SelectionFlag.Columns) add(partOf(range, 0, model.rowCount(parent) - 1));
    }
    return all;
  }

  #line(axis: Axis, at: number, parent: QModelIndex): QItemSelectionRange {
    const { model } = this;
    if (!model) return new QItemSelectionRange();
    return axis === 'row'
      ? new QItemSelectionRange(model.index(at, 0, parent), model.index(at, model.columnCount(parent) - 1, parent))
      : new QItemSelectionRange(model.index(0, at, parent), model.index(model.rowCount(parent) - 1, at, parent));
  }

  #covers(line: QItemSelectionRange, ranges: Ranges): boolean {
    return subtract([line], ranges).every((gap) => gap.isEmpty()) && !line.isEmpty();
  }

  #touches(line: QItemSelectionRange): boolean {
    return this.#all().some((range) => !range.intersected(line).isEmpty());
  }

  #wholeLines(axis: Axis, across: number): QModelIndex[] {
    const ranges = this.#all();
    const found: QModelIndex[] = [];
    for (const range of ranges) {
      const parent = range.parent();
      const [first, last] = axis === 'row' ? [range.top(), range.bottom()] : [range.left(), range.right()];
      for (let at = first; at <= last; at++) {
        const line = this.#line(axis, at, parent);
        const isWhole = line.width() <= range.width() && line.height() <= range.height();
        // A line that several ranges share counts for the first of them.
        if (!isWhole && ranges.find((each) => each.intersects(line)) !== range) continue;
        if (isWhole ? line.isEmpty() : !this.#covers(line, ranges)) continue;
        found.push(axis === 'row' ? line.topLeft().siblingAtColumn(across) : line.topLeft().siblingAtRow(across));
      }
    }
    return found;
  }

  #follow(model: QAbstractItemModel | null): void {
    for (const connection of this.#connections.splice(0)) connection.disconnect();
    this.reset();
    if (!model) return;
    let restore: (() => Ranges)[] = [];
    let [hadCurrent, size] = [false, 0];
    const hold = (_parents: unknown, hint?: number): void => {
      [hadCurrent, size] = [this.#current.isValid(), area(this.#all())];
      const keepsRows = hint === QAbstractItemModel.LayoutChangeHint.VerticalSortHint;
      restore = [this.#ranges, this.#latest].map((ranges) =>
        holdRanges(
          ranges.filter((range) => range.isValid()),
          keepsRows,
        ),
      );
    };
    const resume = (): void => {
      if (restore.length)
        [this.#ranges, this.#latest] = restore.splice(0).map((held) => held().map((range) => range._pin()));
      tellLosses();
    };
    const tellLosses = (): void => {
      if (!dropsRows(model)) return;
      if (hadCurrent && !this.#current.isValid()) {
        for (const each of [this.currentChanged, this.currentRowChanged]) each.emit(noIndex, noIndex);
      }
      if (area(this.#all()) < size) this.selectionChanged.emit(new QItemSelection(), new QItemSelection());
    };
    this.#connections = [
      follow(
        model.modelAboutToBeReset,
        this,
        () => ([hadCurrent, size] = [this.#current.isValid(), area(this.#all())]),
      ),
      follow(model.modelReset, this, () => {
        this.reset();
        tellLosses();
      }),
      follow(model.layoutAboutToBeChanged, this, hold),
      follow(model.layoutChanged, this, resume),
      ...(['row', 'column'] as const).flatMap((axis) => [
        follow(model[`${axis}sAboutToBeInserted`], this, (parent, first) => this.#beforeInsert(axis, parent, first)),
        follow(model[`${axis}sAboutToBeRemoved`], this, (...span) => this.#beforeRemove(axis, ...span)),
        follow(model[`${axis}sAboutToBeMoved`], this, (parent, first, last, target, to) => {
          this.#cut(axis, parent, first);
          this.#cut(axis, parent, last + 1);
          this.#cut(axis, target, to);
        }),
      ]),
    ];
  }

  /** Splits the ranges that reach across the line before `at`, so that each part can go its own way. */
  #cut(axis: Axis, parent: QModelIndex, at: number): void {
    const parts = (range: QItemSelectionRange): Ranges => {
      const [top, bottom, left, right] = [range.top(), range.bottom(), range.left(), range.right()];
      const across = axis === 'row' ? top < at && at <= bottom : left < at && at <= right;
      if (!across || !range.parent().equals(parent)) return [range];
      return axis === 'row'
        ? [partOf(range, top, at - 1), partOf(range, at, bottom)]
        : [partOf(range, top, bottom, left, at - 1), partOf(range, top, bottom, at, right)];
    };
    this.#ranges = this.#all().flatMap((range) => parts(range).map((part) => part._pin(range)));
    this.#latest = [];
  }

  // Qt tells of selected rows that get new numbers with an empty selectionChanged. For a removal, their children count too.

  #beforeInsert(axis: Axis, parent: QModelIndex, first: number): void {
    const renumbers =
      axis === 'row' && this.#all().some((range) => range.top() >= first && range.parent().equals(parent));
    this.#cut(axis, parent, first);
    if (renumbers) this.selectionChanged.emit(new QItemSelection(), new QItemSelection());
  }

  #beforeRemove(axis: Axis, parent: QModelIndex, first: number, last: number): void {
    const goes = (index: QModelIndex): boolean => index[axis]() >= first && index[axis]() <= last;
    const previous = this.currentIndex;
    if (goes(previous) && previous.parent().equals(parent)) {
      const next = first ? first - 1 : last + 1;
      this.#setCurrent(axis === 'row' ? previous.siblingAtRow(next) : previous.siblingAtColumn(next));
      this.#announce(previous);
    }
    const renumbers = axis === 'row' && this.#all().some((range) => childOn(range.topLeft(), parent).row() > last);
    this.#cut(axis, parent, first);
    this.#cut(axis, parent, last + 1);
    const lost = new Set(this.#ranges.filter((range) => goes(childOn(range.topLeft(), parent))));
    this.#store(this.#ranges.filter((range) => !lost.has(range)));
    if (lost.size || renumbers) this.selectionChanged.emit(new QItemSelection(), selectionOf(lost));
  }
}

function area(ranges: Ranges): number {
  return ranges.reduce((sum, range) => sum + range.width() * range.height(), 0);
}

/** Ranges that both sides share are set aside first, so one more range among thousands costs little. */
function difference(ranges: Ranges, others: Ranges): QItemSelection {
  const [mine, theirs] = [new Set(ranges), new Set(others)];
  const holes = others.filter((range) => !mine.has(range));
  return selectionOf(
    subtract(
      ranges.filter((range) => !theirs.has(range)),
      holes,
    ),
  );
}
