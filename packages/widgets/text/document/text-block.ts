import * as Qt from '../../../core/qt.js';
import { QTextBlockFormat } from '../formats/block-format.js';
import { QTextCharFormat } from '../formats/char-format.js';
import { filled } from '../formats/text-format.js';
import type { BlockData, Line } from './block-tree.js';
import { objectOf, PLAIN } from './format.js';
import { sliceRuns } from './fragment.js';
import { countWhile } from './structure.js';
import { bufferOf, type TextBuffer } from './text-buffer.js';
import type { QTextDocument } from './text-document.js';
import { QTextLayout } from './text-layout.js';
import { listFor, type QTextList } from './text-list.js';

const knownHidden = new WeakMap<TextBuffer, [version: number, numbers: number[]]>();

/** The numbers of the hidden blocks, in order. */
export function hiddenNumbers(buffer: TextBuffer): readonly number[] {
  const { store, hidden, hidings } = buffer;
  const version = hidings + store.revision;
  if (knownHidden.get(buffer)?.[0] !== version) {
    const numbers = Array.from(hidden, (data) => store.numberOf(data)).filter((number) => number >= 0);
    knownHidden.set(buffer, [version, numbers.sort((a, b) => a - b)]);
  }
  return knownHidden.get(buffer)![1];
}

/** The base of what a program attaches to a block, with `setUserData()`. */
export class QTextBlockUserData {}

/** A stretch of a block's text that has one format. */
export class QTextFragment {
  readonly #parts: [position: number, text: string, format: QTextCharFormat];

  /** @internal */
  constructor(...parts: [position: number, text: string, format: QTextCharFormat]) {
    this.#parts = parts;
  }

  isValid(): boolean {
    return this.length() > 0;
  }

  position(): number {
    return this.#parts[0];
  }

  length(): number {
    return this.#parts[1].length;
  }

  contains(position: number): boolean {
    return position >= this.position() && position < this.position() + this.length();
  }

  text(): string {
    return this.#parts[1];
  }

  charFormat(): QTextCharFormat {
    return new QTextCharFormat(this.#parts[2]);
  }
}

/** A paragraph of a document. It follows its paragraph through edits, and is invalid once that has gone. */
export class QTextBlock {
  readonly #document: QTextDocument | null;
  readonly #data: BlockData | undefined;

  /** The block at a position. With no arguments it is invalid. */
  constructor(document: QTextDocument | null = null, position = -1) {
    const store = document && bufferOf(document).store;
    this.#document = document;
    if (store && position >= 0 && position <= store.length) this.#data = store.dataOf(store.lineAt(position).number);
  }

  document(): QTextDocument {
    return this.#document!;
  }

  isValid(): boolean {
    return !!this.#data?.leaf;
  }

  position(): number {
    return this.#line?.from ?? 0;
  }

  /** With its end. */
  length(): number {
    return this.isValid() ? this.text().length + 1 : 0;
  }

  contains(position: number): boolean {
    return position >= this.position() && position < this.position() + this.length();
  }

  text(): string {
    return this.#line?.text ?? '';
  }

  blockNumber(): number {
    return this.#line?.number ?? -1;
  }

  /** 1, or 0 while it is hidden. `layout()` knows its wrapped lines. */
  lineCount(): number {
    return this.isValid() ? Number(this.isVisible()) : -1;
  }

  /** How many blocks that are not hidden come before it. */
  firstLineNumber(): number {
    const number = this.blockNumber();
    return number < 0 ? -1 : number - countWhile(hiddenNumbers(bufferOf(this.#document!)), (each) => each < number);
  }

  /** That of its format, or else of the document's option, or else of its first letter. */
  textDirection(): Qt.LayoutDirection {
    const { LayoutDirectionAuto, LeftToRight, RightToLeft } = Qt.LayoutDirection;
    const given = [this.blockFormat().layoutDirection(), this.#document?.defaultTextOption().textDirection()];
    const isRightToLeft = /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff]/u.test(this.text());
    return given.find((each) => each !== LayoutDirectionAuto) ?? (isRightToLeft ? RightToLeft : LeftToRight);
  }

  next(): QTextBlock {
    return new QTextBlock(this.#document, (this.#line?.to ?? -2) + 1);
  }

  previous(): QTextBlock {
    return new QTextBlock(this.#document, this.position() - 1);
  }

  blockFormat(): QTextBlockFormat {
    return filled(new QTextBlockFormat(), this.#data?.start.format ?? PLAIN);
  }

  /** The format that text gets which is typed into it while it is empty. */
  charFormat(): QTextCharFormat {
    return filled(new QTextCharFormat(), this.#data?.start.charFormat ?? PLAIN);
  }

  textList(): QTextList | null {
    const list = this.isValid() && objectOf(this.#data!.start.format);
    return list ? listFor(this.#document!, list) : null;
  }

  /** The stretches of its text by their formats, counted from its start. */
  textFormats(): { start: number; length: number; format: QTextCharFormat }[] {
    let end = 0;
    return sliceRuns(this.#data?.runs, 0, this.text().length).map(([length, format]) => ({
      start: (end += length) - length,
      length,
      format: filled(new QTextCharFormat(), format),
    }));
  }

  *[Symbol.iterator](): Iterator<QTextFragment> {
    const [position, text] = [this.position(), this.text()];
    for (const { start, length, format } of this.textFormats())
      yield new QTextFragment(position + start, text.slice(start, start + length), format);
  }

  /** Null for an invalid block. */
  layout(): QTextLayout {
    return this.isValid() ? new QTextLayout(bufferOf(this.#document!), this.#data!) : null!;
  }

  /** A number for the program's own use, such as a highlighter's state. It starts as -1. */
  userState(): number {
    return this.#data?.userState ?? -1;
  }

  setUserState(state: number): void {
    if (this.#data) this.#data.userState = state;
  }

  userData<T = QTextBlockUserData>(): T | null {
    return (this.#data?.userData ?? null) as T | null;
  }

  setUserData(data: unknown): void {
    if (this.#data) this.#data.userData = data;
  }

  /** The document's revision when the block's text was last edited. */
  revision(): number {
    return this.#data?.revision ?? -1;
  }

  setRevision(revision: number): void {
    if (this.#data) this.#data.revision = revision;
  }

  isVisible(): boolean {
    return this.#data?.visible ?? true;
  }

  /** A hidden block stays in the text, but is not shown, as for folding. */
  setVisible(visible: boolean): void {
    const line = this.#line;
    if (!line || this.#data!.visible === !!visible) return;
    this.#data!.visible = !!visible;
    const buffer = bufferOf(this.#document!);
    buffer.hidden[visible ? 'delete' : 'add'](this.#data!);
    buffer.hidings++;
    buffer.restyled.emit(line.from, line.to);
  }

  lessThan(other: QTextBlock): boolean {
    return this.position() < other.position();
  }

  equals(other: QTextBlock): boolean {
    return this.#data === other.#data;
  }

  get #line(): Line | undefined {
    if (!this.#data?.leaf) return undefined;
    const { store } = bufferOf(this.#document!);
    return store.line(store.numberOf(this.#data));
  }
}
