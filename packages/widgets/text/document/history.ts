import type { Format, TextObject } from './format.js';
import type { Fragment } from './fragment.js';

/** Text gives way to other text, or with `onlyFormats` to the same text in other formats. */
export interface Replacement {
  from: number;
  removed: Fragment;
  inserted: Fragment;
  /** Whether the block at `from` takes the first start of what is inserted. */
  setsStart?: boolean;
  onlyFormats?: boolean;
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

/** Whether `next` goes on typing, or deleting, within a block where `last` left off. */
function continues(last: Edit, next: Edit): boolean {
  if ('object' in last || 'object' in next || last.onlyFormats || next.onlyFormats) return false;
  const [[typed], [typing], [deleting]] = [last.inserted.lines, next.inserted.lines, next.removed.lines];
  const isTyped = !!typed || last.inserted.lines.length > 1;
  if ([isTyped ? last.inserted : last.removed, next.inserted, next.removed].some(({ lines }) => lines.length > 1)) return false;
  if (!deleting) return isTyped && next.from === last.from + typed.length;
  return !isTyped && !typing && (next.from === last.from || next.from + deleting.length === last.from);
}

/** The steps that a document can undo and redo. */
export class History {
  #steps: Edit[][] = [];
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

  /** The edits become part of the step before where `joining` says so. */
  push(edits: Edit[], joining: 'never' | 'when typing' | 'always'): void {
    const last = this.#steps[this.#index - 1];
    const joins = last && (joining === 'always' || (joining === 'when typing' && this.modified && continues(last.at(-1)!, edits[0])));
    if (this.#clean > this.#index || (joins && this.#clean === this.#index)) this.#clean = -1;
    this.#steps.length = this.#index;
    if (joins) for (const edit of edits) last.push(edit);
    else this.#index = this.#steps.push(edits);
  }

  /** The edits that take the last step back. */
  undo(): Edit[] {
    const step = this.#index ? this.#steps[--this.#index] : [];
    const inverse = (edit: Edit): Edit => ({ ...edit, removed: edit.inserted, inserted: edit.removed, cursorAfter: edit.cursorBefore }) as Edit;
    return step.map(inverse).reverse();
  }

  redo(): Edit[] {
    return this.redoSteps ? this.#steps[this.#index++] : [];
  }

  clear(undo = true, redo = true): void {
    if (redo) this.#steps.length = this.#index;
    if (this.#clean > this.#steps.length) this.#clean = -1;
    if (!undo) return;
    this.#steps.splice(0, this.#index);
    this.#clean = Math.max(this.#clean - this.#index, -1);
    this.#index = 0;
  }
}
