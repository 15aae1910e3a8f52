import { wrong } from '../../../util/errors.js';
import { QTextCharFormat } from '../formats/char-format.js';
import { filled, formatOf } from '../formats/text-format.js';
import type { BlockData } from './block-tree.js';
import type { TextBuffer } from './text-buffer.js';

/** A format for a stretch of a block, counted from its start. */
class FormatRange {
  start = 0;
  length = 0;
  format = new QTextCharFormat();
}

/** One of the lines that a block wraps into. */
export class QTextLine {
  readonly #place: [number: number, start: number, end: number] | [];

  /** @internal */
  constructor(...place: [number: number, start: number, end: number] | []) {
    this.#place = place;
  }

  isValid(): boolean {
    return this.#place.length > 0;
  }

  lineNumber(): number {
    return this.#place[0] ?? 0;
  }

  /** Counted from the block's start. */
  textStart(): number {
    return this.#place[1] ?? 0;
  }

  textLength(): number {
    return (this.#place[2] ?? 0) - this.textStart();
  }
}

/** How a block is shown: its lines, and the formats that lie over its own. `QTextBlock.layout()` returns it. */
export class QTextLayout {
  static readonly FormatRange = FormatRange;

  readonly #buffer: TextBuffer;
  readonly #data: BlockData;

  /** @internal */
  constructor(buffer: TextBuffer, data: BlockData) {
    if (!data?.leaf)
      throw new TypeError(
        'A QTextLayout comes from QTextBlock.layout(). To draw text of your own, use QPainter.drawText()',
      );
    this.#buffer = buffer;
    this.#data = data;
  }

  /** What a highlighter or `setFormats()` has given the block. */
  formats(): FormatRange[] {
    return (this.#data.highlights ?? []).map(({ start, length, format }) =>
      Object.assign(new FormatRange(), { start, length, format: filled(new QTextCharFormat(), format) }),
    );
  }

  /** They are shown, but are no part of the document or its history. */
  setFormats(ranges: readonly FormatRange[]): void {
    if (!Array.isArray(ranges)) wrong('a list of format ranges', ranges, 'setFormats()');
    const highlights = ranges.map(({ start, length, format }: FormatRange) => {
      for (const each of [start, length])
        if (!Number.isInteger(each) || each < 0) wrong('a whole number from 0 on', each, 'setFormats()');
      return { start, length, format: formatOf(format, 'setFormats()') };
    });
    if (!this.#data.leaf) return;
    this.#data.highlights = highlights.length ? highlights : undefined;
    const { store, restyled } = this.#buffer;
    const { from, to } = store.line(store.numberOf(this.#data));
    restyled.emit(from, to);
  }

  clearFormats(): void {
    this.setFormats([]);
  }

  /** A block that no edit shows has one line. */
  lineCount(): number {
    return this.#lines().length;
  }

  lineAt(number: number): QTextLine {
    return this.#lines()[number] ?? new QTextLine();
  }

  lineForTextPosition(position: number): QTextLine {
    const line = this.#lines().findLast((each) => each.textStart() <= position);
    return line && position <= line.textStart() + line.textLength() ? line : new QTextLine();
  }

  #lines(): QTextLine[] {
    const { store, layout } = this.#buffer;
    const number = store.numberOf(this.#data);
    if (number < 0) return [];
    const starts = layout?.lineStarts(number) ?? [0];
    return starts.map((start, at) => new QTextLine(at, start, starts[at + 1] ?? store.line(number).text.length));
  }
}
