import { SelectionFlag } from '../../../models/item-selection.js';
import { noIndex } from '../../../models/model-index.js';
import { SelectionBehavior, SelectionMode } from '../enums.js';
import type { Place } from '../item-surface.js';
import type { Area } from './ruler.js';
import type { TableGrid } from './table-grid.js';

/** Selects whole columns and rows of a table, as its headers do. */
export class LineSelector {
  readonly #grid: TableGrid;
  /** Where a selection of columns or rows by the header starts. */
  readonly #anchors = [0, 0];
  #toggle = 0;

  constructor(grid: TableGrid) {
    this.#grid = grid;
  }

  /** Selects a column (0) or a row (1), or extends the selection to it. */
  select(axis: 0 | 1, section: number, starts: boolean): void {
    const grid = this.#grid;
    const { view, selector } = grid.context;
    const visual = grid.headers[axis].widget.visualIndex(section);
    const isSingle = view.selectionMode === SelectionMode.SingleSelection;
    const behavior = view.selectionBehavior;
    const isOther = behavior === (axis ? SelectionBehavior.SelectColumns : SelectionBehavior.SelectRows);
    if (visual < 0 || isOther || (isSingle && behavior === SelectionBehavior.SelectItems)) return;
    const other = axis ? 0 : 1;
    const firstInView = grid.track(other).nearest(other ? grid.geometry.offset(1) : grid.geometry.pins().toContent(0));
    const placeOf = (at: number): Place => (axis ? [at, firstInView] : [firstInView, at]);
    // Spans count for nothing here.
    const [row, column] = placeOf(visual);
    const index = row < 0 || column < 0 ? noIndex : grid.rowFacts(row).indexAt(column);
    if (!index.isValid()) return;
    let command = view.selectionCommand(index);
    const selection = view.selectionModel()!;
    selector.setCurrentInPlace(index);
    if (isSingle || (starts && !(command & SelectionFlag.Current))) {
      this.#anchors[axis] = visual;
      selector.setAnchor(index);
    }
    if (command & SelectionFlag.Toggle) {
      const isSelected = selection[axis ? 'isRowSelected' : 'isColumnSelected'](section, view.rootIndex());
      if (starts) this.#toggle = isSelected ? SelectionFlag.Deselect : SelectionFlag.Select;
      command = this.#toggle | (starts ? 0 : SelectionFlag.Current);
    }
    const from = Math.min(this.#anchors[axis], grid.track(axis).count - 1);
    const area: Area = [...placeOf(Math.min(from, visual)), ...placeOf(Math.max(from, visual))];
    if (command) selection.select(grid.cellsIn(area), command | (axis ? SelectionFlag.Rows : SelectionFlag.Columns));
  }
}
