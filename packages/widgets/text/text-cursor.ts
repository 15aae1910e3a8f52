import { wrong } from '../../core/errors.js';
import { oneOf } from '../../core/members.js';
import type { ValueOf } from '../../core/types.js';
import { blockEnd, blockStart, type Format, type Fragment, PLAIN, repeated } from './format.js';
import { importHtml } from './html-import.js';
import { destination, MoveOperation } from './moves.js';
import { QTextBlock } from './text-block.js';
import { normalized, type QTextDocument } from './text-document.js';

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

  /** @internal The format for what is typed next, where that is not the one before the cursor. */
  _typingFormat: Format | undefined;
  /** @internal Set when an edit has moved it. */
  _wasMoved = false;
  readonly #document: QTextDocument | null;
  #anchor = 0;
  #position = 0;
  #column: number | undefined;

  /** At the start of a document or a block, or a copy of a cursor. With no argument it is null. */
  constructor(source: QTextDocument | QTextBlock | QTextCursor | null = null) {
    const isPlace = source instanceof QTextCursor || source instanceof QTextBlock;
    this.#document = isPlace ? source.document() : source;
    if (this.#document && !this.#document._cursors) wrong('a document, a block or a cursor', source, 'QTextCursor');
    this.#document?._cursors.add(new WeakRef(this));
    if (isPlace) this._select(source instanceof QTextCursor ? source.#anchor : source.position(), source.position());
    if (!this.#document) this._select(-1);
  }

  document(): QTextDocument | null {
    return this.#document;
  }

  isNull(): boolean {
    return !this.#document;
  }

  position(): number {
    return this.#position;
  }

  anchor(): number {
    return this.#anchor;
  }

  setPosition(position: number, mode: MoveMode = MoveMode.MoveAnchor): void {
    const { length } = this.#needed()._text;
    if (!Number.isInteger(position) || position < 0 || position > length)
      wrong(`a position from 0 to ${length}`, position, 'QTextCursor.setPosition()');
    this._select(mode ? this.#anchor : position, position);
  }

  /** Returns whether every one of the moves could be made. */
  movePosition(operation: MoveOperation, mode: MoveMode = MoveMode.MoveAnchor, count = 1): boolean {
    const text = this.#needed()._text;
    const move = oneOf(MoveOperation, 0).convert(operation);
    const side = SIDEWAYS.get(move);
    if (TO_AN_END.includes(move)) count = 1;
    while (count-- > 0) {
      const from = this.#position;
      const column = this.#column ?? this.positionInBlock();
      const collapses = side && !mode && this.hasSelection();
      const target = collapses ? Math[side](this.#anchor, from) : destination(text, from, move, column);
      if (target === undefined) return false;
      if (!mode) this.#anchor = target;
      // Inside a block, Qt counts standing at the start of a word as having moved there.
      if (target === from && (move !== MoveOperation.StartOfWord || this.atBlockStart())) return false;
      this._select(this.#anchor, target);
      if (move === MoveOperation.Up || move === MoveOperation.Down) this.#column = column;
    }
    return true;
  }

  block(): QTextBlock {
    return this.#needed().findBlock(this.#position);
  }

  blockNumber(): number {
    return this.block().blockNumber();
  }

  positionInBlock(): number {
    return this.#position - this.block().position();
  }

  columnNumber(): number {
    return this.positionInBlock();
  }

  atStart(): boolean {
    return !this.#position;
  }

  atEnd(): boolean {
    return this.#position === this.#document?._text.length;
  }

  atBlockStart(): boolean {
    return !this.positionInBlock();
  }

  atBlockEnd(): boolean {
    return this.#position === blockEnd(this.#needed()._text, this.#position);
  }

  hasSelection(): boolean {
    return this.#anchor !== this.#position;
  }

  selectionStart(): number {
    return Math.min(this.#anchor, this.#position);
  }

  selectionEnd(): number {
    return Math.max(this.#anchor, this.#position);
  }

  /** As in Qt, U+2029 parts its blocks. */
  selectedText(): string {
    return this.#document?._text.slice(this.selectionStart(), this.selectionEnd()).replaceAll('\n', '\u2029') ?? '';
  }

  clearSelection(): void {
    this._select(this.#position);
  }

  /** A block is selected with the newline before it. */
  select(type: ValueOf<typeof SelectionType>): void {
    const text = this.#needed()._text;
    const [start, end] = [blockStart(text, this.#position), blockEnd(text, this.#position)];
    if (type === SelectionType.Document) this._select(0, text.length);
    else if (type === SelectionType.LineUnderCursor) this._select(start, end);
    else if (type === SelectionType.BlockUnderCursor) this._select(Math.max(0, start - Number(start < end)), end);
    else {
      this.clearSelection();
      this.movePosition(MoveOperation.StartOfWord);
      this.movePosition(MoveOperation.EndOfWord, MoveMode.KeepAnchor);
    }
  }

  insertText(text: string): void {
    this._insert({ text: normalized(text).replaceAll('\u2029', '\n') });
  }

  insertBlock(): void {
    this.insertText('\n');
  }

  insertHtml(html: string): void {
    const fragment = importHtml(normalized(html));
    this.#needed()._edit(() => this._insert(fragment));
  }

  removeSelectedText(): void {
    this.#needed()._replace(this.selectionStart(), this.selectionEnd(), { text: '' });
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
    this.#needed()._nest(1, this.#position);
  }

  endEditBlock(): void {
    this.#needed()._nest(-1);
  }

  /** @internal */
  _select(anchor: number, position = anchor): this {
    this.#anchor = anchor;
    this.#position = position;
    this.#column = this._typingFormat = undefined;
    return this;
  }

  /** @internal Keeps its place when the text between two positions is replaced by `length` characters. */
  _follow(from: number, to: number, length: number): void {
    const moved = (place: number): number => (place < from ? place : Math.max(place, to) - to + from + length);
    if (this.selectionEnd() < from) return;
    this._wasMoved ||= this.#position >= from;
    this._select(moved(this.#anchor), moved(this.#position));
  }

  /** @internal That of the character before the cursor, or at the start of a block that of the one after. */
  _format(): Format {
    const { _text: text, _formats: formats } = this.#needed();
    const ahead = formats && this.atBlockStart() && !this.atBlockEnd();
    const found = formats?.[this.#position + Number(ahead)] ?? PLAIN;
    const isBare = !found.block && !found.image && !found.anchors;
    const leavesLink = found.href !== undefined && formats![this.#position + 1]?.href !== found.href;
    if (this._typingFormat) return this._typingFormat;
    return isBare && !leavesLink && text ? found : { style: found.style };
  }

  /** @internal The elements round the cursor's block. */
  _blockFormat(): Format {
    return this.#needed()._formats?.[this.block().position()] ?? PLAIN;
  }

  /** @internal Replaces the selection. Text without formats takes the cursor's. */
  _insert({ text, formats, first }: Fragment): void {
    const document = this.#needed();
    const from = this.selectionStart();
    if (!formats && (document._formats || this._typingFormat)) {
      const format = this._format();
      const newline = {
        style: format.style,
        block: this._blockFormat().block?.filter((each) => each.localName !== 'hr'),
      };
      formats = repeated(format, text.length);
      for (let index = -1; (index = text.indexOf('\n', index + 1)) >= 0;) formats[index] = newline;
    }
    const replace = (): void => document._replace(from, this.selectionEnd(), { text, formats });
    const staysItem = first && !text.includes('\n') && this._blockFormat().block?.length;
    if (!first || staysItem || !this.atBlockStart() || !this.atBlockEnd()) return replace();
    // An empty block becomes the first one of what goes into it.
    document._edit(() => {
      document._replace(from - 1, from, { text: '\n', formats: [first] }, true);
      replace();
    });
  }

  /** @internal Changes the formats between two positions. */
  _reformat(from: number, to: number, change: (format: Format) => Format): void {
    const document = this.#needed();
    const changed = new Map<Format, Format>();
    const formats = (document._formats?.slice(from + 1, to + 1) ?? repeated(PLAIN, to - from)).map(
      (format) => changed.get(format) ?? changed.set(format, change(format)).get(format)!,
    );
    document._replace(from, to, { text: ' '.repeat(to - from), formats }, true);
  }

  #needed(): QTextDocument {
    return this.#document ?? wrong('a cursor in a document', null, 'QTextCursor');
  }
}
