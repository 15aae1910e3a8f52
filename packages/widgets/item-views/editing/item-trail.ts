// Finds an item again after a reset, by what the rows on the way to it said.
import type { QAbstractItemModel } from '../../../models/abstract-item-model.js';
import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import { textOf } from '../../../models/values.js';

/** From the top level down. */
export type Trail = { row: number; column: number; marks: string[] }[];

/** A row is looked for this many rows up and down. */
const REACH = 1000;
const MAX_COLUMNS = 64;

function rowText(index: QModelIndex): string {
  const length = Math.min(index.model()?.columnCount(index.parent()) ?? 0, MAX_COLUMNS);
  return JSON.stringify(Array.from({ length }, (_, column) => textOf(index.siblingAtColumn(column).data())));
}

/** What a row is known by, the surest first: all its texts, its first, and those of its neighbours. '' tells nothing. */
const MARKS: ((index: QModelIndex) => string)[] = [
  rowText,
  (index) => textOf(index.siblingAtColumn(0).data()),
  (index) => {
    const near = [-1, 1].map((step) => index.siblingAtRow(index.row() + step));
    return near.some((each) => each.isValid())
      ? `${index.model()!.rowCount(index.parent())}${near.map(rowText).join()}`
      : '';
  },
];

export function trailOf(index: QModelIndex): Trail {
  if (!index.isValid()) return [];
  const marks = MARKS.map((markOf) => markOf(index));
  return [...trailOf(index.parent()), { row: index.row(), column: index.column(), marks }];
}

function findRow(model: QAbstractItemModel, parent: QModelIndex, { row, column, marks }: Trail[0]): QModelIndex {
  for (const [kind, mark] of marks.entries()) {
    for (let step = 0; mark && step <= 2 * REACH; step++) {
      const near = model.index(row + (step % 2 ? (step + 1) / 2 : -step / 2), column, parent);
      if (near.isValid() && MARKS[kind](near) === mark) return near;
    }
  }
  return noIndex;
}

/** Invalid where the item is gone. */
export function followTrail(model: QAbstractItemModel, trail: Trail): QModelIndex {
  let index = noIndex;
  return trail.every((step) => (index = findRow(model, index, step)).isValid()) ? index : noIndex;
}
