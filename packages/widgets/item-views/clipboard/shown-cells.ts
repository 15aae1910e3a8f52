// A view's cells in the order shown, without the hidden rows and columns.
import * as Qt from '../../../core/qt.js';
import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { shownText } from '../cell-painter.js';
import type { Grid } from '../grid/grid.js';
import type { Place } from '../item-surface.js';
import { MOST_CELLS } from './table-text.js';

export type ViewGrid = Grid<QAbstractItemView>;

export interface SelectedCells {
  /** Those that have a selected cell, rising. */
  rows: number[];
  columns: number[];
  has(place: Place): boolean;
}

const SELECTABLE = Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEnabled;

/** The selection, or else the current cell. Undefined past the limit, where counting stops. */
export function selectedCells(grid: ViewGrid): SelectedCells | undefined {
  const { view } = grid;
  const rows = new Map<number, Set<number>>();
  const columns = new Set<number>();
  const add = (index: QModelIndex): void => {
    const place = index.isValid() && grid.placeOf(index);
    if (!place) return;
    rows.set(place[0], (rows.get(place[0]) ?? new Set<number>()).add(place[1]));
    columns.add(place[1]);
  };
  for (const range of view.selectionModel()?.selection ?? []) {
    const [model, parent] = [view.model()!, range.parent()];
    for (let row = range.top(); row <= range.bottom(); row++) {
      for (let column = range.left(); column <= range.right(); column++) {
        const index = model.index(row, column, parent);
        if ((index.flags() & SELECTABLE) === SELECTABLE) add(index);
        if (rows.size * columns.size > MOST_CELLS) return undefined;
      }
    }
  }
  if (!rows.size) add(view.currentIndex());
  const rising = (numbers: Iterable<number>): number[] => [...numbers].sort((a, b) => a - b);
  return { rows: rising(rows.keys()), columns: rising(columns), has: ([row, column]) => !!rows.get(row)?.has(column) };
}

/** Up to `count` columns (0) or rows (1) that show, from `first` on. */
export function linesFrom(grid: ViewGrid, axis: 0 | 1, first: number, count: number): number[] {
  const track = grid.track(axis);
  const lines = [];
  for (let line = first; line >= 0 && lines.length < count; line = track.step(line, 1)) lines.push(line);
  return lines;
}

/** Invalid under a span, except in its first cell. */
export function cellAt(grid: ViewGrid, place: Place): QModelIndex {
  const [top, left] = grid.areaOf(place);
  return top === place[0] && left === place[1] ? grid.itemAt(place) : noIndex;
}

/** Whether a check box is all that a cell shows. */
export function isCheckCell(index: QModelIndex): boolean {
  return (index.data() ?? '') === '' && (index.data(Qt.ItemDataRole.CheckStateRole) ?? null) !== null;
}

export function cellTextOf(view: QAbstractItemView, index: QModelIndex): string {
  return isCheckCell(index) ? `${!!index.data(Qt.ItemDataRole.CheckStateRole)}` : shownText(view, index);
}
