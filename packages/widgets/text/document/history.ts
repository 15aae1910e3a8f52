import { type Format, sameFormat, type TextObject } from './format.js';
import { formatIn, type Fragment, lengthOf, NOTHING } from './fragment.js';

/** Text is inserted or removed, or gives way with `onlyFormats` to the same text in other formats. */
export interface Replacement {
  from: number;
  removed: Fragment;
  inserted: Fragment;
  /** Whether the block at `from` takes the first start of what is inserted. */
  setsStart?: boolean;
  onlyFormats?: boolean;
  /** Of a block's own formats, only that of its mark changes. */
  onlyMark?: boolean;
  /** Whole blocks come or go in front of the block that stays. */
  isInFront?: boolean;
  /** Cursors at `from` stay in front of the text when it is inserted, or put back. */
  keepsCursors?: boolean;
}

/** A list, frame or table gets another format. */
export interface ObjectChange {
  object: TextObject;
  removed: Format;
  inserted: Format;
}

export type Edit = (Replacement | ObjectChange) & {
  /** Where the cursor is on either side of it, if that is not its own place. */
  cursorBefore?: number;
  cursorAfter?: number;
};

const isOfText = (edit: Edit): edit is Replacement => 'from' in edit && !edit.onlyFormats;

/** Whether `next` starts with more of the text that `last` typed in one block. */
function goesOnTyping(last: Replacement, next: Replacement): boolean {
  const { lines, runs } = last.inserted;
  if (lines.length > 1 || !lines[0] || !next.inserted.lines[0] || next.from !== last.from + lengthOf(last.inserted))
    return false;
  return sameFormat(formatIn(runs?.[0], lines[0].length - 1), formatIn(next.inserted.runs?.[0], 0));
}

/** Whether `next` deletes a neighbour of what `last` did, in the same block and format. */
function goesOnDeleting({ from, removed }: Replacement, next: Replacement): boolean {
  if ([removed, next.removed].some(({ lines }) => lines.length > 1 || !lines[0])) return false;
  const isBeside = next.from === from || next.from + lengthOf(next.removed) === from;
  return isBeside && sameFormat(formatIn(removed.runs?.[0], 0), formatIn(next.removed.runs?.[0], 0));
}

/** An insertion as that of its first stretch of one format, and that of the rest if there is more. */
function firstRunApart(edit: Replacement): Replacement[] {
  const { lines, runs, starts } = edit.inserted;
  const length = runs?.[0]?.[0][0] ?? lines[0].length;
  if (lines.length === 1 && length === lines[0].length) return [edit];
  const first = { lines: [lines[0].slice(0, length)], runs: runs && [runs[0]?.slice(0, 1)] };
  const rest = {
    lines: lines.with(0, lines[0].slice(length)),
    runs: runs?.map((each, at) => (at ? each : each?.slice(1))),
    starts,
  };
  return [
    { from: edit.from, removed: NOTHING, inserted: first },
    { from: edit.from + length, removed: NOTHING, inserted: rest },
  ];
}

/** How edits come: one on its own, in an edit block, or in one that joins the step before. */
export type Grouping = 'single' | 'block' | 'joined';

/** The steps that a document can undo and redo. */
export class History {
  #steps: Edit[][] = [];
  readonly #blocks = new WeakSet<Edit[]>();
  /** The latest edit that brought new text, even if it has been undone. Only that one can be typed on. */
  #typed: Edit | undefined;
  #index = 0;
  /** The index at which the document is unmodified; -1 once no undoing leads there. */
  #clean = 0;

  get undoSteps(): number {
    return this.#index;
  }

  get redoSteps(): number {
    return this.#steps.length - this.#index;
  }

  get modified(): boolean {
    return this.#index !== this.#clean;
  }

  set modified(modified: boolean) {
    if (modified !== this.modified) this.#clean = modified ? -1 : this.#index;
  }

  /** Typing and deleting go on in the step before. */
  push(edits: Edit[], grouping: Grouping): void {
    const last = this.#steps[this.#index - 1];
    const typed = edits.findLast((edit) => isOfText(edit) && lengthOf(edit.inserted));
    let joining: Edit[] = [];
    if (last && grouping === 'joined') [joining, edits] = [edits, []];
    else if (last && this.modified && this.#continues(last, edits[0], grouping)) {
      const [first, ...rest] = firstRunApart(edits[0] as Replacement);
      [joining, edits] = [[first], [...rest, ...edits.slice(1)]];
      first.keepsCursors = lengthOf(first.removed) > 0 && (last.at(-1) as Replacement).keepsCursors;
    }
    if (this.#clean > this.#index || (joining.length && this.#clean === this.#index)) this.#clean = -1;
    this.#steps.length = this.#index;
    for (const edit of joining) last.push(edit);
    if (edits.length) this.#index = this.#steps.push(edits);
    const step = this.#steps.at(-1)!;
    if (grouping === 'joined' || (grouping === 'block' && edits.length)) this.#blocks.add(step);
    if (typed) this.#typed = step.findLast((edit) => isOfText(edit) && lengthOf(edit.inserted));
  }

  #continues(step: Edit[], next: Edit, grouping: Grouping): boolean {
    const last = step.at(-1)!;
    if (!isOfText(last) || !isOfText(next) || next.setsStart || (next.cursorBefore ?? next.from) !== next.from)
      return false;
    const blocks = Number(this.#blocks.has(step)) + Number(grouping === 'block');
    return (blocks < 2 && last === this.#typed && goesOnTyping(last, next)) || (!blocks && goesOnDeleting(last, next));
  }

  /** The edits that take the last step back. */
  undo(): Edit[] {
    const step = this.#index ? this.#steps[--this.#index] : [];
    const inverse = (edit: Edit): Edit =>
      ({ ...edit, removed: edit.inserted, inserted: edit.removed, cursorAfter: edit.cursorBefore }) as Edit;
    return step.map(inverse).reverse();
  }

  redo(): Edit[] {
    return this.redoSteps ? this.#steps[this.#index++] : [];
  }

  clear(undo = true, redo = true): void {
    if (redo) this.#steps.length = this.#index;
    if (this.#clean > this.#steps.length) this.#clean = -1;
    if (!undo) return;
    this.#typed = undefined;
    this.#steps.splice(0, this.#index);
    this.#clean = Math.max(this.#clean - this.#index, -1);
    this.#index = 0;
  }
}
