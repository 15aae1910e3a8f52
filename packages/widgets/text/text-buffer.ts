import { Signal } from '../../core/signal.js';
import type { Caret } from './caret.js';
import { blockEnd, countNewlines, type Format, type Fragment, PLAIN, repeated } from './format.js';
import { type Edit, History } from './history.js';
import type { QTextDocument } from './text-document.js';

/** What a buffer needs of its document: the limits, and the signals to emit. */
type BufferOwner = Pick<
  QTextDocument,
  | 'undoRedoEnabled'
  | 'maximumBlockCount'
  | 'contentsChange'
  | 'contentsChanged'
  | 'modificationChanged'
  | 'undoAvailable'
  | 'redoAvailable'
  | 'blockCountChanged'
>;

export function bufferOf(document: QTextDocument): TextBuffer {
  return document._buffer;
}

/** The text, formats and undo history behind a QTextDocument. */
export class TextBuffer {
  title = '';
  /** Tells the views at once how many characters at the start and at the end an edit has left alone. */
  readonly edited = new Signal<[head: number, tail: number]>();
  /** Comes when everything has been replaced. */
  readonly loaded = new Signal();
  /** Comes first among the signals of a change. */
  readonly cursorsMoved = new Signal();
  readonly #document: BufferOwner;
  readonly #history = new History();
  /** The carets that edits move along. */
  readonly #carets = new Set<WeakRef<Caret>>();
  #text = '';
  #formats: Format[] | undefined;
  #depth = 0;
  #pending: Edit[] = [];
  #newlines = 0;
  #cursorBefore: number | undefined;
  /** What the signals last said. */
  readonly #announced = {
    undoAvailable: false,
    redoAvailable: false,
    modificationChanged: false,
    blockCountChanged: 1,
  };

  constructor(document: BufferOwner) {
    this.#document = document;
  }

  /** Blocks are parted by `\n`. */
  get text(): string {
    return this.#text;
  }

  /** That of the first block, and then one for each character. Missing while all is plain. */
  get formats(): Format[] | undefined {
    return this.#formats;
  }

  get blockCount(): number {
    return this.#newlines + 1;
  }

  get modified(): boolean {
    return this.#history.modified;
  }

  set modified(modified: boolean) {
    this.#history.modified = modified;
    this.#announce('modificationChanged', modified);
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** Has edits move a caret along, for as long as something else holds it. */
  track(caret: Caret): void {
    this.#carets.add(new WeakRef(caret));
  }

  /** -1 where there is no such block. */
  startOfBlock(number: number): number {
    let position = number < 0 || number > this.#newlines ? -1 : 0;
    for (let count = 0; position >= 0 && count < number; count++) position = blockEnd(this.#text, position) + 1;
    return position;
  }

  /** Puts `caret`, if given, where the change was. */
  step(direction: 'undo' | 'redo', caret?: Caret): void {
    this.#replay(this.#history[direction](), caret);
  }

  clearHistory(): void {
    this.#history.clear();
    this.#announceHistory();
  }

  /** Drops the oldest blocks past the document's maximum, as one edit. */
  applyBlockLimit(): void {
    this.edit(() => this.#trim());
  }

  slice(from: number, to: number): Fragment {
    const formats = this.#formats;
    const first = formats?.[from && this.#text.lastIndexOf('\n', from - 1) + 1];
    // A slice would keep the whole of the old text alive in the history.
    return { text: structuredClone(this.#text.slice(from, to)), formats: formats?.slice(from + 1, to + 1), first };
  }

  /** Replaces everything, and forgets the history. */
  reset({ text, formats, first = PLAIN }: Fragment): void {
    const edit = { from: 0, removed: { text: this.#text }, inserted: { text } };
    this.#text = text;
    this.#formats = formats && [first].concat(formats);
    this.#newlines = countNewlines(text);
    for (const cursor of this.#carets) cursor.deref()?.select(text.length);
    this.edited.emit(0, 0);
    this.#trim();
    this.#pending = [];
    this.clearHistory();
    if (edit.removed.text || text) {
      // Qt says so again for a document that was modified already.
      this.#announced.modificationChanged = false;
      this.modified = true;
    }
    this.#announceContents([edit]);
    this.loaded.emit();
  }

  replace(from: number, to: number, inserted: Fragment, onlyFormats = false): void {
    if (from === to && !inserted.text) return;
    const removed = onlyFormats ? { text: inserted.text, formats: this.#formats?.slice(from + 1, to + 1) } : undefined;
    const edit = { from, removed: removed ?? this.slice(from, to), inserted, onlyFormats };
    this.#apply(edit);
    this.#pending.push(edit);
    if (!this.#depth) this.#finish(true);
  }

  /** Edits between +1 and -1 are one step, whose signals come at its end. Undoing it goes to `cursor`. */
  nest(change: 1 | -1, cursor?: number): void {
    if (!this.#depth) this.#cursorBefore = cursor;
    this.#depth = Math.max(0, this.#depth + change);
    if (!this.#depth) this.#finish(false);
  }

  edit(action: () => void, cursor?: number): void {
    this.nest(1, cursor);
    try {
      action();
    } finally {
      this.nest(-1);
    }
  }

  #apply({ from, removed, inserted, onlyFormats }: Edit): void {
    const old = this.#text;
    const to = from + removed.text.length;
    if (inserted.formats) this.#formats ??= repeated(PLAIN, old.length + 1);
    this.#formats &&= this.#formats
      .slice(0, from + 1)
      .concat(inserted.formats ?? repeated(PLAIN, inserted.text.length), this.#formats.slice(to + 1));
    if (!onlyFormats) {
      this.#text = old.slice(0, from) + inserted.text + old.slice(to);
      this.#newlines += countNewlines(inserted.text) - countNewlines(removed.text);
      for (const each of this.#carets) {
        const cursor = each.deref();
        if (cursor) cursor.follow(from, to, inserted.text.length);
        else this.#carets.delete(each);
      }
    }
    this.edited.emit(Math.max(from, 0), old.length - to);
  }

  #trim(): void {
    const excess = this.blockCount - this.#document.maximumBlockCount;
    if (this.#document.maximumBlockCount <= 0 || excess <= 0) return;
    const end = this.startOfBlock(excess);
    if (this.#formats) this.#formats[0] = this.#formats[end];
    this.#depth++;
    this.replace(0, end, { text: '' });
    this.#depth--;
  }

  #finish(mayJoin: boolean): void {
    if (!this.#pending.length) return;
    this.#trim();
    const edits = this.#pending.splice(0);
    if (!mayJoin) edits[0].cursorBefore = this.#cursorBefore;
    if (this.#document.undoRedoEnabled) this.#history.push(edits, mayJoin);
    else this.#history.modified = true;
    this.#announceHistory();
    this.cursorsMoved.emit();
    this.#announce('modificationChanged', this.modified);
    this.#announceContents(edits);
  }

  #replay(edits: Edit[], cursor?: Caret): void {
    if (!edits.length) return;
    edits.forEach((edit, index) => {
      // Text that was deleted forwards comes back in pieces, which push the cursor along.
      const pushes = !edit.removed.text && edit.from === edits[index - 1]?.from;
      this.#apply(edit);
      if (!edit.onlyFormats && !pushes) cursor?.select(edit.from + edit.inserted.text.length);
      if (edit.cursorAfter !== undefined) cursor?.select(edit.cursorAfter);
    });
    this.cursorsMoved.emit();
    this.#announce('modificationChanged', this.modified);
    this.#announceContents(edits);
    this.#announceHistory();
  }

  #announceContents(edits: Edit[]): void {
    for (const { from, removed, inserted } of edits)
      this.#document.contentsChange.emit(Math.max(from, 0), removed.text.length, inserted.text.length);
    this.#document.contentsChanged.emit();
    this.#announce('blockCountChanged', this.blockCount);
  }

  #announceHistory(): void {
    this.#announce('undoAvailable', this.#history.canUndo);
    this.#announce('redoAvailable', this.#history.canRedo);
  }

  #announce(
    name: 'undoAvailable' | 'redoAvailable' | 'modificationChanged' | 'blockCountChanged',
    value: unknown,
  ): void {
    if (this.#announced[name] === value) return;
    this.#announced[name] = value as never;
    this.#document[name].emit(value as never);
  }
}
