import { bool, int, real, type Members, readOnly, signal } from '../../../core/members.js';
import { declareBuiltIn } from '../../../core/meta.js';
import { QObject } from '../../../core/object.js';
import { QTextOption } from '../../../paint/text-option.js';
import { wrong } from '../../../util/errors.js';
import { caretOf } from './caret.js';
import { normalized, plainFragment } from './fragment.js';
import { exportHtml } from '../html/export.js';
import { importHtml } from '../html/import.js';
import { FindFlag, type Needle, search } from './search.js';
import type { QUrl } from '../../../core/url.js';
import { copyOf } from '../../../core/value.js';
import { keepResource, resourcesOf, ResourceType } from './resources.js';
import { cellsAround } from './structure.js';
import { QTextBlock } from './text-block.js';
import { bufferOf, TextBuffer } from './text-buffer.js';
import { frameFor, type QTextFrame } from './text-frame.js';
import { QTextCursor } from './text-cursor.js';

const members = {
  /** Whether it differs, by edits that have not been undone, from when this was last set to false. */
  modified: bool(false, 'isModified'),
  undoRedoEnabled: bool(true, 'isUndoRedoEnabled'),
  blockCount: readOnly<number>(),
  /** Above 0, the oldest blocks are dropped to keep to this number. Setting it turns undoing off. */
  maximumBlockCount: int(),
  /** The pixels of one step of a block's or a list's indent. */
  indentWidth: real(40),
  /** The pixels around the text. */
  documentMargin: real(4),
  contentsChanged: signal(),
  contentsChange: signal<[position: number, removed: number, added: number]>(),
  modificationChanged: signal<[modified: boolean]>(),
  undoAvailable: signal<[available: boolean]>(),
  redoAvailable: signal<[available: boolean]>(),
  blockCountChanged: signal<[count: number]>(),
};

export interface QTextDocument extends Members<typeof members> {}

/** The text of a text edit, with its formats and its undo history. */
export class QTextDocument extends QObject {
  static readonly FindFlag = FindFlag;
  static readonly ResourceType = ResourceType;

  static {
    declareBuiltIn(this, 'QTextDocument', members, {
      undoRedoEnabled() {
        if (this.maximumBlockCount > 0) this.undoRedoEnabled = false;
        this.clearUndoRedoStacks();
      },
      indentWidth() {
        this.markContentsDirty(0, this.characterCount());
      },
      documentMargin() {
        this.markContentsDirty(0, this.characterCount());
      },
      maximumBlockCount() {
        this._buffer.applyBlockLimit();
        this.undoRedoEnabled = false;
      },
    });
  }

  /** @internal */
  readonly _buffer: TextBuffer = new TextBuffer(this, (position) => {
    const cursor = new QTextCursor(position < 0 ? null : this);
    if (position >= 0) cursor.setPosition(position);
    return cursor;
  });

  constructor(parent?: QObject | null);
  constructor(text: string, parent?: QObject | null);
  constructor(first: string | QObject | null = null, parent: QObject | null = null) {
    super(typeof first === 'string' ? parent : first);
    if (typeof first === 'string') this.setPlainText(first);
  }

  get modified(): boolean {
    return this._buffer.modified;
  }

  set modified(modified: boolean) {
    this._buffer.modified = modified;
  }

  get blockCount(): number {
    return this._buffer.store.count;
  }

  isEmpty(): boolean {
    return !this._buffer.store.length;
  }

  /** It counts the end of the last block. */
  characterCount(): number {
    return this._buffer.store.length + 1;
  }

  characterAt(position: number): string {
    return position >= 0 && position <= this._buffer.store.length ? this._buffer.store.characterAt(position) : '';
  }

  toPlainText(): string {
    return this._buffer.plainText;
  }

  /** Unlike a text edit's, it leaves the document modified. */
  setPlainText(text: string): void {
    this._buffer.reset(plainFragment(text));
  }

  toHtml(): string {
    return exportHtml(this._buffer.store.slice(0, this._buffer.store.length), this._buffer.title);
  }

  setHtml(html: string): void {
    const fragment = importHtml(normalized(html));
    const title = /<title>([^<]*)/i.exec(html);
    this._buffer.title = title ? importHtml(title[1]).lines.join(' ') : '';
    this._buffer.reset(fragment);
  }

  clear(): void {
    this.setPlainText('');
    this.modified = false;
  }

  defaultTextOption(): QTextOption {
    return new QTextOption(this._buffer.option);
  }

  setDefaultTextOption(option: QTextOption): void {
    if (!(option instanceof QTextOption)) wrong('a QTextOption', option, 'setDefaultTextOption()');
    if (option.equals(this._buffer.option)) return;
    this._buffer.option = new QTextOption(option);
    this._buffer.restyled.emit(0, 0);
  }

  /** Has the views show a stretch anew. */
  markContentsDirty(position: number, length: number): void {
    const { store, restyled } = bufferOf(this);
    const [from, to] = [position, position + length].map((each) => Math.max(0, Math.min(each, store.length)));
    restyled.emit(from, to);
  }

  findBlock(position: number): QTextBlock {
    return new QTextBlock(this, position);
  }

  findBlockByNumber(number: number): QTextBlock {
    return this.findBlock(number >= 0 && number < this.blockCount ? this._buffer.store.line(number).from : -1);
  }

  /** An image whose name this is then shows the resource: a QImage, a QPixmap or an address. */
  addResource(type: number, name: QUrl | string, resource: unknown): void {
    keepResource(this._buffer, type, name.toString(), resource);
  }

  /** Undefined where none has been added. As in Qt, the name alone tells resources apart. */
  resource(_type: number, name: QUrl | string): unknown {
    return copyOf(resourcesOf(this._buffer).byName.get(name.toString()));
  }

  rootFrame(): QTextFrame {
    return frameFor(this, this._buffer.root);
  }

  /** The innermost frame or table around a position. */
  frameAt(position: number): QTextFrame {
    const { store, root } = bufferOf(this);
    return frameFor(this, cellsAround(store, position).at(-1)?.frame.object ?? root);
  }

  /** Grows with each edit. */
  revision(): number {
    return this._buffer.store.revision;
  }

  begin(): QTextBlock {
    return this.firstBlock();
  }

  /** The invalid block that follows the last. */
  end(): QTextBlock {
    return this.findBlock(-1);
  }

  firstBlock(): QTextBlock {
    return this.findBlock(0);
  }

  lastBlock(): QTextBlock {
    return this.findBlock(this._buffer.store.length);
  }

  /** A cursor that selects the next match, or a null one. A regular expression decides itself about letter case. */
  find(needle: Needle, from: number | QTextCursor = 0, flags = 0): QTextCursor {
    if (typeof from !== 'number') from = flags & FindFlag.FindBackward ? from.selectionStart() : from.selectionEnd();
    const found = search(this._buffer.store, needle, Math.max(from, 0), flags);
    const cursor = new QTextCursor(found ? this : null);
    if (found) caretOf(cursor).select(...found);
    return cursor;
  }

  isUndoAvailable(): boolean {
    return this._buffer.undoSteps > 0;
  }

  isRedoAvailable(): boolean {
    return this._buffer.redoSteps > 0;
  }

  /** Puts `cursor`, if given, where the change was. */
  undo(cursor?: QTextCursor): void {
    this._buffer.step('undo', cursor && caretOf(cursor));
  }

  redo(cursor?: QTextCursor): void {
    this._buffer.step('redo', cursor && caretOf(cursor));
  }

  clearUndoRedoStacks(): void {
    this._buffer.clearHistory();
  }
}
