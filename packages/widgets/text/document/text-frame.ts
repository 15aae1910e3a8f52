import { QTextFrameFormat, QTextTableCellFormat, QTextTableFormat } from '../formats/frame-format.js';
import { ObjectTypes, Property } from '../formats/properties.js';
import { filled, formatOf, type QTextFormat } from '../formats/text-format.js';
import type { BlockData } from './block-tree.js';
import { type TextObject, withProperty } from './format.js';
import {
  type Cell,
  cellRange,
  cellsAround,
  columnsOf,
  extentOf,
  type Frame,
  frameRange,
  structureOf,
} from './structure.js';
import { type Axis, insertLines, mergeCells, removeLines, splitCell } from './table-edits.js';
import type { QTextBlock } from './text-block.js';
import { bufferOf } from './text-buffer.js';
import type { QTextCursor } from './text-cursor.js';
import type { QTextDocument } from './text-document.js';
import type { TextStore } from './text-store.js';

const frames = new WeakMap<TextObject, QTextFrame>();
const objects = new WeakMap<QTextFrame, TextObject>();

export function frameFor(document: QTextDocument, object: TextObject): QTextFrame {
  if (!frames.has(object)) {
    frames.set(object, new (object.kind === 'table' ? QTextTable : QTextFrame)(document));
    objects.set(frames.get(object)!, object);
  }
  return frames.get(object)!;
}

const storeOf = (part: { document(): QTextDocument }): TextStore => bufferOf(part.document()).store;

/** Undefined for the root frame, and for one that has been removed. */
const placeOf = (frame: QTextFrame): Frame | undefined => structureOf(storeOf(frame)).frames.get(objects.get(frame)!);

/** The blocks and the outermost frames between two positions, in order. */
function* contentOf(
  document: QTextDocument,
  first: number,
  last: number,
  inner: readonly Frame[],
): Generator<QTextBlock | QTextFrame> {
  const { store } = bufferOf(document);
  const starts = new Map(inner.map((frame) => [frameRange(store, frame)[0], frame]));
  let frame = starts.get(first);
  for (let position = first; position <= last; frame = starts.get(position)) {
    if (frame) yield frameFor(document, frame.object);
    if (frame) position = frameRange(store, frame)[1] + 1;
    yield document.findBlock(position);
    position = store.lineAt(position).to + 1;
  }
}

/** A box of blocks in a document. Iterating it gives its blocks and the frames in it. */
export class QTextFrame {
  readonly #document: QTextDocument;

  /** @internal */
  constructor(document: QTextDocument) {
    this.#document = document;
  }

  document(): QTextDocument {
    return this.#document;
  }

  /** The number by which the document knows it. */
  objectIndex(): number {
    return objects.get(this)!.index;
  }

  firstPosition(): number {
    return this.#range()[0];
  }

  lastPosition(): number {
    return this.#range()[1];
  }

  firstCursorPosition(): QTextCursor {
    return bufferOf(this.#document).cursorAt(this.firstPosition());
  }

  lastCursorPosition(): QTextCursor {
    return bufferOf(this.#document).cursorAt(this.lastPosition());
  }

  parentFrame(): QTextFrame | null {
    const frame = placeOf(this);
    return frame ? frameFor(this.#document, frame.outer?.frame.object ?? bufferOf(this.#document).root) : null;
  }

  childFrames(): QTextFrame[] {
    return this.#children().map(({ object }) => frameFor(this.#document, object));
  }

  frameFormat(): QTextFrameFormat {
    return filled(new QTextFrameFormat(), objects.get(this)!.format);
  }

  setFrameFormat(format: QTextFrameFormat): void {
    const object = objects.get(this)!;
    const kept = [Property.TableColumns, Property.ObjectType];
    const given = kept.reduce(
      (all, key) => withProperty(all, key, object.format.get(key)),
      formatOf(format, 'setFrameFormat()'),
    );
    bufferOf(this.#document).setObjectFormat(object, given);
  }

  [Symbol.iterator](): Iterator<QTextBlock | QTextFrame> {
    return contentOf(this.#document, ...this.#range(), this.#children());
  }

  #isRoot(): boolean {
    return objects.get(this) === bufferOf(this.#document).root;
  }

  #children(): readonly Frame[] {
    return (this.#isRoot() ? structureOf(storeOf(this)) : placeOf(this))?.children ?? [];
  }

  #range(): [number, number] {
    const frame = placeOf(this);
    return frame ? frameRange(storeOf(this), frame) : [0, this.#isRoot() ? storeOf(this).length : -1];
  }
}

/** A table in a document. `QTextCursor.insertTable()` makes one. */
export class QTextTable extends QTextFrame {
  rows(): number {
    return placeOf(this)?.grid.length ?? 0;
  }

  columns(): number {
    const frame = placeOf(this);
    return frame ? columnsOf(frame) : 0;
  }

  /** An invalid cell where there is none. */
  cellAt(row: number, column: number): QTextTableCell;
  cellAt(place: number | QTextCursor): QTextTableCell;
  cellAt(first: number | QTextCursor, column?: number): QTextTableCell {
    const frame = placeOf(this);
    const around = (position: number): Cell | undefined =>
      cellsAround(storeOf(this), position).find((each) => each.frame === frame);
    const cell =
      column === undefined
        ? around(typeof first === 'number' ? first : first.position())
        : frame?.grid[first as number]?.[column];
    return new QTextTableCell(this, cell?.block);
  }

  /** As in Qt, it is one position before the row's first cell. */
  rowStart(cursor: QTextCursor): QTextCursor {
    return bufferOf(this.document()).cursorAt(this.cellAt(this.cellAt(cursor).row(), 0).firstPosition() - 1);
  }

  /** As in Qt, it is one position before the end of the row's last cell. */
  rowEnd(cursor: QTextCursor): QTextCursor {
    return bufferOf(this.document()).cursorAt(
      this.cellAt(this.cellAt(cursor).row(), this.columns() - 1).lastPosition() - 1,
    );
  }

  insertRows(index: number, count: number): void {
    this.#edit(insertLines, 'row', index, count);
  }

  insertColumns(index: number, count: number): void {
    this.#edit(insertLines, 'column', index, count);
  }

  appendRows(count: number): void {
    this.insertRows(this.rows(), count);
  }

  appendColumns(count: number): void {
    this.insertColumns(this.columns(), count);
  }

  removeRows(index: number, count: number): void {
    this.#edit(removeLines, 'row', index, count);
  }

  removeColumns(index: number, count: number): void {
    this.#edit(removeLines, 'column', index, count);
  }

  resize(rows: number, columns: number): void {
    bufferOf(this.document()).edit(() => {
      this.appendColumns(columns - this.columns());
      this.removeColumns(columns, this.columns() - columns);
      this.appendRows(rows - this.rows());
      this.removeRows(rows, this.rows() - rows);
    });
  }

  mergeCells(row: number, column: number, rows: number, columns: number): void;
  /** Merges the cells that the cursor has selected. */
  mergeCells(cursor: QTextCursor): void;
  mergeCells(row: number | QTextCursor, column = 0, rows = 0, columns = 0): void {
    const frame = placeOf(this);
    const area =
      typeof row === 'number'
        ? frame && { frame, row, column, rows, columns }
        : extentOf(storeOf(this), row.selectionStart(), row.selectionEnd());
    if (area && 'frame' in area && area.frame === frame) mergeCells(bufferOf(this.document()), area);
  }

  /** Leaves the cell so many rows and columns of those that it spans. */
  splitCell(row: number, column: number, rows: number, columns: number): void {
    const cell = placeOf(this)?.grid[row]?.[column];
    if (cell) splitCell(bufferOf(this.document()), cell, rows, columns);
  }

  format(): QTextTableFormat {
    return new QTextTableFormat(this.frameFormat());
  }

  setFormat(format: QTextTableFormat): void {
    this.setFrameFormat(format);
  }

  #edit(edit: typeof insertLines, axis: Axis, index: number, count: number): void {
    const frame = placeOf(this);
    if (frame) edit(bufferOf(this.document()), frame, axis, Math.trunc(index), Math.trunc(count));
  }
}

/** One cell of a table. Iterating it gives its blocks and the frames in it. */
export class QTextTableCell {
  readonly #table: QTextTable;
  readonly #block: BlockData | undefined;

  /** @internal */
  constructor(table: QTextTable, block: BlockData | undefined) {
    this.#table = table;
    this.#block = block;
  }

  isValid(): boolean {
    return !!this.#cell;
  }

  row(): number {
    return this.#cell?.row ?? -1;
  }

  column(): number {
    return this.#cell?.column ?? -1;
  }

  rowSpan(): number {
    return this.#cell?.rowSpan ?? 1;
  }

  columnSpan(): number {
    return this.#cell?.columnSpan ?? 1;
  }

  firstPosition(): number {
    return this.#range()[0];
  }

  lastPosition(): number {
    return this.#range()[1];
  }

  firstCursorPosition(): QTextCursor {
    return bufferOf(this.#table.document()).cursorAt(this.firstPosition());
  }

  lastCursorPosition(): QTextCursor {
    return bufferOf(this.#table.document()).cursorAt(this.lastPosition());
  }

  format(): QTextTableCellFormat {
    const own = withProperty(this.#block?.start.charFormat ?? new Map(), Property.ObjectIndex, undefined);
    return filled(new QTextTableCellFormat(), withProperty(own, Property.ObjectType, ObjectTypes.TableCellObject));
  }

  setFormat(format: QTextFormat): void {
    if (!this.#cell) return;
    const { start } = this.#block!;
    const kept = [Property.ObjectIndex, Property.TableCellRowSpan, Property.TableCellColumnSpan];
    const charFormat = kept.reduce(
      (all, key) => withProperty(all, key, start.charFormat.get(key)),
      formatOf(format, 'QTextTableCell.setFormat()'),
    );
    bufferOf(this.#table.document()).setStart(storeOf(this.#table).numberOf(this.#block!), { ...start, charFormat });
  }

  equals(other: QTextTableCell): boolean {
    return this.#block === other.#block;
  }

  [Symbol.iterator](): Iterator<QTextBlock | QTextFrame> {
    const [first, last] = this.#range();
    return contentOf(this.#table.document(), first, first < 0 ? -2 : last, this.#cell?.frame.children ?? []);
  }

  get #cell(): Cell | undefined {
    const store = storeOf(this.#table);
    if (!this.#block?.leaf) return undefined;
    return cellsAround(store, store.line(store.numberOf(this.#block)).from).find((cell) => cell.block === this.#block);
  }

  #range(): [number, number] {
    const cell = this.#cell;
    return cell ? cellRange(storeOf(this.#table), cell) : [-1, -1];
  }
}
