// The editing half of QDateTimeEdit: its text, sections and keys.
import { markChanged, type Parent } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import type { KeyBinding, QFocusEvent, QKeyEvent } from '../../dispatch/index.js';
import { DATE, DateFormat, DAY, fieldsOf, MONTH } from '../../util/date-format.js';
import type { QLineEdit } from '../line-edit/index.js';
import { withWesternDigits } from '../shared/typed-number.js';
import { ACCEPTABLE, INTERMEDIATE, INVALID, type Validation } from '../shared/validation.js';
import { QAbstractSpinBox } from './abstract-spin-box.js';
import { EARLIEST, LATEST, START } from './date-members.js';
import { type Dates, padded, read, type Reading, spansOf, step } from './date-sections.js';
import { readWholeDate } from './whole-date.js';

export abstract class DateBox extends QAbstractSpinBox {
  static override keyBindings: readonly KeyBinding<never>[] = [-1, 1].map((by): KeyBinding<DateBox> => ({
    keys: by < 0 ? ['Ctrl+Left', 'Ctrl+Shift+Left'] : ['Ctrl+Right', 'Ctrl+Shift+Right'],
    description: by < 0 ? 'Go to the previous section' : 'Go to the next section',
    overrides: true,
    when: (box) => box.#hasSection(by),
    command: (box) => box.#goBy(by),
  }));

  /** @internal */
  readonly _dates: Dates = { format: new DateFormat('', undefined), value: START, minimum: EARLIEST, maximum: LATEST };
  /** @internal The current section. */
  _index = 0;
  /** The day to return to, while stepping passes through shorter months. */
  #day = 0;
  #hadFocus = false;
  /** What is left of the separator that typing has just led past. The user may well type it too. */
  #passed = '';
  #isAllSelected = false;
  /** Whether the whole text has been replaced. It then has no sections until it is read. */
  #isRetyped = false;

  constructor(parent?: Parent) {
    super(parent);
    this.lineEdit().selectionChanged.connect(() => this.#noteSelection());
  }

  override validate(text: string, position: number): Validation {
    const { format } = this._dates;
    const input = withWesternDigits(text);
    if (this.#isRetyped || (this.#isAllSelected && /[\p{L}\p{N}]/u.test(input)))
      return [this.#retypedMoment(input) === undefined ? INTERMEDIATE : ACCEPTABLE, input, position];
    const [reading, edited, typed] = this.#read(input, position);
    if (!reading?.state) return INVALID;
    // The cursor keeps its distance from the end of its section.
    const [before, after] = [typed, reading.pieces].map((pieces) => spansOf(format, pieces)[edited]);
    const isAtEnd = position >= before[0] + typed[edited].trim().length && !!typed[edited].trim();
    return [reading.state, format.join(reading.pieces), isAtEnd ? after[1] : position + after[0] - before[0]];
  }

  override fixup(input: string): string {
    const { format } = this._dates;
    const pieces = format.split(input, this._index);
    return pieces ? format.join(padded(format, pieces)) : input;
  }

  override stepEnabled(): number {
    if (this.readOnly) return 0;
    if (this.wrapping) return 3;
    const typed = this.#typedMoment();
    const day = typed === undefined ? 0 : fieldsOf(typed)[DATE];
    const can = (steps: number): number =>
      Number(step(this._dates, this._index, steps, false, day) !== this._dates.value);
    return can(1) + 2 * can(-1);
  }

  /** Steps the current section. */
  override stepBy(steps: number): void {
    if (this.#isRetyped) this._interpret();
    const typed = this.#typedMoment();
    const from = { ...this._dates };
    if (typed !== undefined) {
      // A typed moment outside the range only gives way to the value.
      if (this.acceptableInput) from.value = typed;
      else steps = 0;
    }
    const keepsDay = from.format.sections[this._index].field <= MONTH;
    const day = keepsDay ? (typed === undefined && this.#day) || fieldsOf(from.value)[DATE] : 0;
    this._setMoment(step(from, this._index, steps, this.wrapping, day));
    this.#day = day;
    this._select(this._index);
  }

  override selectAll(): void {
    this.lineEdit().setSelection(this.text.length, -this.text.length);
  }

  /** Empties the current section. */
  override clear(): void {
    const [start, end] = this._spans()[this._index] ?? [0, 0];
    this._quietly((edit) => {
      edit.setText(this.text.slice(0, start).padEnd(end) + this.text.slice(end));
      edit.cursorPosition = start;
    });
  }

  /** Tab visits each section before it leaves. */
  override focusNextPrevChild(next: boolean): boolean {
    if (!this.hasFocus() || !this.#hasSection(next ? 1 : -1)) return super.focusNextPrevChild(next);
    this.#goBy(next ? 1 : -1);
    return true;
  }

  override focusInEvent(event: QFocusEvent): void {
    const { MouseFocusReason, PopupFocusReason, ActiveWindowFocusReason, BacktabFocusReason } = Qt.FocusReason;
    const reason = event.reason();
    const returns = reason === PopupFocusReason || (reason === ActiveWindowFocusReason && this.#hadFocus);
    this.#hadFocus = true;
    super.focusInEvent(event);
    if (!returns && reason !== MouseFocusReason)
      this._select(reason === BacktabFocusReason ? this._dates.format.sections.length - 1 : 0);
  }

  /** @internal Emits the signals. */
  abstract _tell(old: number, always: boolean): void;

  /** @internal */
  _setMoment(moment: number, always = false, rewrite = true): void {
    const dates = this._dates;
    const old = dates.value;
    const [below, above] = this.wrapping ? [dates.maximum, dates.minimum] : [dates.minimum, dates.maximum];
    dates.value = moment < dates.minimum ? below : moment > dates.maximum ? above : moment;
    this._pending = false;
    this.#day = 0;
    if (rewrite) this._showValue();
    markChanged(this);
    if (always || dates.value !== old) this._announce(dates.value !== old, () => this._tell(old, always));
  }

  /** @internal Where each section is in the text. The special value has none. */
  _spans(): [start: number, end: number][] {
    const { format } = this._dates;
    return this.#isRetyped ? [] : spansOf(format, format.split(this.text, this._index) ?? []);
  }

  /** @internal Qt's numbers for the places before the first section and after the last, if the cursor is there. */
  _outside(): -2 | -3 | undefined {
    const { cursorPosition, hasSelectedText } = this.lineEdit();
    const spans = this._spans();
    if (hasSelectedText || !spans.length) return undefined;
    return cursorPosition < spans[0][0] ? -2 : cursorPosition > spans.at(-1)![1] ? -3 : undefined;
  }

  /** @internal Selects a section, with the cursor at its start or its end. */
  _select(index: number, forward = false): void {
    this.#passed = '';
    const span = this._spans()[index];
    if (!span) return;
    const [from, to] = forward ? span : span.toReversed();
    this._index = index;
    this._quietly((edit) => edit.setSelection(from, to - from));
  }

  /** @internal */
  override _isUnreadable(): boolean {
    return this.#isRetyped && !!this.text && !this.acceptableInput;
  }

  /** @internal */
  override _quietly(change: (edit: QLineEdit) => void): void {
    super._quietly(change);
    this.#noteSelection();
  }

  /** @internal */
  override _interpret(always = false): void {
    if (this.#isRetyped) return this._setMoment(this.#retypedMoment(this.text) ?? this._dates.value, always);
    const [reading] = this.#read(this.fixup(this.text));
    const clamps = this.correctionMode || !this.keyboardTracking;
    const isUsable = reading?.state === ACCEPTABLE || (clamps && Number.isFinite(reading?.moment));
    const isSpecial = !!this.text && this.text === this.specialValueText;
    this._setMoment(isSpecial ? this._dates.minimum : isUsable ? reading!.moment : this._dates.value, always);
  }

  /** @internal */
  override _showValue(): void {
    const { format, value, minimum } = this._dates;
    const text = (value === minimum && this.specialValueText) || format.join(format.pieces(value));
    this.#isRetyped = false;
    if (text === this.text) return;
    this._quietly((edit) => {
      const { hasSelectedText } = edit;
      edit.setText(text);
      const [start, end] = this._spans()[this._index] ?? [text.length, text.length];
      edit.setSelection(start, hasSelectedText ? end - start : 0);
    });
  }

  /** @internal */
  override _textEdited(): void {
    if ((this.#isRetyped ||= this.#isAllSelected)) return this.#followRetyping();
    const [reading] = this.#read(this.text, this.lineEdit().cursorPosition);
    if (this.keyboardTracking && reading?.state === ACCEPTABLE) this._setMoment(reading.moment, false, false);
    else this._pending = true;
  }

  /** @internal The cursor jumps the separators, and a section that it leaves is finished. */
  override _cursorMoved(from: number, to: number): void {
    const spans = this._spans();
    if (!spans.length) return;
    const inside = spans[this._index][0] <= to && to <= spans[this._index][1];
    const near = to > from ? spans.findIndex(([, end]) => end >= to) : spans.findLastIndex(([start]) => start <= to);
    const index = inside ? this._index : near >= 0 ? near : to > from ? spans.length - 1 : 0;
    const selects = this.lineEdit().hasSelectedText;
    if (index !== this._index && !selects) this.#finishSection();
    this._index = index;
    this.update();
    if (selects || near < 0 || inside || to < spans[0][0]) return;
    const [start, end] = this._spans()[index] ?? [to, to];
    this._quietly((edit) => (edit.cursorPosition = Math.min(end, start + Math.max(0, to - spans[index][0]))));
  }

  /** @internal A full section, or its separator, leads on to the next. */
  override _passOn(event: QKeyEvent): void {
    if (this.#isRetyped || this.#isAllSelected) return super._passOn(event);
    const edit = this.lineEdit();
    const char = event.text();
    const separator = this._dates.format.separators[this._index + 1];
    const passed = this.#passed;
    this.#passed = '';
    if (char && passed.startsWith(char)) return void (this.#passed = passed.slice(1));
    if (char && separator.includes(char) && this.#hasSection(1)) {
      this.#goBy(1);
      this.#passed = separator.slice(separator.indexOf(char) + 1);
      return;
    }
    const types = /^\P{Cc}/u.test(char);
    if (types && this._outside() === -2) return this._select(0);
    if (types) this.#day = 0;
    super._passOn(event);
    if (!types || edit.hasSelectedText || edit.cursorPosition !== this._spans()[this._index]?.[1]) return;
    if (!this.#read(this.text, edit.cursorPosition)[0]?.isFull) return;
    const hasNext = this.#hasSection(1);
    this._select(this._index + 1);
    if (hasNext) this.#passed = separator;
  }

  /** @internal */
  override _confirm(): void {
    this._interpret(true);
    this._select(this._index, true);
  }

  /** @internal A Wednesday in September has the longest names. */
  override _widestTexts(): string[] {
    const { format } = this._dates;
    return [this.specialValueText, format.join(format.pieces(Date.UTC(2000, 8, 28) - DAY / 24 - 1)), this.text];
  }

  /** @internal */
  override _ariaRange(): number[] {
    const { format, value } = this._dates;
    const { least, most } = format.sections[this._index];
    return [least, format.numberOf(this._index, format.pieces(value)[this._index]), most];
  }

  #read(text: string, position = -1): [reading: Reading | undefined, edited: number, typed: string[]] {
    const { format } = this._dates;
    const typed = format.split(text, this._index);
    if (!typed) return [undefined, 0, []];
    const spans = spansOf(format, typed);
    const holds = ([start, end]: number[]): boolean => start <= position && position <= end;
    const edited = holds(spans[this._index]) || !spans.some(holds) ? this._index : spans.findIndex(holds);
    const offset = position < 0 ? 4 : position - spans[edited][0];
    return [read(this._dates, typed, edited, offset, this.keyboardTracking), edited, typed];
  }

  /** The moment that the text shows, if the value waits for the end of editing. */
  #typedMoment(): number | undefined {
    const moment = this._pending && !this.keyboardTracking ? this.#read(this.text)[0]?.moment : undefined;
    return Number.isNaN(moment) ? undefined : moment;
  }

  #noteSelection(): void {
    const { text, selectedText } = this.lineEdit();
    this.#isAllSelected = !!text && selectedText === text && this._dates.format.sections.length > 1;
  }

  /** Undefined where the text is no moment in the range. */
  #retypedMoment(text: string): number | undefined {
    const { format, value, minimum, maximum } = this._dates;
    const moment = text && text === this.specialValueText ? minimum : readWholeDate(format, text, value);
    return moment >= minimum && moment <= maximum ? moment : undefined;
  }

  /** The value follows once the text is complete, and not at each start of it that would be a time too. */
  #followRetyping(): void {
    const { format } = this._dates;
    const moment = this.#retypedMoment(this.text);
    const isComplete = moment !== undefined && format.join(format.pieces(moment)) === this.text;
    this._index = 0;
    if (moment !== undefined) this._showRefusal(false);
    if (isComplete && this.keyboardTracking) this._setMoment(moment, false, false);
    else this._pending = true;
  }

  #hasSection(by: number): boolean {
    return !!this._spans()[this._index + by];
  }

  #finishSection(): void {
    this._asUser(() => this._interpret());
  }

  #goBy(by: number): void {
    this.#finishSection();
    this._select(this._index + by, true);
  }
}
