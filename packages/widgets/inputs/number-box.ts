// What QSpinBox and QDoubleSpinBox share.
import { focusElement, markChanged, type Members, oneOf, readOnly, real, signal, text } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QKeyEvent } from '../../dispatch/index.js';
import { toNumber } from '../../util/numbers.js';
import {
  type NumberSymbols,
  type NumberText,
  readNumber,
  symbolsOf,
  writeInFull,
  writeNumber,
} from '../../util/number-text.js';
import { readTypedNumber, withWesternDigits } from '../shared/typed-number.js';
import {
  ACCEPTABLE,
  INTERMEDIATE,
  INVALID,
  judge,
  type State,
  type Validation,
  type Verdict,
} from '../shared/validation.js';
import { limitedBy, skipsSame } from '../shared/assignment.js';
import { QAbstractSpinBox, StepType } from './abstract-spin-box.js';

const members = {
  prefix: text(),
  suffix: text(),
  minimum: real(),
  maximum: real(99),
  /** A negative step is ignored. */
  singleStep: real(1),
  value: limitedBy(skipsSame(real()), 'minimum', 'maximum', 'decimals'),
  stepType: oneOf(StepType, StepType.DefaultStepType),
  /** The text without prefix, suffix and surrounding space. */
  cleanText: readOnly<string>(),
  valueChanged: signal<[value: number]>(),
  /** Comes with `valueChanged`. */
  textChanged: signal<[text: string]>(),
};

/** Qt's `prefix` takes the place of the DOM's, which is null for every HTML element. */
export interface NumberBox extends Omit<Members<typeof members>, 'prefix'> {
  get prefix(): string;
  set prefix(prefix: string);
}

export abstract class NumberBox extends QAbstractSpinBox {
  static {
    declareBuiltIn(this, 'QAbstractSpinBox', members, {
      prefix() {
        this._showValue();
      },
      suffix() {
        this._showValue();
      },
    });
  }

  /** @internal */
  _minimum = 0;
  /** @internal */
  _maximum = 99;
  /** @internal */
  _value = 0;
  /** @internal What was asked for, before rounding. */
  _wanted = { minimum: 0, maximum: 99 };
  /** @internal As the editor of a cell, it takes any decimals and an exponent, and shows what the value needs. */
  _takesAnyNumber = false;
  #step = 1;
  /** Whether the group separators in the text are the box's own, which editing may leave anywhere. */
  #wroteGroups = false;
  /** Whether the last edit left a text that is no value. */
  #isMending = false;
  /** The point or comma that the last key typed, where the box has no use for it. */
  #heldPoint = '';

  get minimum(): number {
    return this._minimum;
  }

  set minimum(minimum: number) {
    this.setRange(minimum, Math.max(minimum, this._wanted.maximum));
  }

  get maximum(): number {
    return this._maximum;
  }

  set maximum(maximum: number) {
    this.setRange(Math.min(maximum, this._wanted.minimum), maximum);
  }

  get singleStep(): number {
    return this.#step;
  }

  set singleStep(step: number) {
    if (step < 0) return;
    this.#step = this._mostDecimals() < 0 ? Math.trunc(step) : step;
    this._showValue();
  }

  get value(): number {
    return this._value;
  }

  set value(value: number) {
    this._setValue(this._round(value));
  }

  /** The text without the prefix and the suffix. */
  get cleanText(): string {
    return this.#strip(this.text);
  }

  setRange(minimum: number, maximum: number): void {
    this._wanted = { minimum: toNumber(minimum), maximum: Math.max(minimum, toNumber(maximum)) };
    this._minimum = this._round(this._wanted.minimum);
    this._maximum = this._round(this._wanted.maximum);
    if (this._value < this._minimum || this._value > this._maximum) this._setValue(this._value);
    else if (this.specialValueText) this._showValue();
    // On-screen keyboards for numbers have no minus sign.
    focusElement(this)!.inputMode = this._minimum < 0 ? '' : this._decimals() ? 'decimal' : 'numeric';
    markChanged(this);
  }

  textFromValue(value: number): string {
    const symbols = this.#symbols();
    if (!this._takesAnyNumber) return writeNumber(value, this._decimals(), symbols, this.showGroupSeparator);
    const text = writeInFull(value, symbols);
    return this.showGroupSeparator ? text.replace(/\d+/, symbols.grouped) : text;
  }

  /** Unfinished text gives the end of the range that is nearest to zero. */
  valueFromText(text: string): number {
    const [state, value] = this.#read(this.#strip(text));
    return state === ACCEPTABLE ? value : this._maximum > 0 ? this._minimum : this._maximum;
  }

  override validate(input: string, position: number): Validation {
    const { decimal } = this.#symbols();
    // Typing the decimal separator just before it steps over it; in Qt, only where there is no prefix.
    if (!this.prefix && input.startsWith(decimal + decimal, position - 1))
      input = input.slice(0, position) + input.slice(position + 1);
    const clean = withWesternDigits(this.#strip(input));
    const text = this.prefix + clean + this.suffix;
    return [this.#read(clean)[0], text, Math.max(0, position - Math.max(0, input.length - text.length))];
  }

  override fixup(input: string): string {
    const number = this.#number(this.#strip(input));
    // Without its separator, such a text would be another number.
    const isOther = number ? !number.hasGroups || Number.isNaN(number.value) : this._takesAnyNumber;
    return this.showGroupSeparator || isOther ? input : input.replaceAll(this.#symbols().group, '');
  }

  override stepEnabled(): number {
    if (this.readOnly) return 0;
    return this.wrapping ? 3 : Number(this._value < this._maximum) + 2 * Number(this._value > this._minimum);
  }

  override stepBy(steps: number): void {
    const old = this._value;
    const isFinished = !this._pending || this.acceptableInput;
    const from = this._pending ? this.#typedValue() : old;
    const size = this.stepType ? this.#adaptiveStep(from, steps) : this.singleStep;
    let value = isFinished ? from + size * steps : from;
    // A step stops at the end of the range, and only the next one wraps.
    if (!this.wrapping || from !== (steps > 0 ? this._maximum : this._minimum))
      value = Math.max(this._minimum, Math.min(this._maximum, value));
    this._setValue(value, from !== old);
    this.selectAll();
  }

  override selectAll(): void {
    if (this.#isSpecial()) return super.selectAll();
    const end = Math.max(0, this.text.length - this.suffix.length);
    this.lineEdit().setSelection(end, this.prefix.length - end);
  }

  override clear(): void {
    this.lineEdit().setText(this.prefix + this.suffix);
    this.lineEdit().cursorPosition = this.prefix.length;
    this._cleared = true;
  }

  override formResetCallback(): void {
    this.setValue(Number(this.getAttribute('value')) || 0);
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated && !this._pending) this._showValue();
  }

  /** @internal For a constructor, which must not call what a subclass overrides: that waits for the first render. */
  _start(maximum: number): void {
    NumberBox.prototype.setRange.call(this, 0, maximum);
    this._quietly((edit) => {
      const validator = edit.validator();
      edit.setValidator(null);
      edit.setText(NumberBox.prototype.textFromValue.call(this, 0));
      edit.cursorPosition = 0;
      edit.setValidator(validator);
    });
  }

  /** @internal */
  _decimals(): number {
    return Math.max(0, this._mostDecimals());
  }

  /** @internal */
  abstract _round(value: number): number;

  /** @internal */
  _setValue(value: number, always = false, rewrite = true): void {
    const old = this._value;
    if (value < this._minimum) value = this.wrapping ? this._maximum : this._minimum;
    else if (value > this._maximum) value = this.wrapping ? this._minimum : this._maximum;
    this._value = value ||= 0;
    this._pending = this._cleared = false;
    if (rewrite) this._showValue();
    markChanged(this);
    if (!always && value === old) return;
    this._announce(value !== old, () => {
      this.textChanged.emit(this.text);
      this.valueChanged.emit(this._value);
    });
  }

  /** @internal The number in a text without prefix and suffix, or NaN. */
  _parse(text: string): number {
    const number = this.#number(text);
    if (this._takesAnyNumber) return number?.value ?? NaN;
    if (!number || number.exponent) return NaN;
    return (number.fraction?.length ?? -1) > this._mostDecimals() ? NaN : number.value;
  }

  /** @internal How many digits may follow the decimal separator; -1 where there may be no separator. */
  _mostDecimals(): number {
    return -1;
  }

  /** @internal */
  override _judge(input: string, position: number): Verdict {
    const { prefix, suffix } = this;
    if (input && input === this.specialValueText) return [ACCEPTABLE, input, position];
    if (!input.startsWith(prefix)) [input, position] = [prefix + input, position + prefix.length];
    const verdict = super._judge(input.endsWith(suffix) ? input : input + suffix, position);
    const isLetIn = verdict[0] === INVALID && this.#keepsToMend(this.#strip(verdict[1]));
    return isLetIn ? [INTERMEDIATE, verdict[1], verdict[2]] : verdict;
  }

  /** @internal */
  override _isUnreadable(): boolean {
    const text = this.cleanText;
    return !!text && !this.acceptableInput && this.#keepsToMend(text);
  }

  /** @internal */
  override _interpret(always = false): void {
    if (!this._cleared) this._setValue(this.#typedValue(), always);
  }

  /** @internal */
  override _showValue(): void {
    const { prefix, suffix, text: old } = this;
    const text = this.#isSpecial() ? this.specialValueText : prefix + this.textFromValue(this._value) + suffix;
    this.#wroteGroups = this.showGroupSeparator && Math.abs(this._value) >= 1000;
    if (text === old || this._cleared) return;
    this._quietly((edit) => {
      const selected = edit.selectionLength();
      const cursor = Math.max(prefix.length, Math.min(edit.cursorPosition, text.length - suffix.length));
      edit.setText(text);
      if (!this.#isSpecial()) edit.setSelection(Math.min(cursor, edit.text.length), selected);
    });
  }

  /** @internal */
  override _textEdited(): void {
    this.#wroteGroups &&= this.text.includes(this.#symbols().group);
    if (this.cleanText) this._cleared = false;
    if (this.#isMending) this._showRefusal(false);
    // A sign, a point or an exponent may still be finished.
    this.#isMending = this._isUnreadable();
    if (this.#isMending && !/^[+-]?[.,]?$|\de[+-]?$/i.test(this.cleanText)) this._showRefusal(true);
    if (this.keyboardTracking && this.acceptableInput) this._setValue(this.#typedValue(), false, false);
    else this._pending = true;
  }

  /** @internal The cursor rests at the ends of the prefix and the suffix, never inside them. */
  override _cursorMoved(from: number, to: number): void {
    const { length } = this.text;
    const [start, end] = [this.prefix.length, length - this.suffix.length];
    this.#heldPoint = '';
    if (this.lineEdit().hasSelectedText || this.#isSpecial()) return;
    if (to > 0 && to < start) this._quietly((edit) => (edit.cursorPosition = from > 0 ? from : start));
    else if (to > end && to < length) this._quietly((edit) => (edit.cursorPosition = from === length ? end : length));
  }

  /** @internal */
  override _passOn(event: QKeyEvent): void {
    const edit = this.lineEdit();
    const { length } = this.text;
    const [start, end] = [this.prefix.length, length - this.suffix.length];
    if (event.text() && edit.cursorPosition < start) edit.cursorPosition = start;
    if (this.#holdPoint(event.text())) return;
    // Selecting to an end stops short of the prefix and the suffix.
    const cursor = edit.cursorPosition;
    const key = event.modifiers() & Qt.KeyboardModifier.ShiftModifier && event.key();
    if (key === Qt.Key.Key_End && cursor < end && (cursor || !start)) edit.setSelection(cursor, end - cursor);
    else if (key === Qt.Key.Key_Home && cursor > start && (cursor < length || end === length))
      edit.setSelection(cursor, start - cursor);
    else super._passOn(event);
  }

  /** @internal */
  override _widestTexts(): string[] {
    const texts = [this._minimum, this._maximum].map((value) => this.textFromValue(value).slice(0, 18));
    return [this.specialValueText, ...texts.map((text) => this.prefix + text + this.suffix)];
  }

  /** @internal */
  override _ariaRange(): number[] {
    return [this._minimum, this._round(this._value), this._maximum];
  }

  override formValueCallback(): string {
    return String(this._round(this._value));
  }

  #symbols(): NumberSymbols {
    return symbolsOf(this._locale);
  }

  #number(text: string): NumberText | undefined {
    const shown = this.#wroteGroups ? readNumber(text, this.#symbols()) : undefined;
    return shown ?? readTypedNumber(text, this.#symbols(), this.#allowsGroups());
  }

  /** Whether a text that is no value stays, to be mended. Dropping the point of 12.50 would leave 1250. */
  #keepsToMend(text: string): boolean {
    if (this._takesAnyNumber) return /\p{Nd}|^[+-]?[.,]?$/u.test(text);
    const number = this.#number(text);
    if (!number?.whole || number.exponent) return false;
    return Number.isNaN(number.value) || (number.fraction !== undefined && this._mostDecimals() < 0);
  }

  /** A whole box leaves a point out, as in Qt, unless a digit follows it. Returns whether the character is used up. */
  #holdPoint(char: string): boolean {
    const held = this.#heldPoint;
    const isGroup = char === this.#symbols().group && this.#allowsGroups();
    const isWhole = this._mostDecimals() < 0 && !this._takesAnyNumber && !this.readOnly;
    const edit = this.lineEdit();
    const next = this.#strip(this.text.slice(0, edit.cursorPosition) + char + this.text.slice(edit.cursorPosition));
    const isPoint = isWhole && /^[.,]$/.test(char) && !isGroup && !edit.hasSelectedText;
    this.#heldPoint = isPoint && judge(this, next, 0)[0] === INVALID ? char : '';
    if (this.#heldPoint) this._showRefusal(true);
    else if (held && /^\p{Nd}$/u.test(char) && !edit.hasSelectedText) edit.insert(held + char);
    else return false;
    return true;
  }

  #allowsGroups(): boolean {
    return this._maximum >= 1000 || this._minimum <= -1000;
  }

  #isSpecial(): boolean {
    return this._value === this._minimum && !!this.specialValueText;
  }

  #strip(text: string): string {
    const { prefix, suffix } = this;
    if (text === this.specialValueText) return text.trim();
    if (text.startsWith(prefix)) text = text.slice(prefix.length);
    return (suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length) : text).trim();
  }

  #read(text: string): [state: State, value: number] {
    const [minimum, maximum] = [this._minimum, this._maximum];
    const hasFraction = this._mostDecimals() >= 0;
    const digits = text.replace(/^[+-]/, '');
    const isSignWrong = text[0] === '-' ? minimum > 0 || (!minimum && !hasFraction) : text[0] === '+' && maximum < 0;
    if (isSignWrong) return [INVALID, 0];
    if (!digits || (hasFraction && digits === this.#symbols().decimal))
      return [minimum < maximum ? INTERMEDIATE : INVALID, 0];
    const value = this._parse(text);
    if (value >= minimum && value <= maximum) return [ACCEPTABLE, value];
    // More digits only lead away from zero.
    return [minimum < maximum && (value < 0 ? value >= minimum : value <= maximum) ? INTERMEDIATE : INVALID, value];
  }

  /** The value that the text stands for, corrected where it is unfinished. */
  #typedValue(): number {
    let { text } = this;
    if (text && text === this.specialValueText) return this._minimum;
    if (!this.acceptableInput) text = this.fixup(text);
    const isUsable = this._judge(text, 0)[0] === ACCEPTABLE || this.correctionMode;
    return isUsable ? Math.max(this._minimum, Math.min(this._maximum, this.valueFromText(text))) : this._value;
  }

  /** A power of ten below the value's own. Towards zero, 100 steps to 99. */
  #adaptiveStep(value: number, steps: number): number {
    const smallest = Number(`1e${-this._decimals()}`);
    const size = Math.abs(value) - (value < 0 === steps < 0 ? 0 : smallest);
    return size < smallest
      ? smallest
      : Math.max(smallest, Number(`1e${Math.floor(Math.log10(this._round(size))) - 1}`));
  }
}
