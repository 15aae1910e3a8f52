import { partOf, QItemSelectionRange } from './item-selection-range.js';
import { checkedIndex, type QModelIndex } from './model-index.js';

export const SelectionFlag = {
  NoUpdate: 0,
  Clear: 1,
  Select: 2,
  Deselect: 4,
  Toggle: 8,
  Current: 16,
  Rows: 32,
  Columns: 64,
  SelectCurrent: 18,
  ToggleCurrent: 24,
  ClearAndSelect: 3,
} as const;

type Ranges = readonly QItemSelectionRange[];

/** What is left of `range`: the parts above `hole`, below it, to the left and to the right of it. */
function without(range: QItemSelectionRange, hole: QItemSelectionRange): QItemSelectionRange[] {
  if (!range.intersects(hole)) return [range];
  const top = Math.max(range.top(), hole.top());
  const bottom = Math.min(range.bottom(), hole.bottom());
  return [
    partOf(range, range.top(), top - 1),
    partOf(range, bottom + 1, range.bottom()),
    partOf(range, top, bottom, range.left(), hole.left() - 1),
    partOf(range, top, bottom, hole.right() + 1, range.right()),
  ].filter((part) => part.isValid());
}

/** The parts of `ranges` that lie in none of `holes`. */
export function subtract(ranges: Ranges, holes: Ranges): QItemSelectionRange[] {
  const whole = new Set(holes);
  return ranges.flatMap((range) => {
    let parts = whole.has(range) ? [] : [range];
    for (let at = 0; at < holes.length && parts.length; at++) {
      if (range.intersects(holes[at])) parts = parts.flatMap((part) => without(part, holes[at]));
    }
    return parts;
  });
}

export function merged(ranges: Ranges, other: Ranges, command: number): Ranges {
  if (!other.length) return ranges;
  if (command & SelectionFlag.Deselect) return subtract(ranges, other);
  if (command & SelectionFlag.Toggle) return [...subtract(ranges, other), ...subtract(other, ranges)];
  return command & SelectionFlag.Select ? [...subtract(ranges, other), ...other] : ranges;
}

export function selectionOf(ranges: Iterable<QItemSelectionRange>): QItemSelection {
  const selection = new QItemSelection();
  for (const range of ranges) selection.append(range);
  return selection;
}

/** The selected items of a model, as a list of ranges. Iterate it with `for…of`. */
export class QItemSelection {
  /** @internal */
  _ranges: QItemSelectionRange[] = [];

  /** Appends to `result` what is left of `range` without `other`. */
  static split(range: QItemSelectionRange, other: QItemSelectionRange, result: QItemSelection): void {
    if (range.model() !== other.model() || !range.parent().equals(other.parent())) return;
    for (const part of without(range, other)) result.append(part);
  }

  constructor(topLeft?: QModelIndex, bottomRight?: QModelIndex);
  constructor(other: QItemSelection);
  constructor(topLeft?: QModelIndex | QItemSelection, bottomRight = topLeft as QModelIndex) {
    if (topLeft instanceof QItemSelection) this._ranges = [...topLeft];
    else if (topLeft) this.select(topLeft, bottomRight);
  }

  get length(): number {
    return this._ranges.length;
  }

  [Symbol.iterator](): IterableIterator<QItemSelectionRange> {
    return this._ranges.values();
  }

  count(): number {
    return this.length;
  }

  isEmpty(): boolean {
    return !this.length;
  }

  empty(): boolean {
    return !this.length;
  }

  size(): number {
    return this.length;
  }

  at(position: number): QItemSelectionRange | undefined {
    return this._ranges.at(position);
  }

  first(): QItemSelectionRange | undefined {
    return this.at(0);
  }

  last(): QItemSelectionRange | undefined {
    return this.at(-1);
  }

  append(range: QItemSelectionRange): void {
    this._ranges.push(range);
  }

  prepend(range: QItemSelectionRange): void {
    this.insert(0, range);
  }

  insert(position: number, range: QItemSelectionRange): void {
    this._ranges.splice(position, 0, range);
  }

  indexOf(range: QItemSelectionRange): number {
    return this._ranges.findIndex((each) => each.equals(range));
  }

  removeAt(position: number): void {
    this.takeAt(position);
  }

  /** Returns how many ranges were equal to this one. */
  removeAll(range: QItemSelectionRange): number {
    const before = this.length;
    this._ranges = this._ranges.filter((each) => !each.equals(range));
    return before - this.length;
  }

  takeAt(position: number): QItemSelectionRange {
    if (!this._ranges[position]) throw new RangeError(`QItemSelection: there is no range at ${position}`);
    return this._ranges.splice(position, 1)[0];
  }

  takeFirst(): QItemSelectionRange {
    return this.takeAt(0);
  }

  takeLast(): QItemSelectionRange {
    return this.takeAt(this.length - 1);
  }

  clear(): void {
    this._ranges = [];
  }

  /** Adds the rectangle between two opposite corners under one parent. */
  select(from: QModelIndex, to: QModelIndex): void {
    if (!checkedIndex(from, 'QItemSelection').isValid() || !checkedIndex(to, 'QItemSelection').isValid()) return;
    if (from.model() !== to.model() || !from.parent().equals(to.parent())) {
      throw new RangeError('QItemSelection: the corners of a range must have the same model and parent');
    }
    const [top, bottom] = [from.row(), to.row()].sort((a, b) => a - b);
    const [left, right] = [from.column(), to.column()].sort((a, b) => a - b);
    this.append(partOf(new QItemSelectionRange(from), top, bottom, left, right));
  }

  /** Applies `other` with Select, Deselect or Toggle, so that no item is in two ranges. */
  merge(other: QItemSelection, command: number): void {
    const valid = other._ranges.filter((range) => range.isValid());
    this._ranges = [...merged(this._ranges, valid, command)];
  }

  contains(index: QModelIndex): boolean {
    return this._ranges.some((range) => range.contains(index)) && !new QItemSelectionRange(index).isEmpty();
  }

  indexes(): QModelIndex[] {
    return this._ranges.flatMap((range) => range.indexes());
  }
}
