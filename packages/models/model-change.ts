// Insertions, removals and moves of rows or columns: their signals, their checks, and what they do to persistent indexes.
import { describeObject } from '../core/meta.js';
import type { Signal } from '../core/signal.js';
import type { QAbstractItemModel } from './abstract-item-model.js';
import { assignIndex, noIndex, QModelIndex, snapshot } from './model-index.js';

export type Axis = 'row' | 'column';
export type Verb = 'Insert' | 'Remove' | 'Move';

/** A change that has begun. `name` is what follows "begin" and "end" in the model's methods. */
export interface Change {
  name: string;
  finish(): void;
}

/** Throws for a model that has broken its contract. */
export function breach(model: QAbstractItemModel, what: string): never {
  throw new Error(`${describeObject(model)}: ${what}`);
}

export function countOf(model: QAbstractItemModel, axis: Axis, parent: QModelIndex): number {
  const count = model[`${axis}Count`](parent);
  return Number.isInteger(count) && count >= 0
    ? count
    : breach(model, `${axis}Count() returned ${count}, but must return a whole number from 0 up`);
}

/** The ancestor of `index`, or itself, that is a child of `parent`. Invalid where there is none. */
export function childOn(index: QModelIndex, parent: QModelIndex): QModelIndex {
  for (let above; index.isValid() && !(above = index.parent()).equals(parent);) index = above;
  return index;
}

/** Announces a change, and returns false for a move that leads nowhere or into itself. */
export function beginChange(
  model: QAbstractItemModel,
  verb: Verb,
  axis: Axis,
  parent: QModelIndex,
  first: number,
  last: number,
  target = parent,
  to = first,
): boolean {
  const name = verb + (axis === 'row' ? 'Rows' : 'Columns');
  if (!(parent instanceof QModelIndex) || (parent.model() ?? model) !== model) {
    breach(model, `begin${name}() takes an index of this model first, or new QModelIndex() for the top level`);
  }
  parent = snapshot(parent);
  target = snapshot(target);
  const before = countOf(model, axis, parent);
  const count = last - first + 1;
  const inside = verb === 'Insert' ? first <= before : last < before;
  if (!(Number.isInteger(count) && first >= 0 && count > 0 && inside)) {
    breach(model, `begin${name}() got ${axis}s ${first} to ${last} of ${before}. Call it before the data changes`);
  }
  const within = parent.equals(target);
  const affected = (index: QModelIndex): boolean => index[axis]() >= first && index[axis]() <= last;
  if (verb === 'Move') {
    const pointless = within ? to >= first && to <= last + 1 : affected(childOn(target, parent));
    if (pointless || !(to >= 0 && to <= countOf(model, axis, target))) return false;
  }

  const emit = (phase: string, from: QModelIndex, into: QModelIndex): void => {
    const signal = model[`${axis}s${phase}${verb.replace(/e?$/, 'ed')}` as 'rowsMoved'] as Signal<unknown[]>;
    signal.emit(from, first, last, ...(verb === 'Move' ? [into, to] : []));
  };
  /** Where an index ends up that is not itself removed or moved. */
  const shifted = (index: QModelIndex, above = index.parent()): number => {
    const place = index[axis]();
    const closes = verb !== 'Insert' && place > last && above.equals(parent);
    const opens = verb !== 'Remove' && place >= to && above.equals(target);
    return place + count * (+opens - +closes);
  };
  const [newParent, newTarget] = [parent, target].map((index) =>
    Object.assign(snapshot(index), axis === 'row' ? { _row: shifted(index) } : { _column: shifted(index) }),
  );

  emit('AboutToBe', parent, target);
  const moves: [index: QModelIndex, place: number, parent: QModelIndex][] = [];
  const appends = verb === 'Insert' && first === before;
  for (const index of appends ? [] : model._persistent.list()) {
    const above = index.parent();
    const isChild = above.equals(parent);
    if (verb === 'Remove' && affected(isChild ? index : childOn(above, parent))) {
      moves.push([index, -1, noIndex]);
    } else if (verb === 'Move' && isChild && affected(index)) {
      moves.push([index, index[axis]() - first + to - (within && to > last ? count : 0), newTarget]);
    } else {
      const place = shifted(index, above);
      if (place !== index[axis]()) moves.push([index, place, isChild ? newParent : newTarget]);
    }
  }

  const finish = (): void => {
    for (const [index, place, above] of moves) {
      const [row, column] = axis === 'row' ? [place, index.column()] : [index.row(), place];
      if (index.isValid()) assignIndex(index, place < 0 ? noIndex : model.index(row, column, above));
    }
    const expected = verb === 'Insert' ? before + count : verb === 'Move' && within ? before : before - count;
    const after = countOf(model, axis, newParent);
    emit('', newParent, newTarget);
    if (after !== expected) {
      breach(model, `${axis}Count() is ${after} at end${name}(), but begin${name}() announced ${expected}`);
    }
  };
  model._changes.push({ name, finish });
  return true;
}

export function endChange(model: QAbstractItemModel, name: string): void {
  const open = model._changes.pop();
  if (open?.name !== name) {
    breach(model, `end${name}() follows ${open ? `begin${open.name}()` : `no begin${name}()`}`);
  }
  open.finish();
}
