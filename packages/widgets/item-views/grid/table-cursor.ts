import type * as Qt from '../../../core/qt.js';
import { CTRL } from '../../../dispatch/keys/chord.js';
import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import { CursorAction } from '../enums.js';
import type { Place } from '../item-surface.js';
import { isEnabled } from '../view-context.js';
import type { TableGrid } from './table-grid.js';

/** Where the keys lead in a table. */
export class TableCursor {
  /** The cell by which the cursor came into a span, and leaves it again. */
  #entry: Place | undefined;
  readonly #grid: TableGrid;

  constructor(grid: TableGrid) {
    this.#grid = grid;
  }

  forgetEntry(): void {
    this.#entry = undefined;
  }

  move(action: CursorAction, modifiers: Qt.KeyboardModifier): QModelIndex {
    const grid = this.#grid;
    const { view } = grid;
    const { size, isMirrored } = grid.context.frame.layOutNow();
    const [columns, rows] = [grid.track(0), grid.track(1)];
    const current = view.currentIndex();
    const [firstRow, firstColumn] = [rows.at(0), columns.at(0)];
    const [lastRow, lastColumn] = [rows.nearest(Infinity), columns.nearest(Infinity)];
    if (firstRow < 0 || firstColumn < 0) return noIndex;
    const own: Place = [
      view.verticalHeader().visualIndex(current.row()),
      view.horizontalHeader().visualIndex(current.column()),
    ];
    const origin = grid.itemAt(own);
    const entry = this.#entry && grid.itemAt(this.#entry).equals(current) ? this.#entry : own;
    // Past the last row or column that shows, the cursor stands on that one.
    const [row, column] = [Math.min(entry[0], lastRow), Math.min(entry[1], lastColumn)];

    type Step = (place: Place) => Place;
    const down =
      (by: number): Step =>
      ([r, c]) => [rows.step(r, by), c];
    const across =
      (by: number): Step =>
      ([r, c]) => [r, columns.step(c, by)];
    const along =
      (by: number): Step =>
      ([r, c]) => {
        if (columns.step(c, by) >= 0) return [r, columns.step(c, by)];
        const next = rows.step(r, by);
        // It does not wrap to a start that is hidden, and nor does Qt.
        const start = firstRow || firstColumn ? -1 : 0;
        return by > 0 ? [next < 0 ? start : next, firstColumn] : [next < 0 ? lastRow : next, lastColumn];
      };
    /** The first enabled item in sight from a place on. With `leaves`, the current one does not count. */
    const seek = (place: Place, step: Step, leaves = false): QModelIndex => {
      for (let left = rows.count * columns.count; left-- && place[0] >= 0 && place[1] >= 0; place = step(place)) {
        const isHidden = !rows.size(place[0]) || !columns.size(place[1]);
        // Only Tab leads out of a hidden line: along it, there is nothing to find.
        if (isHidden && action !== CursorAction.MoveNext && action !== CursorAction.MovePrevious) break;
        const index = grid.itemAt(place);
        if (isHidden || !isEnabled(index) || (leaves && index.equals(origin))) continue;
        this.#entry = place;
        return index;
      }
      return grid.itemAt([row, column]);
    };
    const leave = (step: Step): QModelIndex => seek(step([row, column]), step, true);
    if (row < 0 || column < 0) return seek([firstRow, firstColumn], along(1));
    const toEdge = modifiers & CTRL;
    switch (action) {
      case CursorAction.MoveUp:
        return leave(down(-1));
      case CursorAction.MoveDown:
        return leave(down(1));
      case CursorAction.MoveNext:
        return leave(along(1));
      case CursorAction.MovePrevious:
        return leave(along(-1));
      case CursorAction.MoveHome:
        return toEdge ? seek([firstRow, firstColumn], down(1)) : seek([row, firstColumn], across(1));
      case CursorAction.MoveEnd:
        return toEdge ? seek([lastRow, lastColumn], down(-1)) : seek([row, lastColumn], across(-1));
      case CursorAction.MovePageUp:
        return seek([rows.nearest(rows.position(row + 1) - 1 - size[1]), column], down(1));
      case CursorAction.MovePageDown:
        return seek([rows.nearest(rows.position(row) + size[1]), column], down(-1));
      default:
        return leave(across((action === CursorAction.MoveRight) === isMirrored ? -1 : 1));
    }
  }
}
