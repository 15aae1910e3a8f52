import type { Fragment } from './format.js';

/** A replacement. One that only changes formats starts at -1 for that of the first block. */
export interface Edit {
  from: number;
  removed: Fragment;
  inserted: Fragment;
  onlyFormats?: boolean;
  /** Where the cursor is on either side of it, if that is not its own place. */
  cursorBefore?: number;
  cursorAfter?: number;
}

/** Whether `next` goes on typing, or deleting, within a block where `last` left off. */
function continues(last: Edit, next: Edit): boolean {
  const texts = [last.inserted.text || last.removed.text, next.inserted.text, next.removed.text];
  if (last.onlyFormats || next.onlyFormats || texts.some((text) => text.includes('\n'))) return false;
  if (!next.removed.text) return !!last.inserted.text && next.from === last.from + last.inserted.text.length;
  if (last.inserted.text || next.inserted.text) return false;
  return next.from === last.from || next.from + next.removed.text.length === last.from;
}

/** The steps that a document can undo and redo. */
export class History {
  #steps: Edit[][] = [];
  #index = 0;
  /** The index at which the document is unmodified; -1 once no undoing leads there. */
  #clean = 0;

  get canUndo(): boolean {
    return this.#index > 0;
  }

  get canRedo(): boolean {
    return this.#index < this.#steps.length;
  }

  get modified(): boolean {
    return this.#index !== this.#clean;
  }

  set modified(modified: boolean) {
    if (modified !== this.modified) this.#clean = modified ? -1 : this.#index;
  }

  /** A step that `mayJoin` becomes part of the one before, if it continues that. */
  push(edits: Edit[], mayJoin: boolean): void {
    const last = this.#steps[this.#index - 1];
    const joins = mayJoin && last && this.modified && continues(last.at(-1)!, edits[0]);
    if (this.#clean > this.#index) this.#clean = -1;
    this.#steps.length = this.#index;
    if (joins) last.push(...edits);
    else this.#index = this.#steps.push(edits);
  }

  /** The edits that take the last step back. */
  undo(): Edit[] {
    const step = this.canUndo ? this.#steps[--this.#index] : [];
    return step
      .map((edit) => ({ ...edit, removed: edit.inserted, inserted: edit.removed, cursorAfter: edit.cursorBefore }))
      .reverse();
  }

  redo(): Edit[] {
    return this.canRedo ? this.#steps[this.#index++] : [];
  }

  clear(): void {
    this.#clean = this.modified ? -1 : 0;
    this.#steps = [];
    this.#index = 0;
  }
}
