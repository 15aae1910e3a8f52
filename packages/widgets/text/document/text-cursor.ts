import { oneOf } from '../../../core/members.js';
import { wrong } from '../../../util/errors.js';
import type { ValueOf } from '../../../util/types.js';
import { QTextBlockFormat, QTextListFormat } from '../formats/block-format.js';
import { QTextCharFormat, QTextImageFormat } from '../formats/char-format.js';
import { type QTextFrameFormat, QTextTableFormat } from '../formats/frame-format.js';
import { ObjectTypes, Property } from '../formats/properties.js';
import { filled, formatOf } from '../formats/text-format.js';
import { Caret, caretOf } from './caret.js';
import { type Format, merged, objectOf, TextObject, withProperty } from './format.js';
import { type BlockStart, Mark, normalized, OBJECT, rawTextOf } from './fragment.js';
import { importHtml } from '../html/import.js';
import { destination, leavesRow, MoveOperation, wrappedLine } from './moves.js';
import { cellsAround, extentOf, rangesOf } from './structure.js';
import { checkCellCount, markOf } from './table-edits.js';
import { frameFor, QTextFrame, type QTextTable } from './text-frame.js';
import type { QTextList } from './text-list.js';
import { QTextBlock } from './text-block.js';
import { bufferOf, type TextBuffer } from './text-buffer.js';
import { fragmentOf, QTextDocumentFragment } from './text-document-fragment.js';
import type { QTextDocument } from './text-document.js';

/** The moves by a character, and the side of a selection at which each stops. */
const SIDEWAYS = new Map<MoveOperation, 'start' | 'end'>([
  [MoveOperation.Left, 'start'],
  [MoveOperation.PreviousCharacter, 'start'],
  [MoveOperation.Right, 'end'],
  [MoveOperation.NextCharacter, 'end'],
]);
/** These are made once, whatever the count. */
const TO_AN_END: MoveOperation[] = [
  MoveOperation.Start,
  MoveOperation.End,
  MoveOperation.StartOfLine,
  MoveOperation.EndOfLine,
];

const MoveMode = { MoveAnchor: 0, KeepAnchor: 1 } as const;
const SelectionType = { WordUnderCursor: 0, LineUnderCursor: 1, BlockUnderCursor: 2, Document: 3 } as const;
export type MoveMode = ValueOf<typeof MoveMode>;

/** A place or a selection in a document, and the way to edit it. It keeps its place while others edit. */
export class QTextCursor {
  /** `KeepAnchor` selects while moving, as Shift does. */
  static readonly MoveMode = MoveMode;
  static readonly MoveOperation = MoveOperation;
  static readonly SelectionType = SelectionType;

  /** @internal Null for a null cursor. */
  readonly _caret: Caret | null;
  readonly #document: QTextDocument | null;

  /** At the start of a document, a block or a frame, or a copy of a cursor. With no argument it is null. */
  constructor(given: QTextDocument | QTextBlock | QTextFrame | QTextCursor | null = null) {
    const source = given instanceof QTextFrame ? given.firstCursorPosition() : given;
    const isPlace = source instanceof QTextCursor || source instanceof QTextBlock;
    this.#document = isPlace ? source.document() : source;
    const buffer =
      this.#document && (bufferOf(this.#document) ?? wrong('a document, a block or a cursor', source, 'QTextCursor'));
    this._caret = buffer && new Caret(buffer);
    if (!isPlace || !buffer) return;
    if (source instanceof QTextCursor) caretOf(this).copyFrom(caretOf(source));
    else caretOf(this).select(source.position());
  }

  document(): QTextDocument | null {
    return this.#document;
  }

  isNull(): boolean {
    return !this.#document;
  }

  position(): number {
    return this._caret?.position ?? -1;
  }

  /** The end of the selection that stays when the cursor moves. Without a selection it equals `position()`. */
  anchor(): number {
    return this._caret?.anchor ?? -1;
  }

  setPosition(position: number, mode: MoveMode = MoveMode.MoveAnchor): void {
    const { length } = this.#buffer.store;
    if (!Number.isInteger(position) || position < 0 || position > length)
      wrong(`a position from 0 to ${length}`, position, 'QTextCursor.setPosition()');
    if (mode) caretOf(this).extendTo(position, position < this.anchor());
    else caretOf(this).select(position);
  }

  /** Returns whether every one of the moves could be made. */
  movePosition(operation: MoveOperation, mode: MoveMode = MoveMode.MoveAnchor, count = 1): boolean {
    const move = oneOf(MoveOperation, 0).convert(operation);
    const side = SIDEWAYS.get(move);
    if (TO_AN_END.includes(move)) count = 1;
    caretOf(this).typingFormat = undefined;
    while (count-- > 0) {
      const from = this.position();
      const column =
        caretOf(this).column ?? (move === MoveOperation.Up || move === MoveOperation.Down ? this.columnNumber() : 0);
      const step = mode ? this.#amongCells(move) : move;
      const collapses = side && !mode && this.hasSelection();
      const target = collapses ? caretOf(this)[side] : destination(this.#buffer, from, step, column);
      if (target === undefined || (mode && leavesRow(this.#buffer.store, from, target, step))) return false;
      if (!mode) caretOf(this).moveAnchor(target);
      // Inside a block, Qt counts standing at the start of a word as having moved there.
      if (target === from && (move !== MoveOperation.StartOfWord || this.atBlockStart())) return false;
      caretOf(this).extendTo(target, step <= MoveOperation.WordLeft);
      if (move === MoveOperation.Up || move === MoveOperation.Down) caretOf(this).column = column;
    }
    return true;
  }

  block(): QTextBlock {
    return new QTextBlock(this.#document!, caretOf(this).position);
  }

  blockNumber(): number {
    return caretOf(this).line.number;
  }

  positionInBlock(): number {
    return this.position() - caretOf(this).line.from;
  }

  /** Counts from the start of the line on the screen. */
  columnNumber(): number {
    return this.position() - wrappedLine(this.#buffer, this.position())[0];
  }

  atStart(): boolean {
    return !this.position();
  }

  atEnd(): boolean {
    return !this.isNull() && this.position() === this.#buffer.store.length;
  }

  atBlockStart(): boolean {
    return !this.positionInBlock();
  }

  atBlockEnd(): boolean {
    return this.position() === caretOf(this).line.to;
  }

  hasSelection(): boolean {
    return this.anchor() !== this.position();
  }

  selectionStart(): number {
    return this.isNull() ? -1 : caretOf(this).start;
  }

  selectionEnd(): number {
    return this.isNull() ? -1 : caretOf(this).end;
  }

  /** U+2029 parts its blocks. */
  selectedText(): string {
    if (this.isNull()) return '';
    const [{ store }, start, end] = [this.#buffer, this.selectionStart(), this.selectionEnd()];
    const ranges = this.hasComplexSelection() ? rangesOf(store, start, end).reverse() : [[start, end] as const];
    return ranges.map(([from, to]) => rawTextOf(store.slice(from, to))).join('');
  }

  /** The selection with its formats. Selected cells come as a table. */
  selection(): QTextDocumentFragment {
    return new QTextDocumentFragment(this);
  }

  clearSelection(): void {
    this._caret?.select(this.position());
  }

  /** A block is selected with the newline before it. */
  select(type: ValueOf<typeof SelectionType>): void {
    const { from: start, to: end } = caretOf(this).line;
    if (type === SelectionType.Document) caretOf(this).select(0, this.#buffer.store.length);
    else if (type === SelectionType.LineUnderCursor)
      caretOf(this).select(...wrappedLine(this.#buffer, this.position()));
    else if (type === SelectionType.BlockUnderCursor)
      caretOf(this).select(Math.max(0, start - Number(start < end)), end);
    else {
      this.clearSelection();
      this.movePosition(MoveOperation.StartOfWord);
      this.movePosition(MoveOperation.EndOfWord, MoveMode.KeepAnchor);
    }
  }

  /** Without a format, the text gets the cursor's. */
  insertText(text: string, format?: QTextCharFormat): void {
    caretOf(this).insertLines(normalized(text).split(/[\n\u2029]/), format && charactersOnly(format, 'insertText()'));
  }

  insertBlock(format?: QTextBlockFormat, charFormat?: QTextCharFormat): void {
    const where = 'insertBlock()';
    caretOf(this).insertLines(
      ['', ''],
      charFormat && charactersOnly(charFormat, where),
      format && formatOf(format, where),
    );
  }

  /** Takes a format, or the image's address or name. */
  insertImage(image: QTextImageFormat | string): void {
    const format = new QTextImageFormat();
    if (typeof image === 'string') format.setName(image);
    else format.merge(image);
    this.insertText(OBJECT, format);
  }

  /** That of the character before the cursor, or at the start of a block that of the one after. */
  charFormat(): QTextCharFormat {
    return filled(new QTextCharFormat(), withProperty(caretOf(this).format(), Property.ObjectIndex, undefined));
  }

  /** Formats the selection, or else what is inserted next. */
  setCharFormat(format: QTextCharFormat): void {
    const given = charactersOnly(format, 'setCharFormat()');
    this.#changeCharacters((old) => withProperty(given, Property.ObjectIndex, objectOf(old)));
  }

  /** Like `setCharFormat()`, but what `format` does not set stays. */
  mergeCharFormat(format: QTextCharFormat): void {
    const given = charactersOnly(format, 'mergeCharFormat()');
    this.#changeCharacters((old) => merged(old, given));
  }

  blockFormat(): QTextBlockFormat {
    return this.block().blockFormat();
  }

  /** Formats each block that the selection touches. */
  setBlockFormat(format: QTextBlockFormat): void {
    this.#changeBlocks((start) => ({ ...start, format: formatOf(format, 'setBlockFormat()') }));
  }

  mergeBlockFormat(format: QTextBlockFormat): void {
    this.#changeBlocks((start) => ({ ...start, format: merged(start.format, formatOf(format, 'mergeBlockFormat()')) }));
  }

  blockCharFormat(): QTextCharFormat {
    return this.block().charFormat();
  }

  setBlockCharFormat(format: QTextCharFormat): void {
    const given = charactersOnly(format, 'setBlockCharFormat()');
    this.#changeBlocks(
      (start) => ({ ...start, charFormat: withProperty(given, Property.ObjectIndex, objectOf(start.charFormat)) }),
      true,
    );
  }

  mergeBlockCharFormat(format: QTextCharFormat): void {
    const given = charactersOnly(format, 'mergeBlockCharFormat()');
    this.#changeBlocks((start) => ({ ...start, charFormat: merged(start.charFormat, given) }), true);
  }

  currentList(): QTextList | null {
    return this.block().textList();
  }

  /** Makes the blocks that the selection touches a new list. Takes its format or a `QTextListFormat.Style`. */
  createList(format: QTextListFormat | number): QTextList {
    const own = new QTextListFormat(typeof format === 'number' ? undefined : format);
    if (typeof format === 'number') own.setStyle(format);
    const list = new TextObject('list', formatOf(own));
    this.#changeBlocks((start) => ({ ...start, format: withProperty(start.format, Property.ObjectIndex, list) }));
    return this.currentList()!;
  }

  /** Starts a new block, as the first item of a new list. */
  insertList(format: QTextListFormat | number): QTextList {
    this.insertBlock();
    return this.createList(format);
  }

  currentFrame(): QTextFrame {
    const cell = cellsAround(this.#buffer.store, this.position()).at(-1);
    return frameFor(this.#document!, cell?.frame.object ?? this.#buffer.root);
  }

  currentTable(): QTextTable | null {
    const cell = cellsAround(this.#buffer.store, this.position()).findLast(
      ({ frame }) => frame.object.kind === 'table',
    );
    return cell ? (frameFor(this.#document!, cell.frame.object) as QTextTable) : null;
  }

  /** Puts a frame around the selection, and the cursor into it. */
  insertFrame(format: QTextFrameFormat): QTextFrame {
    const [buffer, caret] = [this.#buffer, caretOf(this)];
    const frame = new TextObject('frame', formatOf(format, 'insertFrame()'));
    const [from, to] = rangesOf(buffer.store, caret.start, caret.end).at(-1)!;
    buffer.edit(() => {
      buffer.insert(from, { lines: ['', ''], starts: [undefined, markOf(frame, Mark.FrameStart)] });
      buffer.insert(to + 1, { lines: ['', ''], starts: [undefined, markOf(frame, Mark.FrameEnd)] }, true);
    });
    return frameFor(this.#document!, frame);
  }

  /** Inserts an empty table, and puts the cursor into its first cell. */
  insertTable(rows: number, columns: number, format: QTextTableFormat = new QTextTableFormat()): QTextTable {
    for (const count of [rows, columns])
      if (!(Number.isInteger(count) && count > 0)) wrong('at least one row and column', count, 'insertTable()');
    checkCellCount(rows * columns);
    const [buffer, position] = [this.#buffer, this.position()];
    const own = withProperty(formatOf(format, 'insertTable()'), Property.ObjectType, ObjectTypes.TableObject);
    const table = new TextObject('table', withProperty(own, Property.TableColumns, columns));
    const starts = [
      ...Array<BlockStart>(rows * columns + 1).fill(markOf(table, Mark.FrameStart)),
      markOf(table, Mark.FrameEnd),
    ];
    buffer.edit(() => {
      buffer.replace(position, position, { lines: starts.map(() => ''), starts });
      caretOf(this).select(position + 1);
    });
    return frameFor(this.#document!, table) as QTextTable;
  }

  /** Whether the selection is of a table's cells, and not a stretch of text. */
  hasComplexSelection(): boolean {
    return this.selectedTableCells()[0] >= 0;
  }

  /** All are -1 unless the selection is of cells. */
  selectedTableCells(): [firstRow: number, rows: number, firstColumn: number, columns: number] {
    const area = extentOf(this.#buffer.store, this.selectionStart(), this.selectionEnd());
    return Array.isArray(area) ? [-1, -1, -1, -1] : [area.row, area.rows, area.column, area.columns];
  }

  /** Whether it stays before text that is inserted at its position. */
  keepPositionOnInsert(): boolean {
    return !!this._caret?.keepsPosition;
  }

  setKeepPositionOnInsert(keeps: boolean): void {
    const caret = caretOf(this);
    // It must first catch up with the edits so far.
    void caret.position;
    caret.keepsPosition = !!keeps;
  }

  /** Whether both have the same selection in the same document. */
  isCopyOf(other: QTextCursor): boolean {
    return this.equals(other) && this.anchor() === other.anchor();
  }

  lessThan(other: QTextCursor): boolean {
    return this.position() < other.position();
  }

  equals(other: QTextCursor): boolean {
    return this.#document === other.#document && this.position() === other.position();
  }

  insertFragment(fragment: QTextDocumentFragment): void {
    const content = fragmentOf(fragment, 'insertFragment()');
    if (!fragment.isEmpty()) caretOf(this).insertCopy(content);
  }

  insertMarkdown(markdown: string, features?: number): void {
    this.insertFragment(QTextDocumentFragment.fromMarkdown(markdown, features));
  }

  insertHtml(html: string): void {
    const fragment = importHtml(normalized(html), this.document()?.defaultStyleSheet);
    this.#buffer.edit(() => caretOf(this).insert(fragment));
  }

  removeSelectedText(): void {
    caretOf(this).removeSelection();
  }

  deleteChar(): void {
    this.#deleteTowards(MoveOperation.NextCharacter, this.position());
  }

  deletePreviousChar(): void {
    this.#deleteTowards(MoveOperation.PreviousCharacter, this.position() - 1);
  }

  /** What happens until `endEditBlock()` is undone as one step. */
  beginEditBlock(): void {
    this.#buffer.begin(this.position());
  }

  /** Like `beginEditBlock()`, but the edits join the last step. */
  joinPreviousEditBlock(): void {
    this.#buffer.begin(this.position(), true);
  }

  endEditBlock(): void {
    this.#buffer.end();
  }

  /** The mark of a frame or a cell cannot be deleted on its own. */
  #deleteTowards(move: MoveOperation, character: number): void {
    if (this.hasSelection()) return this.removeSelectedText();
    const [buffer, position] = [this.#buffer, this.position()];
    if (character < 0 || /[\ufdd0\ufdd1]/.test(buffer.store.characterAt(character))) return;
    const target = destination(buffer, position, move, 0)!;
    buffer.remove(Math.min(position, target), Math.max(position, target), position < target);
  }

  /** A selection of cells grows to the right by cells, since the cursor stays at the start of its own. */
  #amongCells(move: MoveOperation): MoveOperation {
    if (move < MoveOperation.EndOfLine || move > MoveOperation.WordRight || !this.hasComplexSelection()) return move;
    const table = this.currentTable()!;
    const cell = table.cellAt(this);
    return cell.column() + cell.columnSpan() < table.columns() ? MoveOperation.NextCell : move;
  }

  #changeCharacters(change: (format: Format) => Format): void {
    const caret = caretOf(this);
    const buffer = this.#buffer;
    if (!this.hasSelection()) caret.typingFormat = change(caret.formatForText());
    else
      buffer.edit(() =>
        rangesOf(buffer.store, caret.start, caret.end)
          .reverse()
          .forEach((range) => buffer.reformat(...range, change)),
      );
  }

  #changeBlocks(change: (start: BlockStart) => BlockStart, onlyMark = false): void {
    const [buffer, { store }] = [this.#buffer, this.#buffer];
    buffer.edit(() => {
      for (const range of rangesOf(store, this.selectionStart(), this.selectionEnd()).reverse()) {
        const [first, last] = range.map((each) => store.lineAt(each).number);
        for (let number = first; number <= last; number++) {
          const start = change(store.startOf(number));
          if (onlyMark) buffer.setMarkFormat(number, start.charFormat);
          else buffer.setStart(number, start);
        }
      }
    });
  }

  get #buffer(): TextBuffer {
    return bufferOf(this.#document ?? wrong('a cursor in a document', null, 'QTextCursor'));
  }
}

/** A format that was read from a frame's mark must not bring the frame along. */
function charactersOnly(format: QTextCharFormat, where: string): Format {
  return withProperty(formatOf(format, where), Property.ObjectIndex, undefined);
}
