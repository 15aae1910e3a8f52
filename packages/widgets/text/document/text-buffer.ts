import { Signal } from '../../../core/signal.js';
import { QTextOption, WrapMode } from '../../../paint/text-option.js';
import type { Caret } from './caret.js';
import { type Format, objectOf, PLAIN, TextObject } from './format.js';
import {
  type BlockStart,
  type Fragment,
  lengthOf,
  mapFormats,
  Mark,
  NOTHING,
  PLAIN_START,
  plainTextOf,
} from './fragment.js';
import { type Edit, History, type Replacement } from './history.js';
import type { QTextCursor } from './text-cursor.js';
import type { QTextDocument } from './text-document.js';
import { TextStore } from './text-store.js';

type Announced = 'undoAvailable' | 'redoAvailable' | 'modificationChanged' | 'blockCountChanged';

/** What a buffer needs of its document: the limits, and the signals to emit. */
type BufferOwner = Pick<
  QTextDocument,
  'undoRedoEnabled' | 'maximumBlockCount' | 'contentsChange' | 'contentsChanged' | Announced
>;

/** A change of the text, in a chain that carets follow when they are next asked. So an edit costs the same however many there are. */
export interface Change {
  readonly from: number;
  readonly to: number;
  readonly length: number;
  next?: Change;
}

/** What only a view that shows the document knows. */
export interface TextLayout {
  /** The offsets in a block at which its lines start on the screen. The first is 0. */
  lineStarts(blockNumber: number): readonly number[];
  /** The numbers of the first and the last block in sight, which a highlighter does first. It must not force a layout. */
  visibleBlocks?(): readonly [first: number, last: number] | undefined;
}

export function bufferOf(document: QTextDocument): TextBuffer {
  return document._buffer;
}

/** The edits and the undo history behind a QTextDocument. */
export class TextBuffer {
  /** Read it freely, but change it through the buffer. */
  readonly store = new TextStore();
  /** The frame around everything. */
  readonly root = new TextObject('frame', PLAIN);
  /** A new cursor, or a null one for a position that is not in the document. */
  readonly cursorAt: (position: number) => QTextCursor;
  title = '';
  /** Replace it rather than change it, and emit `restyled`. */
  option = new QTextOption();
  layout: TextLayout | undefined;
  /** Tells the views and highlighters of each change of the text, at once. */
  readonly edited = new Signal<[from: number, to: number, inserted: Fragment]>();
  /** The text between two positions is the same, but looks different: by its formats, highlights or visibility. */
  readonly restyled = new Signal<[from: number, to: number]>();
  /** Comes when everything has been replaced. */
  readonly loaded = new Signal();
  /** Comes first among the signals of a step. */
  readonly cursorsMoved = new Signal();

  readonly #document: BufferOwner;
  readonly #history = new History();
  #lastChange: Change = { from: 0, to: 0, length: 0 };
  #plainText: [revision: number, text: string] | undefined;
  #depth = 0;
  #pending: Edit[] = [];
  #joinsPrevious = false;
  #cursorBefore: number | undefined;
  /** What has changed since `contentsChange` was last emitted. */
  #dirty: [from: number, removed: number, added: number] | undefined;
  /** What the signals last said. */
  readonly #announced = {
    undoAvailable: false,
    redoAvailable: false,
    modificationChanged: false,
    blockCountChanged: 1,
  };

  constructor(document: BufferOwner, cursorAt: TextBuffer['cursorAt']) {
    this.#document = document;
    this.cursorAt = cursorAt;
    this.option.setWrapMode(WrapMode.WrapAtWordBoundaryOrAnywhere);
  }

  get lastChange(): Change {
    return this.#lastChange;
  }

  get plainText(): string {
    const { store } = this;
    if (this.#plainText?.[0] !== store.revision) {
      const [lines] = store.read(0, store.count);
      this.#plainText = [store.revision, plainTextOf({ lines, runs: store.isRich ? [] : undefined })];
    }
    return this.#plainText[1];
  }

  get modified(): boolean {
    return this.#history.modified;
  }

  set modified(modified: boolean) {
    this.#history.modified = modified;
    this.#announce('modificationChanged', modified);
  }

  get undoSteps(): number {
    return this.#history.undoSteps;
  }

  get redoSteps(): number {
    return this.#history.redoSteps;
  }

  /** Puts `caret`, if given, where the change was. */
  step(direction: 'undo' | 'redo', caret?: Caret): void {
    const edits = this.#history[direction]();
    if (!edits.length) return;
    edits.forEach((edit, index) => {
      this.#apply(edit);
      // Text that was deleted forwards comes back in pieces, which push the cursor along.
      const pushes = (each: Replacement): boolean =>
        !lengthOf(each.removed) && each.from === (edits[index - 1] as Replacement)?.from;
      if ('from' in edit && !edit.onlyFormats && !pushes(edit)) caret?.select(edit.from + lengthOf(edit.inserted));
      if (edit.cursorAfter !== undefined) caret?.select(Math.min(edit.cursorAfter, this.store.length));
    });
    this.cursorsMoved.emit();
    this.#announce('modificationChanged', this.modified);
    this.#announceContents();
    this.#announceHistory();
  }

  clearHistory(undo?: boolean, redo?: boolean): void {
    this.#history.clear(undo, redo);
    this.#announceHistory();
  }

  /** Drops the oldest blocks past the document's maximum, as one edit. */
  applyBlockLimit(): void {
    this.edit(() => this.#trim());
  }

  /** Replaces everything, and forgets the history. */
  reset(fragment: Fragment): void {
    const before = this.store.length;
    this.store.fill(fragment);
    const after = this.store.length;
    this.#noteChange(0, before, after, fragment);
    this.#trim();
    this.#pending = [];
    this.clearHistory();
    if (before || after) {
      // Qt says so again for a document that was modified already.
      this.#announced.modificationChanged = false;
      this.modified = true;
    }
    this.#announceContents();
    this.loaded.emit();
  }

  /** With `setsStart`, the block at `from` takes the fragment's first start. */
  replace(from: number, to: number, inserted: Fragment, setsStart = false): void {
    if (from === to && !lengthOf(inserted) && !setsStart) return;
    const removed = this.store.slice(from, to);
    const { starts } = removed;
    // What is left of a block whose beginning is removed along with whole blocks keeps its format.
    if (
      !setsStart &&
      starts &&
      starts.length > 1 &&
      (starts[1] ?? PLAIN_START).mark === Mark.Paragraph &&
      from === this.store.lineAt(from).from
    ) {
      const start = { ...(starts[0] ?? PLAIN_START), format: (starts.at(-1) ?? PLAIN_START).format };
      inserted = { ...inserted, starts: [start, ...(inserted.starts?.slice(1) ?? [])] };
      setsStart = true;
    }
    this.#record({ from, removed, inserted, setsStart });
  }

  /** Changes the formats of the characters and marks between two positions. */
  reformat(from: number, to: number, change: (format: Format) => Format): void {
    const removed = this.store.slice(from, to);
    if (from < to) this.#record({ from, removed, inserted: mapFormats(removed, change), onlyFormats: true });
  }

  /** Changes a block's own formats. */
  setStart(number: number, start: BlockStart): void {
    const [removed, inserted] = [this.store.startOf(number), start].map((each) => ({ ...NOTHING, starts: [each] }));
    this.#record({ from: this.store.line(number).from, removed, inserted, setsStart: true, onlyFormats: true });
  }

  setObjectFormat(object: TextObject, format: Format): void {
    this.#record({ object, removed: object.format, inserted: format });
  }

  /** Edits until the matching `end()` are one step, whose signals come at its end. Undoing it goes to `cursor`. */
  begin(cursor?: number, joinsPrevious = false): void {
    if (this.#depth++) return;
    this.#cursorBefore = cursor;
    this.#joinsPrevious = joinsPrevious;
  }

  end(): void {
    this.#depth = Math.max(0, this.#depth - 1);
    if (!this.#depth) this.#finish(this.#joinsPrevious ? 'always' : 'never');
  }

  edit<T>(action: () => T, cursor?: number): T {
    this.begin(cursor);
    try {
      return action();
    } finally {
      this.end();
    }
  }

  #record(edit: Edit): void {
    this.#apply(edit);
    this.#pending.push(edit);
    if (!this.#depth) this.#finish('when typing');
  }

  #apply(edit: Edit): void {
    const { store } = this;
    if ('object' in edit) {
      edit.object.format = edit.inserted;
      store.structure++;
      return this.#noteLook(0, store.length);
    }
    const { from, removed, inserted, setsStart, onlyFormats } = edit;
    const to = from + lengthOf(removed);
    if (changesStructure(edit)) store.structure++;
    if (onlyFormats) {
      store.restyle(from, inserted, setsStart);
      return this.#noteLook(from, setsStart ? Math.max(to, store.lineAt(from).to + 1) : to);
    }
    store.replace(from, to, inserted, setsStart);
    this.#noteChange(from, to, lengthOf(inserted), inserted);
  }

  #noteChange(from: number, to: number, length: number, inserted: Fragment): void {
    this.#lastChange = this.#lastChange.next = { from, to, length };
    this.#markDirty(from, to - from, length);
    this.edited.emit(from, to, inserted);
  }

  #noteLook(from: number, to: number): void {
    this.#markDirty(from, to - from, to - from);
    this.restyled.emit(from, Math.min(to, this.store.length));
  }

  /** Widens the changed range to take in one more change. */
  #markDirty(from: number, removed: number, added: number): void {
    const [start, wasRemoved, wasAdded] = this.#dirty ?? [from, 0, 0];
    const first = Math.min(start, from);
    const span = Math.max(start + wasAdded, from + removed) - first;
    this.#dirty = [first, span - wasAdded + wasRemoved, span - removed + added];
  }

  #trim(): void {
    const excess = this.store.count - this.#document.maximumBlockCount;
    if (this.#document.maximumBlockCount <= 0 || excess <= 0) return;
    this.#depth++;
    this.replace(0, this.store.line(excess).from, NOTHING);
    this.#depth--;
  }

  #finish(joining: Parameters<History['push']>[1]): void {
    if (!this.#pending.length) return;
    this.#trim();
    const edits = this.#pending.splice(0);
    if (joining === 'never') edits[0].cursorBefore = this.#cursorBefore;
    if (this.#document.undoRedoEnabled) this.#history.push(edits, joining);
    else this.#history.modified = true;
    this.#announceHistory();
    this.cursorsMoved.emit();
    this.#announce('modificationChanged', this.modified);
    this.#announceContents();
  }

  #announceContents(): void {
    const dirty = this.#dirty;
    this.#dirty = undefined;
    if (dirty) this.#document.contentsChange.emit(...dirty);
    this.#document.contentsChanged.emit();
    this.#announce('blockCountChanged', this.store.count);
  }

  #announceHistory(): void {
    this.#announce('undoAvailable', this.undoSteps > 0);
    this.#announce('redoAvailable', this.redoSteps > 0);
  }

  #announce(name: Announced, value: unknown): void {
    if (this.#announced[name] === value) return;
    this.#announced[name] = value as never;
    this.#document[name].emit(value as never);
  }
}

/** Whether an edit may add to, take from or reshape a list, a frame or a table. */
function changesStructure({ removed, inserted, setsStart, onlyFormats }: Replacement): boolean {
  const [before, after] = [removed, inserted].map(({ starts }) => starts?.slice(setsStart ? 0 : 1) ?? []);
  const isPart = (start = PLAIN_START): boolean => start.mark !== Mark.Paragraph || !!objectOf(start.format);
  const differs = (start = PLAIN_START, at: number): boolean => {
    const old = before[at] ?? PLAIN_START;
    return (
      objectOf(start.format) !== objectOf(old.format) ||
      (start.mark !== Mark.Paragraph && start.charFormat !== old.charFormat)
    );
  };
  return onlyFormats
    ? after.some(differs) || (!after.length && before.some(isPart))
    : before.some(isPart) || after.some(isPart);
}
