// Lays a pasted table over a view's cells, and stores it through the model.
import * as Qt from '../../../core/qt.js';
import { translate } from '../../../core/translate.js';
import { copyOf } from '../../../core/value.js';
import { SelectionFlag } from '../../../models/item-selection.js';
import { noIndex, type QModelIndex } from '../../../models/model-index.js';
import { localeOf } from '../../../util/element-locale.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { tryItem } from '../cell-errors.js';
import { datePartsOf } from '../cell-text.js';
import { valueOf } from '../editing/typed-values.js';
import { SelectionBehavior, SelectionMode } from '../enums.js';
import { isEnabled } from '../view-context.js';
import { HeldCells } from './held-cells.js';
import type { RefusedCell } from './members.js';
import { kindOf, type Reading, readPasted, Samples } from './pasted-values.js';
import { cellAt, cellTextOf, isCheckCell, linesFrom, type SelectedCells, type ViewGrid } from './shown-cells.js';

export interface PastedCell {
  text: string;
  /** In the page's own copy: the value behind the text, and its column if that is of the same model. */
  value?: unknown;
  column?: number;
}

/** A gap leaves its cell alone. */
export type PastedTable = readonly (readonly (PastedCell | undefined)[])[];

const tr = (text: string): string => translate('QAbstractItemView', text);

/** The cells that a table goes to. A selection that is a multiple of the table is filled with it. */
function targetOf(grid: ViewGrid, selected: SelectedCells, height: number, width: number): SelectedCells {
  const { view } = grid;
  let { rows, columns } = selected;
  // Selecting a row does not mean that one value is to replace all of it.
  const picksColumn = view.selectionBehavior === SelectionBehavior.SelectRows && width < columns.length;
  if (picksColumn) columns = [grid.placeOf(view.currentIndex())?.[1] ?? columns[0]];
  const fillsDown = rows.length % height === 0;
  const fillsAcross = columns.length % width === 0;
  if (fillsDown && fillsAcross) return { ...selected, columns };
  if (!fillsDown || (columns.length > 1 && !fillsAcross)) rows = linesFrom(grid, 1, rows[0], height);
  return { rows, columns: linesFrom(grid, 0, columns[0], width), has: () => true };
}

/** Undefined where the cell has that value already. */
function read(view: QAbstractItemView, index: QModelIndex, cell: PastedCell, samples: Samples): Reading | undefined {
  const { text, value } = cell;
  if (isCheckCell(index) && !view.items) {
    const reading = text === cellTextOf(view, index) ? undefined : readPasted(text, false, undefined);
    return reading && reading.reason === undefined ? { value: reading.value ? Qt.CheckState.Checked : 0 } : reading;
  }
  const sample = samples.of(index);
  // The text may be rounded, or be written for another locale.
  const isTyped = typeof value !== 'string' && kindOf(value) === kindOf(sample ?? (view.items ? '' : value));
  if ((value ?? null) !== null && (cell.column === index.column() || isTyped)) {
    const old = valueOf(index);
    const isSame = Object.is(value, old) || (datePartsOf(value) && datePartsOf(old) && Number(value) === Number(old));
    return isSame ? undefined : { value: value instanceof Date ? new Date(value) : copyOf(value) };
  }
  if (text === cellTextOf(view, index)) return undefined;
  // Declared columns read text themselves.
  return view.items ? { value: text } : readPasted(text, sample, localeOf(view));
}

/** Returns what was not stored, in the order shown, or undefined if filling the selection would pass `mostCells`. */
export function pasteTable(
  grid: ViewGrid,
  selected: SelectedCells,
  table: PastedTable,
  mostCells: number,
): RefusedCell[] | undefined {
  const { view } = grid;
  const [height, width] = [table.length, table.reduce((most, row) => Math.max(most, row.length), 0)];
  const target = targetOf(grid, selected, height, width);
  const { rows, columns } = target;
  if (rows.length * columns.length > mostCells) return undefined;
  const [held, samples] = [new HeldCells(), new Samples()];
  const steps: {
    find: () => QModelIndex;
    text: string;
    reading: Reading;
    role: number;
    cause: RefusedCell['cause'];
  }[] = [];

  // All cells are found first, since storing a value may move the rows.
  rows.forEach((row, down) =>
    columns.forEach((column, across) => {
      const cell = table[down % height][across % width];
      const index = cell && target.has([row, column]) ? cellAt(grid, [row, column]) : noIndex;
      if (!cell || !target.has([row, column]) || (!index.isValid() && !cell.text)) return;
      const reading = index.isValid() ? read(view, index, cell, samples) : { value: null };
      if (!reading) return;
      const checks = isCheckCell(index) && !view.items;
      const flag = checks ? Qt.ItemFlag.ItemIsUserCheckable : Qt.ItemFlag.ItemIsEditable;
      const isOpen = isEnabled(index) && index.flags() & flag;
      steps.push({
        find: held.hold(index),
        text: cell.text,
        reading: isOpen ? reading : { reason: tr('The cell is read-only.') },
        role: checks ? Qt.ItemDataRole.CheckStateRole : Qt.ItemDataRole.EditRole,
        cause: isOpen ? 'invalid' : 'read-only',
      });
    }),
  );
  const grows = rows.length > selected.rows.length || columns.length > selected.columns.length;
  if (grows && view.selectionMode > SelectionMode.SingleSelection) {
    const lines = [0, SelectionFlag.Rows, SelectionFlag.Columns][view.selectionBehavior];
    grid.selectBetween([rows[0], columns[0]], [rows.at(-1)!, columns.at(-1)!], SelectionFlag.ClearAndSelect | lines);
  }

  let told = '';
  const connection = view.editRefused.connect(({ reason }) => (told = reason));
  const failed = steps.filter((step) => {
    const { reading, find, role } = step;
    if (reading.reason !== undefined) return true;
    const index = find();
    told = '';
    if (tryItem(index, () => index.model()?.setData(index, reading.value, role))) return false;
    step.reading = { reason: told || tr('The cell does not take this value.') };
    return true;
  });
  connection.disconnect();
  const refused = failed.map(({ find, text, cause, reading }): RefusedCell => {
    const index = find();
    return { index: index.model() === view.model() ? index : noIndex, text, cause, reason: reading.reason! };
  });
  held.release();

  const reason = tr('There is no cell for it.');
  table.forEach((row, down) => {
    for (const cell of row.slice(down < rows.length ? columns.length : 0))
      if (cell?.text) refused.push({ index: noIndex, text: cell.text, cause: 'outside', reason });
  });
  return refused;
}
