// Changes to the rows, columns and cells of a table, as edits of its marks.
import { QTextLength } from '../formats/frame-format.js';
import { Property } from '../formats/properties.js';
import { type Format, PLAIN, type TextObject, withProperty } from './format.js';
import { type BlockStart, Mark, NOTHING } from './fragment.js';
import {
  type Cell,
  type CellArea,
  cellRange,
  cellsIn,
  columnsOf,
  type Frame,
  frameRange,
  positionOf,
} from './structure.js';
import type { TextBuffer } from './text-buffer.js';

/** The most cells that one table may have. */
export const MAX_CELLS = 1_000_000;

export type Axis = 'row' | 'column';

export function checkCellCount(count: number): void {
  if (count > MAX_CELLS)
    throw new RangeError(`A table may have at most ${MAX_CELLS} cells, but this one would have ${count}.`);
}

export function markOf(
  object: TextObject,
  mark: BlockStart['mark'],
  charFormat: Format = PLAIN,
  format: Format = PLAIN,
): BlockStart {
  return { mark, format, charFormat: withProperty(charFormat, Property.ObjectIndex, object) };
}

export function withSpans(format: Format, rows: number, columns: number): Format {
  const spanned = withProperty(format, Property.TableCellRowSpan, rows > 1 ? rows : undefined);
  return withProperty(spanned, Property.TableCellColumnSpan, columns > 1 ? columns : undefined);
}

function setSpans(buffer: TextBuffer, { block }: Cell, rows: number, columns: number): void {
  buffer.setStart(buffer.store.numberOf(block), {
    ...block.start,
    charFormat: withSpans(block.start.charFormat, rows, columns),
  });
}

function widen(buffer: TextBuffer, cell: Cell, axis: Axis, by: number): void {
  setSpans(buffer, cell, cell.rowSpan + (axis === 'row' ? by : 0), cell.columnSpan + (axis === 'row' ? 0 : by));
}

/** Puts empty cells in front of the first cell that starts at a row and column or after them. */
function addCells(buffer: TextBuffer, frame: Frame, row: number, column: number, count: number): void {
  let next: Cell | undefined;
  for (; !next && row < frame.grid.length; row++, column = 0)
    next = frame.grid[row].find((cell) => cell?.row === row && cell.column >= column);
  const position = positionOf(buffer.store, next?.block ?? frame.after) - 1;
  const start = markOf(frame.object, Mark.FrameStart);
  buffer.replace(position, position, {
    lines: Array<string>(count + 1).fill(''),
    starts: Array<BlockStart>(count + 1).fill(start),
  });
}

/** The last first, since each cell ends where the next one starts. */
function removeCells(buffer: TextBuffer, cells: Cell[]): void {
  for (const [first, last] of cells.map((cell) => cellRange(buffer.store, cell)).reverse())
    buffer.replace(first - 1, last, NOTHING);
}

function spliceColumns(buffer: TextBuffer, frame: Frame, at: number, by: number): void {
  const widths = frame.object.format.get(Property.TableColumnWidthConstraints) as QTextLength[] | undefined;
  const added = Array<QTextLength>(Math.max(by, 0)).fill(widths?.[Math.max(at - 1, 0)] ?? new QTextLength());
  const format = withProperty(
    frame.object.format,
    Property.TableColumnWidthConstraints,
    widths?.toSpliced(at, Math.max(-by, 0), ...added),
  );
  buffer.setObjectFormat(frame.object, withProperty(format, Property.TableColumns, columnsOf(frame) + by));
}

/** An index past the end stands for the end. A cell that spans the place grows. */
export function insertLines(buffer: TextBuffer, frame: Frame, axis: Axis, at: number, count: number): void {
  const [{ grid }, columns] = [frame, columnsOf(frame)];
  const [length, across] = axis === 'row' ? [grid.length, columns] : [columns, grid.length];
  if (count <= 0) return;
  checkCellCount((length + count) * across);
  if (at < 0 || at > length) at = length;
  const crossed = Array.from({ length: across }, (_, other) => (axis === 'row' ? grid[at]?.[other] : grid[other][at]));
  const spanning = crossed.map((cell) => (cell && cell[axis] < at ? cell : undefined));
  buffer.edit(() => {
    for (const cell of new Set(spanning)) if (cell) widen(buffer, cell, axis, count);
    if (axis === 'row') return addCells(buffer, frame, at, 0, count * spanning.filter((cell) => !cell).length);
    spanning.forEach((cell, row) => cell ?? addCells(buffer, frame, row, at, count));
    spliceColumns(buffer, frame, at, count);
  });
}

/** Removing all of them removes the table. */
export function removeLines(buffer: TextBuffer, frame: Frame, axis: Axis, at: number, count: number): void {
  const [rows, columns] = [frame.grid.length, columnsOf(frame)];
  const length = axis === 'row' ? rows : columns;
  count = Math.min(count, length - at);
  if (at < 0 || count <= 0) return;
  const [first, last] = frameRange(buffer.store, frame);
  const area =
    axis === 'row' ? { row: at, rows: count, column: 0, columns } : { row: 0, rows, column: at, columns: count };
  buffer.edit(() => {
    if (count === length) return buffer.replace(first - 1, last + 1, NOTHING);
    const gone: Cell[] = [];
    for (const cell of cellsIn({ frame, ...area })) {
      const span = cell[`${axis}Span`];
      const lost = Math.min(cell[axis] + span, at + count) - Math.max(cell[axis], at);
      if (lost === span) gone.push(cell);
      else widen(buffer, cell, axis, -lost);
    }
    const caret = buffer.shownCaret?.deref()?.caret;
    const wasInside = caret?.buffer === buffer && caret.position >= first;
    removeCells(buffer, gone);
    // The first cell's mark starts the table, so a cursor that backs out of that cell leaves the table too.
    if (wasInside && caret.position < first) caret.select(first);
    if (axis === 'column') spliceColumns(buffer, frame, at, -count);
  });
}

/** The first cell takes the texts of the others. Nothing happens where a cell reaches out of the area. */
export function mergeCells(buffer: TextBuffer, area: CellArea): void {
  const [{ store }, [first, ...others]] = [buffer, cellsIn(area)];
  const isInside = ({ row, column, rowSpan, columnSpan }: Cell): boolean =>
    row >= area.row &&
    column >= area.column &&
    row + rowSpan <= area.row + area.rows &&
    column + columnSpan <= area.column + area.columns;
  if (!others.length || ![first, ...others].every(isInside)) return;
  if (area.row + area.rows > area.frame.grid.length || area.column + area.columns > columnsOf(area.frame)) return;
  const texts = others.map((cell) => [cell.row, store.slice(...cellRange(store, cell))] as const);
  const [start, last] = cellRange(store, first);
  buffer.edit(() => {
    removeCells(buffer, others);
    let [end, filledRow] = [last, first.row];
    for (const [row, fragment] of texts.filter(([, { lines }]) => lines.length > 1 || lines[0])) {
      for (const piece of [{ lines: row === filledRow ? [' '] : ['', ''] }, fragment]) {
        const before = store.length;
        buffer.replace(end, end, piece);
        end += store.length - before;
      }
      filledRow = row;
    }
    buffer.setStart(store.lineAt(start).number, {
      ...store.startOf(store.lineAt(start).number),
      charFormat: withSpans(first.block.start.charFormat, area.rows, area.columns),
    });
  });
}

/** The cell keeps so many rows and columns, and the rest of its area gets empty cells. */
export function splitCell(buffer: TextBuffer, cell: Cell, rows: number, columns: number): void {
  if (rows < 1 || columns < 1 || rows > cell.rowSpan || columns > cell.columnSpan) return;
  buffer.edit(() => {
    setSpans(buffer, cell, rows, columns);
    for (let row = 0; row < cell.rowSpan; row++)
      addCells(
        buffer,
        cell.frame,
        cell.row + row,
        cell.column + cell.columnSpan,
        cell.columnSpan - (row < rows ? columns : 0),
      );
  });
}
