import { Signal } from '../../../core/signal.js';
import type { QFont } from '../../../paint/font.js';
import { QTextOption, WrapMode } from '../../../paint/text-option.js';
import { Property } from '../formats/properties.js';
import type { BlockData } from './block-tree.js';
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
import { type Edit, type Grouping, History, type Replacement } from './history.js';
import { restructure } from './restructure.js';
import { structureOf } from './structure.js';
import type { QTextCursor } from './text-cursor.js';
import type { QTextDocument } from './text-document.js';
import { TextStore } from './text-store.js';

type Announced = 'undoAvailable' | 'redoAvailable' | 'modificationChanged' | 'blockCountChanged';

/** What a buffer needs of its document: the limits, and the signals to emit. */
type BufferOwner = Pick<
  QTextDocument,
  'undoRedoEnabled' | 'maximumBlockCount' | 'contentsChange' | 'contentsChanged' | 'undoCommandAdded' | Announced
>;

/** A change of the text, in a chain that carets follow when they are next asked. So an edit costs the same however many there are. */
export interface Change {
  readonly from: number;
  readonly to: number;
  readonly length: number;
  readonly keepsCursors?: boolean;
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
  /** The YAML at the head of the Markdown that it was filled with. */
  frontMatter = '';
  /** Replace it rather than change it, and emit `restyled`. */
  option = new QTextOption();
  /** The default font, once it has been set. */
  font: QFont | undefined;
  /** The edit that last took the document. */
  shownIn: WeakRef<{ font: QFont; viewport(): { width: number } }> | undefined;
  /** Gives the caret that the user sees in that edit. */
  shownCaret: WeakRef<{ readonly caret: Caret }> | undefined;
  layout: TextLayout | undefined;
  /** The blocks that have been hidden. It may still hold some that have gone. */
  readonly hidden = new Set<BlockData>();
  /** Grows whenever a block is hidden or shown. */
  hidings = 0;
  /** Tells the views and highlighters of each change of the text, at once. */
  readonly edited = new Signal<[from: number, to: number, inserted: Fragment]>();
  /** The text between two positions is the same, but looks different: by its formats, highlights or visibility. */
  readonly restyled = new Signal<[from: number, to: number]>();
  /** Comes when everything has been replaced. */
  readonly loaded = new Signal();
  /** Comes before the document is printed, so that a highlighter can finish. */
  readonly printing = new Signal();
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
    let [start, end] = [-1, -1];
    for (const edit of edits) {
      this.#apply(edit);
      if ('from' in edit && edit.onlyMark) start = end = edit.from;
      else if ('from' in edit && edit.onlyFormats && !edit.setsStart) {
        const { lines, runs } = edit.inserted;
        const firstRun = runs?.[0]?.[0][0] ?? (lines[0].length || 1);
        start = end = edit.from + (direction === 'undo' ? firstRun : lengthOf(edit.inserted));
      } else if ('from' in edit && !edit.onlyFormats) {
        // Text that was deleted forwards comes back in pieces at one place.
        end = (edit.from === start && !lengthOf(edit.removed) ? end : edit.from) + lengthOf(edit.inserted);
        start = edit.from;
      } else start = end = -1;
      if (edit.cursorAfter !== undefined) start = end = edit.cursorAfter;
    }
    if (caret && end < 0) end = Math.max(this.#dirty![0] + this.#dirty![2], endOfLists(this.store, edits));
    caret?.select(Math.min(end, this.store.length));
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
  reset(fragment: Fragment, frontMatter = ''): void {
    this.frontMatter = frontMatter;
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
    const [inserts, { starts }] = [lengthOf(inserted) > 0 || setsStart, inserted];
    if (!inserts) return this.remove(from, to);
    if (from === to && inserted.lines.length === 1 && !setsStart) return this.insert(from, inserted);
    this.edit(() => {
      this.remove(from, to);
      if (setsStart) this.setStart(this.store.lineAt(from).number, starts?.[0] ?? PLAIN_START);
      if (setsStart && !from) this.setStart(0, starts?.[0] ?? PLAIN_START, true);
      this.insert(from, inserted);
    });
  }

  insert(from: number, inserted: Fragment, keepsCursors = false): void {
    if (lengthOf(inserted)) this.#record({ from, removed: NOTHING, inserted, keepsCursors });
  }

  /** Where whole blocks go from in front of it, what is left of the last block keeps its format. */
  remove(from: number, to: number, keepsCursors = false): void {
    if (from === to) return;
    const removed = this.store.slice(from, to);
    const { lines, starts } = removed;
    const isInFront =
      lines.length > 1 && from === this.store.lineAt(from).from && (starts?.[1] ?? PLAIN_START).mark === Mark.Paragraph;
    const edit = { from, removed, inserted: NOTHING, isInFront, keepsCursors };
    if (!isInFront || !starts) return this.#record(edit);
    const start = { ...(starts[0] ?? PLAIN_START), format: (starts.at(-1) ?? PLAIN_START).format };
    this.#record({ ...edit, inserted: { ...NOTHING, starts: [start] }, setsStart: true });
  }

  /** Changes the formats of the characters and marks between two positions. */
  reformat(from: number, to: number, change: (format: Format) => Format): void {
    const removed = this.store.slice(from, to);
    if (from < to) this.#record({ from, removed, inserted: mapFormats(removed, change), onlyFormats: true });
  }

  /** Changes a block's own formats. */
  setStart(number: number, start: BlockStart, onlyMark = false): void {
    const [removed, inserted] = [this.store.startOf(number), start].map((each) => ({ ...NOTHING, starts: [each] }));
    this.#record({
      from: this.store.line(number).from,
      removed,
      inserted,
      setsStart: true,
      onlyFormats: true,
      onlyMark,
    });
  }

  /** Changes the format of a block's mark. The first block has no mark, and as in Qt its change cannot be undone. */
  setMarkFormat(number: number, charFormat: Format): void {
    const start = { ...this.store.startOf(number), charFormat };
    if (number) return this.setStart(number, start, true);
    this.edit(() =>
      this.#apply({
        from: 0,
        removed: NOTHING,
        inserted: { ...NOTHING, starts: [start] },
        setsStart: true,
        onlyFormats: true,
        onlyMark: true,
      }),
    );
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
    if (!this.#depth) this.#finish(this.#joinsPrevious ? 'joined' : 'block');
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
    if (!this.#depth) this.#finish('single');
  }

  #apply(edit: Edit): void {
    const { store } = this;
    if ('object' in edit) {
      if (edit.object.format.get(Property.TableColumns) !== edit.inserted.get(Property.TableColumns)) store.structure++;
      edit.object.format = edit.inserted;
      return this.#noteLook(0, store.length);
    }
    const { from, removed, setsStart, onlyFormats } = edit;
    let { inserted } = edit;
    if (setsStart && !from && !edit.onlyMark) {
      const start = { ...(inserted.starts?.[0] ?? PLAIN_START), charFormat: store.startOf(0).charFormat };
      inserted = { ...inserted, starts: [start, ...(inserted.starts?.slice(1) ?? [])] };
    }
    const to = from + lengthOf(removed);
    const change = (): void =>
      onlyFormats
        ? store.restyle(from, inserted, setsStart)
        : store.replace(from, to, inserted, setsStart, edit.isInFront);
    if (changesStructure(edit)) restructure(store, from, to, change);
    else change();
    if (onlyFormats) {
      if (!edit.onlyMark) return this.#noteLook(from, setsStart ? store.lineAt(from).to + 1 : to);
      this.#markDirty(Math.max(from - 1, 0), Math.min(from, 1), Math.min(from, 1));
      return this.restyled.emit(from, store.lineAt(from).to);
    }
    this.#noteChange(from, to, lengthOf(inserted), inserted, edit.keepsCursors);
  }

  #noteChange(from: number, to: number, length: number, inserted: Fragment, keepsCursors = false): void {
    this.#lastChange = this.#lastChange.next = { from, to, length, keepsCursors };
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

  #finish(grouping: Grouping): void {
    if (!this.#pending.length) return this.#dirty && this.#announceContents();
    this.#trim();
    const edits = this.#pending.splice(0);
    if (grouping === 'block') edits[0].cursorBefore = this.#cursorBefore;
    const before = this.undoSteps;
    if (this.#document.undoRedoEnabled) this.#history.push(edits, grouping);
    else this.#history.modified = true;
    this.#announceHistory();
    if (this.undoSteps > before) this.#document.undoCommandAdded.emit();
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

/** Where the last of the lists ends that edits have given an item to, or taken one from. */
function endOfLists(store: TextStore, edits: Edit[]): number {
  let end = 0;
  for (const edit of edits) {
    const lists =
      'from' in edit ? [edit.removed, edit.inserted].map(({ starts }) => objectOf(starts?.[0]?.format ?? PLAIN)) : [];
    for (const list of lists) {
      const item = list && structureOf(store).lists.get(list)?.at(-1);
      if (item) end = Math.max(end, store.line(store.numberOf(item)).to + 1);
    }
  }
  return end;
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
