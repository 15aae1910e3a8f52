import { wrong } from '../../util/errors.js';
import { blockEnd, blockStart, type Format, type Fragment, PLAIN, repeated } from './format.js';
import type { TextBuffer } from './text-buffer.js';
import type { QTextCursor } from './text-cursor.js';

export function caretOf(cursor: QTextCursor): Caret {
  return cursor._caret ?? wrong('a cursor in a document', null, 'QTextCursor');
}

/** The selection behind a QTextCursor, and the edits that are made there. */
export class Caret {
  /** The format for what is typed next, where that is not the one before the caret. */
  typingFormat: Format | undefined;
  /** The column that Up and Down aim for. */
  column: number | undefined;
  /** Set when an edit has moved it. Whoever announces that clears it. */
  wasMoved = false;
  readonly #buffer: TextBuffer;
  #anchor = 0;
  #position = 0;

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
    buffer.track(this);
  }

  get anchor(): number {
    return this.#anchor;
  }

  get position(): number {
    return this.#position;
  }

  get start(): number {
    return Math.min(this.#anchor, this.#position);
  }

  get end(): number {
    return Math.max(this.#anchor, this.#position);
  }

  get atBlockStart(): boolean {
    return this.#position === blockStart(this.#buffer.text, this.#position);
  }

  get atBlockEnd(): boolean {
    return this.#position === blockEnd(this.#buffer.text, this.#position);
  }

  /** Drops the selection, and keeps the column and the typing format. */
  moveAnchor(anchor: number): void {
    this.#anchor = anchor;
  }

  select(anchor: number, position = anchor): void {
    this.#anchor = anchor;
    this.#position = position;
    this.column = this.typingFormat = undefined;
  }

  /** Keeps its place when the text between two positions is replaced by `length` characters. */
  follow(from: number, to: number, length: number): void {
    const moved = (place: number): number => (place < from ? place : Math.max(place, to) - to + from + length);
    if (this.end < from) return;
    this.wasMoved ||= this.#position >= from;
    this.select(moved(this.#anchor), moved(this.#position));
  }

  /** That of the character before the cursor, or at the start of a block that of the one after. */
  format(): Format {
    const { text, formats } = this.#buffer;
    const ahead = formats && this.atBlockStart && !this.atBlockEnd;
    const found = formats?.[this.#position + Number(ahead)] ?? PLAIN;
    const isBare = !found.block && !found.image && !found.anchors;
    const leavesLink = found.href !== undefined && formats![this.#position + 1]?.href !== found.href;
    if (this.typingFormat) return this.typingFormat;
    return isBare && !leavesLink && text ? found : { style: found.style };
  }

  /** The elements round the cursor's block. */
  blockFormat(): Format {
    return this.#buffer.formats?.[blockStart(this.#buffer.text, this.#position)] ?? PLAIN;
  }

  /** Replaces the selection. Text without formats takes the cursor's. */
  insert({ text, formats, first }: Fragment): void {
    const buffer = this.#buffer;
    const from = this.start;
    if (!formats && (buffer.formats || this.typingFormat)) {
      const format = this.format();
      const newline = {
        style: format.style,
        block: this.blockFormat().block?.filter((each) => each.localName !== 'hr'),
      };
      formats = repeated(format, text.length);
      for (let index = -1; (index = text.indexOf('\n', index + 1)) >= 0;) formats[index] = newline;
    }
    const replace = (): void => buffer.replace(from, this.end, { text, formats });
    const staysItem = first && !text.includes('\n') && this.blockFormat().block?.length;
    if (!first || staysItem || !this.atBlockStart || !this.atBlockEnd) return replace();
    // An empty block becomes the first one of what goes into it.
    buffer.edit(() => {
      buffer.replace(from - 1, from, { text: '\n', formats: [first] }, true);
      replace();
    });
  }

  /** Changes the formats between two positions. */
  reformat(from: number, to: number, change: (format: Format) => Format): void {
    const buffer = this.#buffer;
    const changed = new Map<Format, Format>();
    const formats = (buffer.formats?.slice(from + 1, to + 1) ?? repeated(PLAIN, to - from)).map(
      (format) => changed.get(format) ?? changed.set(format, change(format)).get(format)!,
    );
    buffer.replace(from, to, { text: ' '.repeat(to - from), formats }, true);
  }
}
