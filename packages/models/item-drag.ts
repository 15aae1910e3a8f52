// The format in which models hand items to each other, unless they override mimeData() and dropMimeData().
import type { QAbstractItemModel } from './abstract-item-model.js';
import { noIndex, type QModelIndex } from './model-index.js';

export const ITEMS_FORMAT = 'application/x-qabstractitemmodeldatalist';

export interface DraggedCell {
  column: number;
  values: Map<number, unknown>;
  children: DraggedCell[][];
}

/** The items as rows of cells, with their descendants. An item below another of them comes only once. */
export function packItems(model: QAbstractItemModel, indexes: readonly QModelIndex[]): DraggedCell[][] {
  const pack = (index: QModelIndex): DraggedCell => ({
    column: index.column(),
    values: model.itemData(index),
    children: Array.from({ length: model.hasChildren(index) ? model.rowCount(index) : 0 }, (_, row) =>
      Array.from({ length: model.columnCount(index) }, (_, column) => pack(model.index(row, column, index))),
    ),
  });
  const path = (index: QModelIndex): string =>
    index.isValid() ? `${path(index.parent())}/${String(index.row()).padStart(12)}` : '';
  const byRow = new Map<string, QModelIndex[]>();
  for (const index of indexes) byRow.set(path(index), [...(byRow.get(path(index)) ?? []), index]);
  let kept = '.';
  return [...byRow.keys()]
    .sort()
    .filter((key) => !key.startsWith(kept) && (kept = key))
    .map((key) => byRow.get(key)!.map(pack));
}

/** Inserts packed rows at `row`, with their leftmost cell at `column`. */
export function unpackItems(
  model: QAbstractItemModel,
  rows: DraggedCell[][],
  row: number,
  column: number,
  parent = noIndex,
): boolean {
  const columns = rows.flat().map((cell) => cell.column);
  const shift = column - columns.reduce((a, b) => Math.min(a, b), Infinity);
  const missing = shift + columns.reduce((a, b) => Math.max(a, b), 0) + 1 - model.columnCount(parent);
  if (!rows.length) return false;
  if (missing > 0) model.insertColumns(model.columnCount(parent), missing, parent);
  if (!model.insertRows(row, rows.length, parent)) return false;
  rows.forEach((cells, offset) => {
    for (const cell of cells) {
      const index = model.index(row + offset, cell.column + shift, parent);
      if (!index.isValid()) continue;
      model.setItemData(index, cell.values);
      unpackItems(model, cell.children, 0, 0, index);
    }
  });
  return true;
}
