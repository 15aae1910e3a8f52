import { wrong } from '../../../util/errors.js';
import { Property } from '../formats/properties.js';
import type { Line } from './block-tree.js';
import { type Format, objectOf, PLAIN, withProperty } from './format.js';
import { type BlockStart, type Fragment, mapFormats, Mark, PLAIN_START, withOwnObjects } from './fragment.js';
import { placed, widened } from './selection.js';
import { rangesOf, structureOf } from './structure.js';
import type { Change, TextBuffer } from './text-buffer.js';
import type { QTextCursor } from './text-cursor.js';

export function caretOf(cursor: QTextCursor): Caret {
  return cursor._caret ?? wrong('a cursor in a document', null, 'QTextCursor');
}

/** What belongs to one character or mark, and does not go on to the text that is typed after it. */
const NOT_INHERITED = [
  Property.ObjectIndex,
  Property.ObjectType,
  Property.AnchorName,
  Property.TableCellRowSpan,
  Property.TableCellColumnSpan,
];

function without(format: Format, keys: number[]): Format {
  return keys.reduce((rest, key) => withProperty(rest, key, undefined), format);
}

/** The selection behind a QTextCursor, and the edits that are made there. */
export class Caret {
  readonly buffer: TextBuffer;
  /** Whether it stays in front of text that another cursor inserts at its position. */
  keepsPosition = false;
  #anchor = 0;
  /** Where the selection ends on the anchor's side, which is further out if the anchor is in a frame or a cell. */
  #bound = 0;
  #position = 0;
  #typingFormat: Format | undefined;
  #column: number | undefined;
  #wasMoved = false;
  #seen: Change;

  constructor(buffer: TextBuffer) {
    this.buffer = buffer;
    this.#seen = buffer.lastChange;
  }

  get anchor(): number {
    return this.#current().#anchor;
  }

  get position(): number {
    return this.#current().#position;
  }

  get start(): number {
    return Math.min(this.position, this.#bound);
  }

  get end(): number {
    return Math.max(this.position, this.#bound);
  }

  get line(): Line {
    return this.buffer.store.lineAt(this.position);
  }

  /** The format for what is typed next, where that is not the one before the caret. */
  get typingFormat(): Format | undefined {
    return this.#current().#typingFormat;
  }

  set typingFormat(format: Format | undefined) {
    this.#current().#typingFormat = format;
  }

  /** The column that Up and Down aim for. */
  get column(): number | undefined {
    return this.#current().#column;
  }

  set column(column: number | undefined) {
    this.#current().#column = column;
  }

  /** Set when an edit has moved it. Whoever announces that clears it. */
  get wasMoved(): boolean {
    return this.#current().#wasMoved;
  }

  set wasMoved(wasMoved: boolean) {
    this.#current().#wasMoved = wasMoved;
  }

  /** Drops the selection, and keeps the column and the typing format. */
  moveAnchor(anchor: number): void {
    this.#current().#anchor = this.#bound = anchor;
  }

  select(anchor: number, position = anchor): void {
    this.moveAnchor(anchor);
    this.#position = position;
    this.#column = this.#typingFormat = undefined;
  }

  /** Selects from the anchor on. The selection takes in whole frames and cells, so the caret may go further. */
  extendTo(position: number, backwards: boolean): void {
    this.select(this.anchor, position);
    [this.#bound, this.#position] = widened(this.buffer.store, this.#anchor, position, backwards);
  }

  copyFrom(other: Caret): void {
    this.select(other.anchor, other.position);
    [this.#bound, this.#column, this.#typingFormat] = [other.#bound, other.#column, other.#typingFormat];
    this.keepsPosition = other.keepsPosition;
  }

  /** That of the character before the cursor, or at the start of a block that of the one after. */
  format(): Format {
    const { position, line } = this;
    return (
      this.typingFormat ?? this.buffer.store.formatAt(position === line.from && line.text ? position : position - 1)
    );
  }

  /** The format that typed text gets. A link ends where it did. */
  formatForText(): Format {
    const { store } = this.buffer;
    if (!store.isRich && !this.typingFormat) return PLAIN;
    const format = this.format();
    const href = this.typingFormat ? undefined : format.get(Property.AnchorHref);
    const leavesLink = href !== undefined && store.formatAt(this.position).get(Property.AnchorHref) !== href;
    const isCell = !this.typingFormat && !this.line.text && objectOf(format);
    const link = leavesLink ? [Property.IsAnchor, Property.AnchorHref] : [];
    return without(format, [...NOT_INHERITED, ...link, ...(isCell ? [Property.BackgroundBrush] : [])]);
  }

  /** Replaces the selection with lines in one format. New blocks get `blockFormat`, or else that of the cursor's. */
  insertLines(lines: readonly string[], format = this.formatForText(), blockFormat?: Format): void {
    const { buffer, start, end } = this;
    if (start < end) return this.#instead(() => this.insertLines(lines, format, blockFormat));
    if (!buffer.store.isRich && !format.size && !blockFormat?.size) return buffer.replace(start, end, { lines });
    const own = buffer.store.startOf(buffer.store.lineAt(start).number).format;
    const next: BlockStart = {
      mark: Mark.Paragraph,
      format: blockFormat ?? withProperty(own, Property.BlockTrailingHorizontalRulerWidth, undefined),
      charFormat: format,
    };
    buffer.replace(start, end, {
      lines,
      runs: lines.map((line) => [[line.length, format]]),
      starts: lines.map(() => next),
    });
  }

  /** Replaces the selection with a copy of a fragment. An empty block takes the format of the fragment's first. */
  insert(given: Fragment): void {
    if (!given.runs && !given.starts) return this.insertLines(given.lines);
    const { buffer, start, end } = this;
    if (start < end) return this.#instead(() => this.insert(given));
    const fragment = withOwnObjects(given);
    const [line, first] = [buffer.store.lineAt(start), fragment.starts?.[0] ?? PLAIN_START];
    const own = line.data?.start ?? PLAIN_START;
    const isEmpty = start === line.from && end === buffer.store.lineAt(end).to;
    if (!isEmpty || (fragment.lines.length === 1 && own.format.size)) return buffer.replace(start, end, fragment);
    const starts = [own.mark === Mark.Paragraph ? { ...first, mark: own.mark } : { ...own, format: first.format }];
    buffer.replace(start, end, { ...fragment, starts: [...starts, ...(fragment.starts?.slice(1) ?? [])] }, true);
  }

  /** Replaces the selection with a copy of a fragment. Only the document's first block takes the format of its first. */
  insertCopy(given: Fragment): void {
    this.#instead(() => {
      const { buffer, position, line } = this;
      const { lines, runs, starts } = given;
      const format = runs || starts ? PLAIN : this.formatForText();
      if (!buffer.store.isRich && !format.size && !runs?.length && !starts) return buffer.insert(position, { lines });
      const fragment = runs || starts ? withOwnObjects(given) : mapFormats(given, () => format);
      const own = line.data?.start ?? PLAIN_START;
      const content = placed(fragment, position ? own : undefined);
      if (!position && lines[0]) {
        const first = starts ? fragment.starts![0]! : PLAIN_START;
        buffer.setStart(0, { ...own, format: first.format });
        buffer.setMarkFormat(0, first.charFormat);
      }
      buffer.insert(position, content);
    });
  }

  /** Selected cells are emptied, and a frame goes whole or not at all. */
  removeSelection(): void {
    const { buffer, start, end, position } = this;
    const { store } = buffer;
    if (start === end) return;
    const mayCutFrames = end > store.lineAt(start).to && structureOf(store).children.length > 0;
    buffer.edit(() => {
      for (const range of mayCutFrames ? rangesOf(store, start, end) : [[start, end] as const])
        buffer.remove(range[0], range[1], position < end);
      this.moveAnchor(this.position);
    });
  }

  #instead(insert: () => void): void {
    this.buffer.edit(() => {
      this.removeSelection();
      insert();
    });
  }

  /** Catches up with the edits that were made since it was last asked. */
  #current(): this {
    for (let change; (change = this.#seen.next); this.#seen = change) {
      const { from, to, length, keepsCursors } = change;
      if (Math.max(this.#anchor, this.#bound, this.#position) < from) continue;
      const moved = (place: number, stays = keepsCursors): number =>
        place < from || (place === from && stays) ? place : Math.max(place, to) - to + from + length;
      const isReached = this.#position >= from;
      this.#wasMoved ||= isReached;
      [this.#anchor, this.#bound] = [moved(this.#anchor), moved(this.#bound)];
      this.#position = moved(this.#position, keepsCursors || this.keepsPosition);
      if (isReached) this.#column = this.#typingFormat = undefined;
    }
    return this;
  }
}
