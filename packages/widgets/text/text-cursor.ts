import { oneOf } from '../../core/members.js';
import { wrong } from '../../util/errors.js';
import type { ValueOf } from '../../util/types.js';
import { Caret, caretOf } from './caret.js';
import { blockEnd, blockStart, normalized } from './format.js';
import { importHtml } from './html-import.js';
import { destination, MoveOperation } from './moves.js';
import { QTextBlock } from './text-block.js';
import { bufferOf, type TextBuffer } from './text-buffer.js';
import type { QTextDocument } from './text-document.js';

/** The moves by a character, and the side of a selection at which each stops. */
const SIDEWAYS = new Map<MoveOperation, 'min' | 'max'>([
  [MoveOperation.Left, 'min'],
  [MoveOperation.PreviousCharacter, 'min'],
  [MoveOperation.Right, 'max'],
  [MoveOperation.NextCharacter, 'max'],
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
  static readonly MoveMode = MoveMode;
  static readonly MoveOperation = MoveOperation;
  static readonly SelectionType = SelectionType;

  /** @internal Null for a null cursor. */
  readonly _caret: Caret | null;
  readonly #document: QTextDocument | null;

  /** At the start of a document or a block, or a copy of a cursor. With no argument it is null. */
  constructor(source: QTextDocument | QTextBlock | QTextCursor | null = null) {
    const isPlace = source instanceof QTextCursor || source instanceof QTextBlock;
    this.#document = isPlace ? source.document() : source;
    const buffer =
      this.#document && (bufferOf(this.#document) ?? wrong('a document, a block or a cursor', source, 'QTextCursor'));
    this._caret = buffer && new Caret(buffer);
    if (isPlace)
      this._caret?.select(source instanceof QTextCursor ? source.anchor() : source.position(), source.position());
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

  anchor(): number {
    return this._caret?.anchor ?? -1;
  }

  setPosition(position: number, mode: MoveMode = MoveMode.MoveAnchor): void {
    const { length } = this.#buffer.text;
    if (!Number.isInteger(position) || position < 0 || position > length)
      wrong(`a position from 0 to ${length}`, position, 'QTextCursor.setPosition()');
    caretOf(this).select(mode ? this.anchor() : position, position);
  }

  /** Returns whether every one of the moves could be made. */
  movePosition(operation: MoveOperation, mode: MoveMode = MoveMode.MoveAnchor, count = 1): boolean {
    const text = this.#buffer.text;
    const move = oneOf(MoveOperation, 0).convert(operation);
    const side = SIDEWAYS.get(move);
    if (TO_AN_END.includes(move)) count = 1;
    while (count-- > 0) {
      const from = this.position();
      const column = caretOf(this).column ?? this.positionInBlock();
      const collapses = side && !mode && this.hasSelection();
      const target = collapses ? Math[side](this.anchor(), from) : destination(text, from, move, column);
      if (target === undefined) return false;
      if (!mode) caretOf(this).moveAnchor(target);
      // Inside a block, Qt counts standing at the start of a word as having moved there.
      if (target === from && (move !== MoveOperation.StartOfWord || this.atBlockStart())) return false;
      caretOf(this).select(this.anchor(), target);
      if (move === MoveOperation.Up || move === MoveOperation.Down) caretOf(this).column = column;
    }
    return true;
  }

  block(): QTextBlock {
    return new QTextBlock(this.#document!, caretOf(this).position);
  }

  blockNumber(): number {
    return this.block().blockNumber();
  }

  positionInBlock(): number {
    return this.position() - this.block().position();
  }

  columnNumber(): number {
    return this.positionInBlock();
  }

  atStart(): boolean {
    return !this.position();
  }

  atEnd(): boolean {
    return !this.isNull() && this.position() === this.#buffer.text.length;
  }

  atBlockStart(): boolean {
    return !this.positionInBlock();
  }

  atBlockEnd(): boolean {
    return caretOf(this).atBlockEnd;
  }

  hasSelection(): boolean {
    return this.anchor() !== this.position();
  }

  selectionStart(): number {
    return Math.min(this.anchor(), this.position());
  }

  selectionEnd(): number {
    return Math.max(this.anchor(), this.position());
  }

  /** U+2029 parts its blocks. */
  selectedText(): string {
    return this.isNull()
      ? ''
      : this.#buffer.text.slice(this.selectionStart(), this.selectionEnd()).replaceAll('\n', '\u2029');
  }

  clearSelection(): void {
    this._caret?.select(this.position());
  }

  /** A block is selected with the newline before it. */
  select(type: ValueOf<typeof SelectionType>): void {
    const text = this.#buffer.text;
    const [start, end] = [blockStart(text, this.position()), blockEnd(text, this.position())];
    if (type === SelectionType.Document) caretOf(this).select(0, text.length);
    else if (type === SelectionType.LineUnderCursor) caretOf(this).select(start, end);
    else if (type === SelectionType.BlockUnderCursor)
      caretOf(this).select(Math.max(0, start - Number(start < end)), end);
    else {
      this.clearSelection();
      this.movePosition(MoveOperation.StartOfWord);
      this.movePosition(MoveOperation.EndOfWord, MoveMode.KeepAnchor);
    }
  }

  insertText(text: string): void {
    caretOf(this).insert({ text: normalized(text).replaceAll('\u2029', '\n') });
  }

  insertBlock(): void {
    this.insertText('\n');
  }

  insertHtml(html: string): void {
    const fragment = importHtml(normalized(html));
    this.#buffer.edit(() => caretOf(this).insert(fragment));
  }

  removeSelectedText(): void {
    this.#buffer.replace(this.selectionStart(), this.selectionEnd(), { text: '' });
  }

  deleteChar(): void {
    if (!this.hasSelection()) this.movePosition(MoveOperation.NextCharacter, MoveMode.KeepAnchor);
    this.removeSelectedText();
  }

  deletePreviousChar(): void {
    if (!this.hasSelection()) this.movePosition(MoveOperation.PreviousCharacter, MoveMode.KeepAnchor);
    this.removeSelectedText();
  }

  /** What happens until `endEditBlock()` is undone as one step. */
  beginEditBlock(): void {
    this.#buffer.nest(1, this.position());
  }

  endEditBlock(): void {
    this.#buffer.nest(-1);
  }

  get #buffer(): TextBuffer {
    return bufferOf(this.#document ?? wrong('a cursor in a document', null, 'QTextCursor'));
  }
}
