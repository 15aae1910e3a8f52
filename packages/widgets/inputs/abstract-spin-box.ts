import { type CSSResultGroup, html, nothing, type PropertyValues, unsafeCSS } from 'lit';
import {
  addPart,
  destroy,
  bool,
  dispatchFormEvent,
  flags,
  focusElement,
  formControl,
  type FormProblem,
  isOnPart,
  type Members,
  oneOf,
  type Parent,
  readOnly,
  setCustomState,
  setFocusElement,
  signal,
  text,
} from '../../authoring/api.js';
import { QEvent, Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import {
  type KeyBinding,
  QApplication,
  type QContextMenuEvent,
  type QFocusEvent,
  type QHideEvent,
  type QKeyEvent,
  QKeySequence,
  type QMouseEvent,
  type QWheelEvent,
} from '../../dispatch/index.js';
import { QSizePolicy, QWidget } from '../../kernel/index.js';
import { wrong } from '../../util/errors.js';
import { QLineEdit, type QValidator } from '../line-edit/index.js';
import { showFieldMenu } from '../shared/late-menu.js';
import { localeOf } from '../../util/element-locale.js';
import { submitImplicitly } from '../shared/submit.js';
import { ACCEPTABLE, judge, type Validation, type Verdict } from '../shared/validation.js';
import styles from './abstract-spin-box.scss?inline';
import { Repeater } from './repeater.js';

const ButtonSymbols = { UpDownArrows: 0, PlusMinus: 1, NoButtons: 2 } as const;
const CorrectionMode = { CorrectToPreviousValue: 0, CorrectToNearestValue: 1 } as const;
const StepEnabledFlag = { StepNone: 0, StepUpEnabled: 1, StepDownEnabled: 2 } as const;
export const StepType = { DefaultStepType: 0, AdaptiveDecimalStepType: 1 } as const;

const POLICY = new QSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Fixed);
const NOTCH = 120;
const REPEAT_INTERVAL = 150;

const members = {
  /** Whether stepping past one end of the range leads to the other. */
  wrapping: bool(),
  frame: bool(true, 'hasFrame'),
  alignment: flags(Qt.AlignmentFlag, Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter),
  readOnly: bool(false, 'isReadOnly'),
  buttonSymbols: oneOf(ButtonSymbols, ButtonSymbols.UpDownArrows),
  /** Shown in place of the minimum. */
  specialValueText: text(),
  /** Whether a held button steps faster and faster. */
  accelerated: bool(false, 'isAccelerated'),
  /** What becomes of unfinished text when editing ends. */
  correctionMode: oneOf(CorrectionMode, CorrectionMode.CorrectToPreviousValue),
  /** Whether the value follows each key, or waits for the end of editing. */
  keyboardTracking: bool(true),
  showGroupSeparator: bool(false, 'isGroupSeparatorShown'),
  text: readOnly<string>(),
  acceptableInput: readOnly<boolean, 'hasAcceptableInput'>('hasAcceptableInput'),
  editingFinished: signal(),
};

export interface QAbstractSpinBox extends Members<typeof members> {}

type Row = KeyBinding<QAbstractSpinBox>;

function stepKey(keys: string, description: string, steps: number): Row {
  const times = (event: QKeyEvent): number =>
    Math.abs(steps) === 1 && event.modifiers() & Qt.KeyboardModifier.ControlModifier ? 10 : 1;
  return { keys, description, anyModifiers: true, command: (box, event) => void box._step(steps * times(event)) };
}

/** A row of the line edit's, for the spin box around it. */
function passedOn(row: KeyBinding<QLineEdit>): Row {
  return {
    ...row,
    when: (box, event) => row.when?.(box.lineEdit(), event) ?? true,
    command(box, event) {
      box._passOn(event);
      return event.isAccepted();
    },
  };
}

/** A line edit with buttons that step its value. A subclass overrides `stepBy()`, `stepEnabled()` and `validate()`. */
export class QAbstractSpinBox extends formControl(QWidget) {
  static readonly ButtonSymbols = ButtonSymbols;
  /** What an invalid text becomes when editing ends: the value before, or the nearest valid one. */
  static readonly CorrectionMode = CorrectionMode;
  /** The directions in which it can step now. */
  static readonly StepEnabledFlag = StepEnabledFlag;
  /** Whether a step is `singleStep`, or grows with the size of the value. */
  static readonly StepType = StepType;
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static override keyBindings: readonly KeyBinding<never>[] = [
    stepKey('Up', 'Step up', 1),
    stepKey('Down', 'Step down', -1),
    stepKey('PgUp', 'Step up ten times', 10),
    stepKey('PgDown', 'Step down ten times', -10),
    { keys: ['Return', 'Enter'], anyModifiers: true, description: 'Finish editing', command: (box) => box.#enter() },
    {
      keys: QKeySequence.StandardKey.SelectAll,
      description: 'Select the value',
      overrides: true,
      command: (box) => box.selectAll(),
    },
    {
      keys: QKeySequence.StandardKey.DeleteCompleteLine,
      description: 'Clear',
      overrides: true,
      when: (box) => !box.readOnly,
      command: (box) => box.clear(),
    },
    ...QLineEdit.keyBindings.map(passedOn),
  ] satisfies Row[];

  static {
    declareBuiltIn(this, 'QAbstractSpinBox', members, {
      frame() {
        setCustomState(this, 'frameless', !this.frame);
      },
      alignment() {
        this.#edit.alignment = this.alignment;
      },
      readOnly() {
        this.#edit.readOnly = this.readOnly;
      },
      specialValueText() {
        this._showValue();
      },
      showGroupSeparator() {
        this._showValue();
      },
    });
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  /** @internal Whether the text has been edited and the value has not followed. */
  _pending = false;
  /** @internal Whether `clear()` has emptied the text, which then stays so until the user or a new value fills it. */
  _cleared = false;
  /** @internal The language in which the text is written. */
  _locale = localeOf();
  #edit = addPart(this, new QLineEdit());
  readonly #repeater = new Repeater();
  #wheelRest = 0;
  #byUser = false;
  #owesChange = false;
  #showsRefusal = false;
  #lastLength = 0;

  constructor(parent: Parent = null) {
    super(parent);
    this.focusPolicy = Qt.FocusPolicy.WheelFocus;
    this.#takeEdit();
    this.addController({ hostConnected: () => this.#followLanguage() });
  }

  /** The text as shown, with prefix and suffix. */
  get text(): string {
    return this.#edit.displayText;
  }

  /** Whether the text is a valid value as it stands. */
  get acceptableInput(): boolean {
    return this.#edit.acceptableInput;
  }

  setGroupSeparatorShown(shown: boolean): void {
    this.showGroupSeparator = shown;
  }

  lineEdit(): QLineEdit {
    return this.#edit;
  }

  /** Takes the edit over, and destroys the old one. */
  setLineEdit(edit: QLineEdit): void {
    if (!(edit instanceof QLineEdit)) wrong('a QLineEdit', edit, 'setLineEdit()');
    const old = this.#edit;
    if (edit === old) return;
    Object.assign(edit, { text: old.text, alignment: this.alignment, readOnly: this.readOnly });
    this.#edit = addPart(this, edit);
    this.#takeEdit();
    destroy(old);
    this.requestUpdate();
  }

  /** Takes the value from the text now. */
  interpretText(): void {
    this._interpret();
  }

  validate(input: string, position: number): Validation {
    return [ACCEPTABLE, input, position];
  }

  /** Override it to mend an invalid text when editing ends. */
  fixup(input: string): string {
    return input;
  }

  /** The directions in which the user can step, as `StepEnabledFlag`s. */
  stepEnabled(): number {
    return StepEnabledFlag.StepNone;
  }

  /** Goes so many steps up, or down for a negative number. The arrows and the wheel call it. */
  stepBy(_steps: number): void {
    this.selectAll();
  }

  stepUp(): void {
    this.stepBy(1);
  }

  stepDown(): void {
    this.stepBy(-1);
  }

  selectAll(): void {
    this.#edit.selectAll();
  }

  clear(): void {
    this.#edit.setText('');
  }

  override wheelEvent(event: QWheelEvent): void {
    this.#wheelRest += event.angleDelta().y();
    const steps = Math.trunc(this.#wheelRest / NOTCH);
    this.#wheelRest -= steps * NOTCH;
    if (steps) this._step(steps * (event.modifiers() & Qt.KeyboardModifier.ControlModifier ? 10 : 1));
  }

  override mousePressEvent(event: QMouseEvent): void {
    const steps = Number(isOnPart(event, 'up-button')) - Number(isOnPart(event, 'down-button'));
    if (!steps || event.button() !== Qt.MouseButton.LeftButton) return event.ignore();
    const interval = (turn: number): number => Math.max(10, REPEAT_INTERVAL * (this.accelerated ? 0.9 ** turn : 1));
    this.#repeater.start(this, (turn) =>
      this._step(steps * (event.modifiers() & Qt.KeyboardModifier.ControlModifier ? 10 : 1)) ? interval(turn) : 0,
    );
  }

  override mouseReleaseEvent(_event: QMouseEvent): void {
    this.#repeater.stop();
  }

  override focusInEvent(event: QFocusEvent): void {
    this.#edit.focusInEvent(event);
    this._showRefusal(false);
    const reason = event.reason();
    if (reason === Qt.FocusReason.TabFocusReason || reason === Qt.FocusReason.BacktabFocusReason) this.selectAll();
  }

  override keyReleaseEvent(event: QKeyEvent): void {
    this.#edit.keyReleaseEvent(event);
  }

  override focusOutEvent(event: QFocusEvent): void {
    this.#repeater.stop();
    const isRefused = this._isUnreadable();
    if (this._pending) this._asUser(() => this._interpret());
    this.#edit.focusOutEvent(event);
    this._showValue();
    this._showRefusal(isRefused);
    this._commit();
    this.editingFinished.emit();
  }

  override contextMenuEvent(event: QContextMenuEvent): void {
    showFieldMenu(this, event, async () => {
      const menu = await this.#edit.createStandardContextMenu();
      menu.addSeparator();
      menu.addAction(QApplication.translate('QAbstractSpinBox', '&Step up'), () => this._step(1)).enabled = !!(
        this.stepEnabled() & 1
      );
      menu.addAction(QApplication.translate('QAbstractSpinBox', 'Step &down'), () => this._step(-1)).enabled = !!(
        this.stepEnabled() & 2
      );
      return menu;
    });
  }

  override changeEvent(event: QEvent): void {
    super.changeEvent(event);
    if (event.type() === QEvent.Type.LocaleChange) this.#followLanguage();
  }

  override hideEvent(_event: QHideEvent): void {
    if (this._pending) this._interpret();
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    const field = focusElement(this)!;
    field.role = 'spinbutton';
    field.ariaValueText = this.text;
    field.ariaRequired = this.required ? 'true' : null;
    [field.ariaValueMin, field.ariaValueNow, field.ariaValueMax] = this._ariaRange().map(String);
  }

  protected override render(): unknown {
    return html`<span class="widest">${this._widestTexts().join('\n')}</span>${this.#edit}${this._renderButtons()}`;
  }

  /** @internal */
  _renderButtons(): unknown {
    if (this.buttonSymbols === ButtonSymbols.NoButtons) return nothing;
    const enabled = this.stepEnabled();
    const look = (flag: number): string => `${this.buttonSymbols ? 'signs' : ''} ${enabled & flag ? '' : 'off'}`;
    return html`<span part="up-button" class=${look(1)} aria-hidden="true"><span part="up-arrow"></span></span
      ><span part="down-button" class=${look(2)} aria-hidden="true"><span part="down-arrow"></span></span>`;
  }

  /** @internal The texts that the natural width must hold. */
  _widestTexts(): string[] {
    return [this.specialValueText];
  }

  /** @internal The minimum, the value and the maximum, for assistive technology. */
  _ariaRange(): number[] {
    return [];
  }

  /** @internal Validates for the line edit. */
  _judge(input: string, position: number): Verdict {
    return input && input === this.specialValueText ? [ACCEPTABLE, input, position] : judge(this, input, position);
  }

  /** @internal Whether the text was let in only so that the user can see and mend it. */
  _isUnreadable(): boolean {
    return false;
  }

  /** @internal Whether editing cannot end with this text. If so, the box shows that. */
  _refuses(): boolean {
    const isRefused = this._isUnreadable();
    if (isRefused) this._showRefusal(true);
    return isRefused;
  }

  /** @internal */
  _showRefusal(isRefused: boolean): void {
    if (isRefused === this.#showsRefusal) return;
    this.#showsRefusal = isRefused;
    setCustomState(this, 'refused', isRefused);
    focusElement(this)!.ariaInvalid = isRefused ? 'true' : null;
    this.requestUpdate();
  }

  /** @internal Takes the value from the text, and with `always` announces it even if it is the same. */
  _interpret(_always = false): void {}

  /** @internal Writes the value into the line edit. */
  _showValue(): void {}

  /** @internal */
  _textEdited(): void {}

  /** @internal */
  _cursorMoved(_from: number, _to: number): void {}

  /** @internal Gives a key to the line edit. */
  _passOn(event: QKeyEvent): void {
    this.#edit.keyPressEvent(event);
    if (this.text) this._cleared = false;
  }

  /** @internal Changes the line edit without the spin box hearing of it. */
  _quietly(change: (edit: QLineEdit) => void): void {
    const wasBlocked = this.#edit.blockSignals(true);
    change(this.#edit);
    this.#edit.blockSignals(wasBlocked);
  }

  /** @internal A step by the user. Returns whether it was allowed. */
  _step(steps: number): boolean {
    if (!(this.stepEnabled() & (steps > 0 ? 1 : 2))) return false;
    this._showRefusal(false);
    this._asUser(() => this.stepBy(steps));
    this._commit();
    return true;
  }

  /** @internal Runs what the user has asked for, so that a new value also sends the DOM's events. */
  _asUser(action: () => void): void {
    const outer = this.#byUser;
    this.#byUser = true;
    try {
      action();
    } finally {
      this.#byUser = outer;
    }
  }

  /** @internal Emits the signals for a value. What their slots do is not the user's doing. */
  _announce(isNew: boolean, emit: () => void): void {
    const byUser = this.#byUser;
    this.#byUser = false;
    if (!byUser) this._showRefusal(false);
    emit();
    this.#byUser = byUser;
    if (!byUser || !isNew) return;
    this.#owesChange = true;
    dispatchFormEvent(this, 'input');
  }

  /** @internal What Return does to the text. */
  _confirm(): void {
    this._interpret(this.keyboardTracking);
    this.selectAll();
  }

  override formValueCallback(): string {
    return this.text;
  }

  override formValidityCallback(): FormProblem | undefined {
    const isBad = this.#showsRefusal && this._isUnreadable();
    return isBad ? [{ badInput: true }, this.tr('Please enter a valid value.')] : undefined;
  }

  #enter(): boolean {
    if (this._refuses()) return true;
    this._showRefusal(false);
    this.#edit.clearUndoHistory();
    this._asUser(() => this._confirm());
    this._commit();
    this.editingFinished.emit();
    this.#edit.returnPressed.emit();
    return submitImplicitly(this.form);
  }

  /** @internal Sends the DOM's `change`, if the user has changed the value since the last. */
  _commit(): void {
    if (!this.#owesChange) return;
    this.#owesChange = false;
    dispatchFormEvent(this, 'change');
  }

  #takeEdit(): void {
    const edit = this.#edit;
    edit.focusPolicy = Qt.FocusPolicy.WheelFocus;
    setFocusElement(this, focusElement(edit));
    Object.assign(edit, { acceptDrops: false, frame: false, part: 'editor' });
    edit.objectName ||= 'qt_spinbox_lineedit';
    edit.contextMenuPolicy = Qt.ContextMenuPolicy.NoContextMenu;
    edit.setFocusProxy(this);
    const validator: Pick<QValidator, 'validate' | 'fixup'> = {
      validate: (input, position) => this._judge(input, position),
      fixup: (input) => this.fixup(input),
    };
    if (!edit.validator()) edit.setValidator(validator as QValidator);
    edit.inputRejected.connect(() => this._showRefusal(this.hasFocus()));
    edit.textChanged.connect(() => {
      // Typing on does not bring back a character that was refused.
      if (this.text.length <= this.#lastLength) this._showRefusal(false);
      this.#lastLength = this.text.length;
      this._asUser(() => this._textEdited());
    });
    edit.cursorPositionChanged.connect((from, to) => this._cursorMoved(from, to));
    edit.addEventListener('input', (event) => event.stopPropagation());
    // Both describe the one field, and the spin box must have the last word.
    edit.addController({ hostUpdated: () => this.requestUpdate() });
  }

  #followLanguage(): void {
    const locale = localeOf(this);
    if (locale === this._locale) return;
    this._locale = locale;
    // In the constructor, the subclass is yet to come, and will show its value itself.
    if (this.text) this._showValue();
  }
}
