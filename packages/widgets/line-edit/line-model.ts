// The text of a line edit, with its cursor, selection, history, mask and validation. No DOM.
import type { Signal } from '../../core/signal.js';
import { ACCEPTABLE, INVALID, judge, type Validator } from '../shared/validation.js';
import { InputMask } from './input-mask.js';

export const MAX_LENGTH = 32767;

/** Edits of one kind in a row are undone together. Whatever follows the removal of a selection joins it. */
const [INSERT, BACKSPACE, DELETE, SELECTION] = [0, 1, 2, 3];

interface Snapshot {
  /** With a mask, it has the blanks too. */
  readonly text: string;
  readonly cursor: number;
  /** The selection. They are equal where there is none. */
  readonly start: number;
  readonly end: number;
  /** Tells one state of the history from another. */
  readonly revision?: object;
}

interface Step {
  readonly kind: number;
  readonly before: Snapshot;
  readonly after: Snapshot;
  /** Whether the cursor was moved after it, so that nothing more joins it. */
  readonly closed?: boolean;
  readonly previous?: Step;
}

export interface LineListener {
  readonly cursorPositionChanged: Signal<[from: number, to: number]>;
  readonly selectionChanged: Signal;
  readonly inputRejected: Signal;
  /** @internal Anything may have changed. Runs before the signals. */
  _changed(): void;
  /** @internal */
  _textChanged(byUser: boolean): void;
}

/** Shortens a text without leaving half a surrogate pair. */
function cut(text: string, length: number): string {
  return text.slice(0, length - Number(text.codePointAt(length - 1)! > 0xffff));
}

export class LineModel {
  now: Snapshot = { text: '', cursor: 0, start: 0, end: 0 };
  maxLength = MAX_LENGTH;
  mask: InputMask | undefined;
  validator: Validator | null = null;
  /** The revision that counts as unmodified. */
  clean: object | undefined;
  /** The step to undo, and those to redo. */
  done: Step | undefined;
  undone: Step[] = [];

  readonly #listener: LineListener;
  #toldCursor = -1;
  #textChanged = false;
  #selectionChanged = false;
  #startsStep = false;
  #wasValid = true;
  /** The state before the last edit. */
  #beforeEdit: Pick<LineModel, 'now' | 'done' | 'undone'> | undefined;

  constructor(listener: LineListener) {
    this.#listener = listener;
  }

  get text(): string {
    return this.mask?.withoutBlanks(this.now.text) ?? this.now.text;
  }

  get selected(): string {
    return this.now.text.slice(this.now.start, this.now.end);
  }

  /** The end of the selection that stays put. */
  get anchor(): number {
    const { cursor, start, end } = this.now;
    return start === end ? cursor : cursor === start ? end : cursor === end ? start : cursor;
  }

  get isAcceptable(): boolean {
    const { text, cursor } = this.now;
    return judge(this.validator, text, cursor)[0] === ACCEPTABLE && (this.mask?.isComplete(text) ?? true);
  }

  /** Whether the last step ended with typing. */
  get justTyped(): boolean {
    return this.done?.kind === INSERT;
  }

  setText(text: string, cursor = Infinity): void {
    text = this.#fitted(text);
    this.#deselect();
    this.#textChanged = text !== this.now.text;
    this.now = { text, cursor: Math.min(cursor, text.length), start: 0, end: 0 };
    this.clean = undefined;
    this.forget();
    this.#finish();
  }

  amend(text: string): void {
    const { now, done } = this;
    text = this.#fitted(text);
    if (text === now.text) return;
    this.#deselect();
    if (text === this.#beforeEdit?.now.text) Object.assign(this, this.#beforeEdit);
    else {
      this.#set({ text, cursor: Math.max(0, now.cursor + text.length - now.text.length) });
      this.done &&= { ...done!, after: this.now };
    }
    this.#textChanged = true;
    this.#finish();
  }

  setMask(source: string): void {
    const old = this.mask;
    const mask = (this.mask = /^[^;]/.test(source) ? new InputMask(source) : undefined);
    if (!mask && !old) return;
    this.maxLength = mask?.empty.length ?? MAX_LENGTH;
    this.setText(mask ? this.now.text : '');
    if (mask) this.move(mask.blankFrom(0, 1));
  }

  move(position: number, mark = false): void {
    const { anchor } = this;
    if (position !== this.now.cursor) {
      this.#startsStep = true;
      position = this.mask?.blankFrom(position, position - this.now.cursor > 0 ? 1 : -1) ?? position;
    }
    if (mark) return this.select(anchor, position);
    this.#deselect();
    this.#set({ cursor: position });
    this.#finish();
  }

  select(anchor: number, cursor: number, announce = true): void {
    this.#set({ cursor, start: Math.min(anchor, cursor), end: Math.max(anchor, cursor) });
    this.#selectionChanged = announce;
    this.#finish();
  }

  deselect(): void {
    this.#deselect();
    this.#finish();
  }

  /** Keeps the next edit from joining the last in the history. */
  separate(): void {
    this.#startsStep = true;
  }

  insert(input: string): void {
    this.#edit(() => {
      const { mask } = this;
      const { text, cursor } = this.now;
      const fitting = mask ? mask.fit(text, cursor, input) : cut(input, this.maxLength - text.length);
      const end = cursor + fitting.length;
      if (mask ? input && !fitting : fitting !== input) this.#listener.inputRejected.emit();
      if (fitting) this.#replace(INSERT, cursor, mask ? end : cursor, fitting, end);
      // As in Qt, inserting nothing counts as an edit where there is room.
      this.#textChanged ||= !input && text.length < this.maxLength;
      if (!mask) return;
      this.#set({ cursor: mask.blankFrom(end, 1) });
      this.#startsStep ||= !mask.isBlankAt(end);
      this.#textChanged = true;
    });
  }

  backspace(): void {
    const { text, cursor } = this.now;
    if (this.selected || !cursor) return this.#edit();
    const start = this.mask?.blankFrom(cursor - 1, -1) ?? cursor - (text.codePointAt(cursor - 2)! > 0xffff ? 2 : 1);
    this.#edit(() => {
      if (this.mask) {
        this.#startsStep ||= !this.mask.isBlankAt(cursor - 1);
        this.#set({ cursor: start + 1 });
      }
      this.#remove(BACKSPACE, start, this.now.cursor);
    });
  }

  /** Deletes the selection, or else from the cursor to `end`. */
  delete(end = this.now.cursor): void {
    const { cursor } = this.now;
    this.#edit(this.selected || end === cursor ? undefined : () => this.#remove(DELETE, cursor, end));
  }

  clear(): void {
    this.#set({ start: 0, end: this.now.text.length });
    this.#edit(() => this.separate(), false);
  }

  /** Clears the history. */
  forget(): void {
    this.done = this.#beforeEdit = undefined;
    this.undone = [];
  }

  undo(): void {
    const step = this.done;
    if (!step) return;
    this.done = step.previous;
    this.undone.push(step);
    this.#travel(step.before);
  }

  redo(): void {
    const step = this.undone.pop();
    if (step) this.#travel((this.done = step).after);
  }

  /** Lets the validator mend the text, and returns whether that made it acceptable. */
  fixup(): boolean {
    if (!this.validator) return false;
    const [state, text, cursor] = judge(this.validator, this.validator.fixup(this.now.text), this.now.cursor);
    if (state === ACCEPTABLE && (text !== this.now.text || cursor !== this.now.cursor)) this.setText(text, cursor);
    return state === ACCEPTABLE;
  }

  #fitted(text: string): string {
    const { mask } = this;
    if (!mask) return cut(text, this.maxLength);
    const written = mask.fit(mask.empty, 0, text);
    return written + mask.empty.slice(written.length);
  }

  #set(change: Partial<Snapshot>): void {
    this.now = { ...this.now, ...change };
  }

  #deselect(): void {
    this.#selectionChanged ||= !!this.selected;
    this.#set({ start: 0, end: 0 });
  }

  #travel(to: Snapshot): void {
    this.#beforeEdit = undefined;
    this.#deselect();
    this.now = to;
    this.#textChanged = true;
    this.#tellCursor();
    this.#finish(true);
  }

  #remove(kind: number, start: number, end: number): void {
    const { cursor } = this.now;
    const blanks = this.mask?.empty.slice(start, end) ?? '';
    this.#replace(kind, start, end, blanks, start + blanks.length);
    this.#set({ cursor: cursor > start ? cursor - Math.min(cursor, end) + start : cursor });
  }

  /** Changes the text, and writes that into the history. */
  #replace(kind: number, start: number, end: number, input: string, cursor: number): void {
    const before = this.now;
    let last = this.done;
    if (last && this.#startsStep && !last.closed) {
      // As in Qt, redoing a step leaves the cursor where the next began, or past its first typed character.
      const resumes = Math.min(before.cursor + Number(kind === INSERT && !this.mask), before.text.length);
      last = { ...last, after: { ...before, cursor: resumes }, closed: true };
    }
    const text = before.text.slice(0, start) + input + before.text.slice(end);
    const after = (this.now = { text, cursor, start: 0, end: 0, revision: {} });
    const joins = last && !last.closed && (this.mask || last.kind === kind || last.kind === SELECTION);
    this.done = joins ? { ...last!, kind, after } : { kind, before, after, previous: last };
    this.undone = [];
    this.#startsStep = false;
    this.#textChanged = true;
  }

  /** Removes the selection and makes a change. Both are taken back if that turns valid text invalid. */
  #edit(change?: () => void, byUser = true): void {
    const { now, done, undone } = this;
    this.#beforeEdit = { now, done, undone };
    if (this.selected) {
      this.#startsStep = this.#selectionChanged = true;
      this.#remove(SELECTION, now.start, now.end);
    }
    change?.();
    this.#finish(byUser, () => {
      this.now = now;
      this.done = done;
      this.#wasValid = true;
      this.#textChanged = false;
    });
  }

  #finish(byUser = false, takeBack?: () => void): void {
    const listener = this.#listener;
    if (this.#textChanged) {
      const typed = this.now.text;
      const [state, text, cursor] = judge(this.validator, typed, this.now.cursor);
      const wasValid = this.#wasValid;
      this.#wasValid = state !== INVALID;
      if (state === INVALID) {
        listener.inputRejected.emit();
        if (wasValid) takeBack?.();
      } else {
        const fitted = text === typed ? text : this.#fitted(text);
        if (fitted !== typed) this.forget();
        this.#set({ text: fitted, cursor: Math.min(cursor, fitted.length) });
      }
    }
    listener._changed();
    if (this.#textChanged) {
      this.#textChanged = false;
      listener._textChanged(byUser);
    }
    if (this.#selectionChanged) {
      this.#selectionChanged = false;
      listener.selectionChanged.emit();
    }
    this.#tellCursor();
  }

  #tellCursor(): void {
    const from = this.#toldCursor;
    this.#toldCursor = this.now.cursor;
    if (from !== this.now.cursor) this.#listener.cursorPositionChanged.emit(from, this.now.cursor);
  }
}
