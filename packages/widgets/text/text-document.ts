import { withNewlines } from '../../core/decode-text.js';
import { bool, int, type Members, readOnly, signal, text } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import { Signal } from '../../core/signal.js';
import { blockEnd, countNewlines, type Format, type Fragment, PLAIN, plainTextOf, repeated } from './format.js';
import { type Edit, History } from './history.js';
import { exportHtml } from './html-export.js';
import { importHtml } from './html-import.js';
import { FindFlag, type Needle, search } from './search.js';
import { QTextBlock } from './text-block.js';
import { QTextCursor } from './text-cursor.js';

const members = {
  /** Whether it differs, by edits that have not been undone, from when this was last set to false. */
  modified: bool(false, 'isModified'),
  undoRedoEnabled: bool(true, 'isUndoRedoEnabled'),
  blockCount: readOnly<number>(),
  /** Above 0, the oldest blocks are dropped to keep to this number. Setting it turns undoing off. */
  maximumBlockCount: int(),
  contentsChanged: signal(),
  contentsChange: signal<[position: number, removed: number, added: number]>(),
  modificationChanged: signal<[modified: boolean]>(),
  undoAvailable: signal<[available: boolean]>(),
  redoAvailable: signal<[available: boolean]>(),
  blockCountChanged: signal<[count: number]>(),
};

export interface QTextDocument extends Members<typeof members> {}

/** Checks a text, and turns each kind of line end into `\n`. */
export function normalized(value: string): string {
  return withNewlines(text().convert(value));
}

/** The text of a text edit, with its formats and its undo history. */
export class QTextDocument extends QObject {
  static readonly FindFlag = FindFlag;

  static {
    declareClass(this, 'QTextDocument', members, {
      undoRedoEnabled() {
        if (this.maximumBlockCount > 0) this.undoRedoEnabled = false;
        this.clearUndoRedoStacks();
      },
      maximumBlockCount() {
        this._edit(() => this.#trim());
        this.undoRedoEnabled = false;
      },
    });
  }

  /** @internal Blocks are parted by `\n`. */
  _text = '';
  /** @internal That of the first block, and then one for each character. Missing while all is plain. */
  _formats: Format[] | undefined;
  /** @internal */
  _title = '';
  /** @internal The cursors that edits move along. */
  readonly _cursors = new Set<WeakRef<QTextCursor>>();
  /** @internal Tells the views at once how many characters at the start and at the end an edit has left alone. */
  readonly _edited = new Signal<[head: number, tail: number]>();
  /** @internal Comes when everything has been replaced. */
  readonly _loaded = new Signal();
  /** @internal Comes first among the signals of a change. */
  readonly _cursorsMoved = new Signal();
  readonly #history = new History();
  #depth = 0;
  #pending: Edit[] = [];
  #newlines = 0;
  #cursorBefore: number | undefined;
  /** What the signals last said. */
  readonly #told = { undoAvailable: false, redoAvailable: false, modificationChanged: false, blockCountChanged: 1 };

  constructor(parent?: QObject | null);
  constructor(text: string, parent?: QObject | null);
  constructor(first: string | QObject | null = null, parent: QObject | null = null) {
    super(typeof first === 'string' ? parent : first);
    if (typeof first === 'string') this.setPlainText(first);
  }

  get modified(): boolean {
    return this.#history.modified;
  }

  set modified(modified: boolean) {
    this.#history.modified = modified;
    this.#tell('modificationChanged', modified);
  }

  get blockCount(): number {
    return this.#newlines + 1;
  }

  isEmpty(): boolean {
    return !this._text;
  }

  /** As in Qt, it counts the end of the last block. */
  characterCount(): number {
    return this._text.length + 1;
  }

  characterAt(position: number): string {
    return this._text.charAt(position).replace('\n', '\u2029');
  }

  toPlainText(): string {
    return plainTextOf({ text: this._text, formats: this._formats });
  }

  /** Unlike a text edit's, it leaves the document modified. */
  setPlainText(text: string): void {
    this._reset({ text: normalized(text) });
  }

  toHtml(): string {
    return exportHtml(this._slice(0, this._text.length), this._title);
  }

  setHtml(html: string): void {
    const fragment = importHtml(normalized(html));
    const title = /<title>([^<]*)/i.exec(html);
    this._title = title ? importHtml(title[1]).text : '';
    this._reset(fragment);
  }

  clear(): void {
    this.setPlainText('');
    this.modified = false;
  }

  findBlock(position: number): QTextBlock {
    return new QTextBlock(this, position);
  }

  findBlockByNumber(number: number): QTextBlock {
    let position = number < 0 || number > this.#newlines ? -1 : 0;
    for (let count = 0; position >= 0 && count < number; count++) position = blockEnd(this._text, position) + 1;
    return this.findBlock(position);
  }

  firstBlock(): QTextBlock {
    return this.findBlock(0);
  }

  lastBlock(): QTextBlock {
    return this.findBlock(this._text.length);
  }

  /** A cursor that selects the next match, or a null one. A regular expression decides itself about letter case. */
  find(needle: Needle, from: number | QTextCursor = 0, flags = 0): QTextCursor {
    if (typeof from !== 'number') from = flags & FindFlag.FindBackward ? from.selectionStart() : from.selectionEnd();
    const found = search(this._text, needle, Math.max(from, 0), flags);
    return found ? new QTextCursor(this)._select(...found) : new QTextCursor();
  }

  isUndoAvailable(): boolean {
    return this.#history.canUndo;
  }

  isRedoAvailable(): boolean {
    return this.#history.canRedo;
  }

  /** Puts `cursor`, if given, where the change was. */
  undo(cursor?: QTextCursor): void {
    this.#replay(this.#history.undo(), cursor);
  }

  redo(cursor?: QTextCursor): void {
    this.#replay(this.#history.redo(), cursor);
  }

  clearUndoRedoStacks(): void {
    this.#history.clear();
    this.#tellHistory();
  }

  /** @internal */
  _slice(from: number, to: number): Fragment {
    const formats = this._formats;
    const first = formats?.[from && this._text.lastIndexOf('\n', from - 1) + 1];
    // A slice would keep the whole of the old text alive in the history.
    return { text: structuredClone(this._text.slice(from, to)), formats: formats?.slice(from + 1, to + 1), first };
  }

  /** @internal Replaces everything, and forgets the history. */
  _reset({ text, formats, first = PLAIN }: Fragment): void {
    const edit = { from: 0, removed: { text: this._text }, inserted: { text } };
    this._text = text;
    this._formats = formats && [first].concat(formats);
    this.#newlines = countNewlines(text);
    for (const cursor of this._cursors) cursor.deref()?._select(text.length);
    this._edited.emit(0, 0);
    this.#trim();
    this.#pending = [];
    this.clearUndoRedoStacks();
    if (edit.removed.text || text) {
      // Qt says so again for a document that was modified already.
      this.#told.modificationChanged = false;
      this.modified = true;
    }
    this.#tellContents([edit]);
    this._loaded.emit();
  }

  /** @internal */
  _replace(from: number, to: number, inserted: Fragment, onlyFormats = false): void {
    if (from === to && !inserted.text) return;
    const removed = onlyFormats ? { text: inserted.text, formats: this._formats?.slice(from + 1, to + 1) } : undefined;
    const edit = { from, removed: removed ?? this._slice(from, to), inserted, onlyFormats };
    this.#apply(edit);
    this.#pending.push(edit);
    if (!this.#depth) this.#finish(true);
  }

  /** @internal Edits between +1 and -1 are one step, whose signals come at its end. Undoing it goes to `cursor`. */
  _nest(change: 1 | -1, cursor?: number): void {
    if (!this.#depth) this.#cursorBefore = cursor;
    this.#depth = Math.max(0, this.#depth + change);
    if (!this.#depth) this.#finish(false);
  }

  /** @internal */
  _edit(action: () => void, cursor?: number): void {
    this._nest(1, cursor);
    try {
      action();
    } finally {
      this._nest(-1);
    }
  }

  #apply({ from, removed, inserted, onlyFormats }: Edit): void {
    const old = this._text;
    const to = from + removed.text.length;
    if (inserted.formats) this._formats ??= repeated(PLAIN, old.length + 1);
    this._formats &&= this._formats
      .slice(0, from + 1)
      .concat(inserted.formats ?? repeated(PLAIN, inserted.text.length), this._formats.slice(to + 1));
    if (!onlyFormats) {
      this._text = old.slice(0, from) + inserted.text + old.slice(to);
      this.#newlines += countNewlines(inserted.text) - countNewlines(removed.text);
      for (const each of this._cursors) {
        const cursor = each.deref();
        if (cursor) cursor._follow(from, to, inserted.text.length);
        else this._cursors.delete(each);
      }
    }
    this._edited.emit(Math.max(from, 0), old.length - to);
  }

  #trim(): void {
    const excess = this.blockCount - this.maximumBlockCount;
    if (this.maximumBlockCount <= 0 || excess <= 0) return;
    const end = this.findBlockByNumber(excess).position();
    if (this._formats) this._formats[0] = this._formats[end];
    this.#depth++;
    this._replace(0, end, { text: '' });
    this.#depth--;
  }

  #finish(mayJoin: boolean): void {
    if (!this.#pending.length) return;
    this.#trim();
    const edits = this.#pending.splice(0);
    if (!mayJoin) edits[0].cursorBefore = this.#cursorBefore;
    if (this.undoRedoEnabled) this.#history.push(edits, mayJoin);
    else this.#history.modified = true;
    this.#tellHistory();
    this._cursorsMoved.emit();
    this.#tell('modificationChanged', this.modified);
    this.#tellContents(edits);
  }

  #replay(edits: Edit[], cursor?: QTextCursor): void {
    if (!edits.length) return;
    edits.forEach((edit, index) => {
      // Text that was deleted forwards comes back in pieces, which push the cursor along.
      const pushes = !edit.removed.text && edit.from === edits[index - 1]?.from;
      this.#apply(edit);
      if (!edit.onlyFormats && !pushes) cursor?._select(edit.from + edit.inserted.text.length);
      if (edit.cursorAfter !== undefined) cursor?._select(edit.cursorAfter);
    });
    this._cursorsMoved.emit();
    this.#tell('modificationChanged', this.modified);
    this.#tellContents(edits);
    this.#tellHistory();
  }

  #tellContents(edits: Edit[]): void {
    for (const { from, removed, inserted } of edits)
      this.contentsChange.emit(Math.max(from, 0), removed.text.length, inserted.text.length);
    this.contentsChanged.emit();
    this.#tell('blockCountChanged', this.blockCount);
  }

  #tellHistory(): void {
    this.#tell('undoAvailable', this.#history.canUndo);
    this.#tell('redoAvailable', this.#history.canRedo);
  }

  #tell(name: 'undoAvailable' | 'redoAvailable' | 'modificationChanged' | 'blockCountChanged', value: unknown): void {
    if (this.#told[name] === value) return;
    this.#told[name] = value as never;
    this[name].emit(value as never);
  }
}
