import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { addPart, type Parent, setHostStyle } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { type Members, oneOf, signal, text } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import type { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { translate } from '../../core/translate.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import type { QWidget } from '../../kernel/index.js';
import type { ValueOf } from '../../util/types.js';
import type { QPushButton } from '../buttons/push-button.js';
import { QLabel } from '../display/label.js';
import { QDoubleSpinBox } from '../inputs/double-spin-box.js';
import { QSpinBox } from '../inputs/spin-box.js';
import { QComboBox } from '../item-widgets/combo-box.js';
import { QListView } from '../item-views/list-view.js';
import { QLineEdit } from '../line-edit/line-edit.js';
import { QPlainTextEdit } from '../text/plain-text-edit.js';
import styles from './column.scss?inline';
import { QDialogButtonBox } from './dialog-button-box.js';
import { QDialog } from './dialog.js';
import { StandardButton } from './standard-buttons.js';

const InputMode = { TextInput: 0, IntInput: 1, DoubleInput: 2 } as const;
type InputMode = ValueOf<typeof InputMode>;
const InputDialogOption = { NoButtons: 1, UseListViewForComboBoxItems: 2, UsePlainTextEditForTextInput: 4 } as const;
const PROMPT = 'Enter a value:';
const LARGEST = 2147483647;

const members = {
  textValueChanged: signal<[text: string]>(),
  /** The user has accepted the dialog with this text. */
  textValueSelected: signal<[text: string]>(),
  intValueChanged: signal<[value: number]>(),
  intValueSelected: signal<[value: number]>(),
  doubleValueChanged: signal<[value: number]>(),
  doubleValueSelected: signal<[value: number]>(),
};

type EchoMode = QLineEdit['echoMode'];
/** The value, and whether the user accepted it. */
type Answer<T> = Promise<[value: T, ok: boolean]>;

export interface QInputDialog extends Members<typeof members> {}

/** Asks for one text, number or item. */
export class QInputDialog extends QDialog {
  static readonly InputMode = InputMode;
  static readonly InputDialogOption = InputDialogOption;

  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QInputDialog', members);
    // Qt's method takes the place of the DOM's property. Assigning to it still sets the attribute.
    Object.defineProperty(this.prototype, 'inputMode', {
      get(this: QInputDialog) {
        return () => this.#mode;
      },
      set(this: QInputDialog, value: string) {
        this.setAttribute('inputmode', value);
      },
    });
  }

  /** Asks for a line of text. Resolves to the text, and whether the user accepted. */
  static getText(parent: Parent, title: string, label: string, echo: EchoMode = 0, text = ''): Answer<string> {
    const dialog = prepare(parent, title, label);
    dialog.setTextEchoMode(echo);
    dialog.setTextValue(text);
    return ask(dialog, () => dialog.textValue(), '');
  }

  static getMultiLineText(parent: Parent, title: string, label: string, text = ''): Answer<string> {
    const dialog = prepare(parent, title, label);
    dialog.setOption(InputDialogOption.UsePlainTextEditForTextInput);
    dialog.setTextValue(text);
    return ask(dialog, () => dialog.textValue(), '');
  }

  /** Asks for one of `items`. Resolves to its text, and whether the user accepted. */
  static getItem(
    parent: Parent,
    title: string,
    label: string,
    items: string[],
    current = 0,
    editable = true,
  ): Answer<string> {
    const dialog = prepare(parent, title, label);
    dialog.setComboBoxItems(items);
    dialog.setTextValue(items[current] ?? '');
    dialog.setComboBoxEditable(editable);
    return ask(dialog, () => dialog.textValue(), items[current] ?? '');
  }

  /** Asks for a whole number. Resolves to it, and whether the user accepted. */
  static getInt(
    parent: Parent,
    title: string,
    label: string,
    value = 0,
    min = -LARGEST,
    max = LARGEST,
    step = 1,
  ): Answer<number> {
    const dialog = prepare(parent, title, label);
    dialog.setIntRange(min, max);
    dialog.setIntStep(step);
    dialog.setIntValue(value);
    return ask(dialog, () => dialog.intValue(), value);
  }

  static getDouble(
    parent: Parent,
    title: string,
    label: string,
    value = 0,
    min = -LARGEST,
    max = LARGEST,
    decimals = 1,
    _flags = 0,
    step = 1,
  ): Answer<number> {
    const dialog = prepare(parent, title, label);
    dialog.setDoubleDecimals(decimals);
    dialog.setDoubleRange(min, max);
    dialog.setDoubleStep(step);
    dialog.setDoubleValue(value);
    return ask(dialog, () => dialog.doubleValue(), value);
  }

  declare inputMode: string & (() => InputMode);

  readonly #label = addPart(this, Object.assign(new QLabel(translate('QInputDialog', PROMPT)), { part: 'label' }));
  readonly #line = this.#addEditor(new QLineEdit());
  readonly #lines = this.#addEditor(new QPlainTextEdit());
  readonly #items = this.#addEditor(new QComboBox());
  readonly #int = this.#addEditor(new QSpinBox());
  readonly #double = this.#addEditor(new QDoubleSpinBox());
  readonly #box = addPart(this, new QDialogButtonBox(StandardButton.Ok | StandardButton.Cancel));
  #list: QListView | undefined;
  #editor: QWidget = this.#line;
  #mode: InputMode = InputMode.TextInput;
  #options = 0;
  #text = '';

  constructor(parent?: Parent, flags?: number) {
    super(parent, flags);
    this.#box.part.add('buttons');
    this.#box.accepted.connect(() => this.accept());
    this.#box.rejected.connect(() => this.reject());
    setHostStyle(this.#lines, 'flex', '1');
    this.#line.textChanged.connect((text) => this.#noteText(text));
    this.#lines.textChanged.connect(() => this.#noteText(this.#lines.toPlainText()));
    this.#items.currentTextChanged.connect((text) => this.#noteText(text));
    this.#items.editTextChanged.connect((text) => this.#noteText(text));
    this.#int.valueChanged.connect(this.intValueChanged);
    this.#double.valueChanged.connect(this.doubleValueChanged);
    for (const spinBox of [this.#int, this.#double]) {
      spinBox.lineEdit().textChanged.connect(() => queueMicrotask(() => this.#allowOk()));
      spinBox.installEventFilter(this);
    }
    this.#chooseEditor();
  }

  setInputMode(mode: InputMode): void {
    this.#mode = oneOf(InputMode, mode).convert(mode);
    this.#chooseEditor();
  }

  options(): number {
    return this.#options;
  }

  setOptions(options: number): void {
    this.#options = options;
    this.#box.hidden = this.testOption(InputDialogOption.NoButtons);
    this.#chooseEditor();
  }

  setOption(option: number, on = true): void {
    this.setOptions(on ? this.#options | option : this.#options & ~option);
  }

  testOption(option: number): boolean {
    return !!(this.#options & option);
  }

  labelText(): string {
    return this.#label.text;
  }
  setLabelText(text: string): void {
    this.#label.text = text;
  }
  okButtonText(): string {
    return this.#ok().text;
  }
  setOkButtonText(text: string): void {
    this.#ok().text = text;
  }
  cancelButtonText(): string {
    return this.#box.button(StandardButton.Cancel)!.text;
  }
  setCancelButtonText(text: string): void {
    this.#box.button(StandardButton.Cancel)!.text = text;
  }
  textValue(): string {
    return this.#text;
  }

  /** Setting a value, here or as a number, chooses the input mode. */
  setTextValue(value: string): void {
    this.setInputMode(InputMode.TextInput);
    this.#showText(text().convert(value));
  }

  textEchoMode(): EchoMode {
    return this.#line.echoMode;
  }
  setTextEchoMode(mode: EchoMode): void {
    this.#line.echoMode = mode;
  }
  comboBoxItems(): string[] {
    return Array.from({ length: this.#items.count }, (_, index) => this.#items.itemText(index));
  }

  setComboBoxItems(items: string[]): void {
    this.#items.blockSignals(true);
    this.#items.clear();
    this.#items.addItems(items);
    this.#items.blockSignals(false);
    this.#chooseEditor();
  }

  isComboBoxEditable(): boolean {
    return this.#items.editable;
  }
  setComboBoxEditable(editable: boolean): void {
    this.#items.editable = editable;
    this.#chooseEditor();
  }
  intValue(): number {
    return this.#int.value;
  }

  setIntValue(value: number): void {
    this.setInputMode(InputMode.IntInput);
    this.#int.setValue(value);
  }

  intMinimum(): number {
    return this.#int.minimum;
  }
  setIntMinimum(minimum: number): void {
    this.#int.setMinimum(minimum);
  }
  intMaximum(): number {
    return this.#int.maximum;
  }
  setIntMaximum(maximum: number): void {
    this.#int.setMaximum(maximum);
  }
  setIntRange(minimum: number, maximum: number): void {
    this.#int.setRange(minimum, maximum);
  }
  intStep(): number {
    return this.#int.singleStep;
  }
  setIntStep(step: number): void {
    this.#int.singleStep = step;
  }
  doubleValue(): number {
    return this.#double.value;
  }

  setDoubleValue(value: number): void {
    this.setInputMode(InputMode.DoubleInput);
    this.#double.setValue(value);
  }

  doubleMinimum(): number {
    return this.#double.minimum;
  }
  setDoubleMinimum(minimum: number): void {
    this.#double.setMinimum(minimum);
  }
  doubleMaximum(): number {
    return this.#double.maximum;
  }
  setDoubleMaximum(maximum: number): void {
    this.#double.setMaximum(maximum);
  }
  setDoubleRange(minimum: number, maximum: number): void {
    this.#double.setRange(minimum, maximum);
  }
  doubleStep(): number {
    return this.#double.singleStep;
  }
  setDoubleStep(step: number): void {
    this.#double.singleStep = step;
  }
  doubleDecimals(): number {
    return this.#double.decimals;
  }
  setDoubleDecimals(decimals: number): void {
    this.#double.decimals = decimals;
  }

  override setVisible(visible: boolean): void {
    if (visible) {
      this.#editor.setFocus();
      (this.#editor as Partial<QLineEdit>).selectAll?.();
    }
    super.setVisible(visible);
  }

  override done(result: number): void {
    super.done(result);
    if (!result) return;
    if (this.#mode === InputMode.IntInput) this.intValueSelected.emit(this.intValue());
    else if (this.#mode === InputMode.DoubleInput) this.doubleValueSelected.emit(this.doubleValue());
    else this.textValueSelected.emit(this.#text);
  }

  /** Return on a number that is out of range puts the last good one back, and leaves the dialog open. */
  override eventFilter(watched: QObject, event: QEvent): boolean {
    const key = event.type() === EventType.KeyPress && (event as QKeyEvent).key();
    const spinBox = [this.#int, this.#double].find((each) => each === watched);
    if ((key !== Qt.Key.Key_Return && key !== Qt.Key.Key_Enter) || !spinBox || spinBox.acceptableInput) return false;
    spinBox.setValue(spinBox.value);
    event.accept();
    return true;
  }

  protected override render(): unknown {
    const editors = [this.#line, this.#lines, this.#items, this.#int, this.#double, this.#list];
    return html`<div class="column">
      ${this.#label}${editors}
      <div class="end">${this.#box}</div>
    </div>`;
  }

  #ok(): QPushButton {
    return this.#box.button(StandardButton.Ok)!;
  }

  #allowOk(): void {
    this.#ok()?.setEnabled(this.#mode === InputMode.TextInput || (this.#editor as QSpinBox).acceptableInput);
  }

  #addEditor<T extends QWidget>(editor: T): T {
    editor.hide();
    return addPart(this, editor);
  }

  #chooseEditor(): void {
    const typed = this.testOption(InputDialogOption.UsePlainTextEditForTextInput) ? this.#lines : this.#line;
    const lists = this.testOption(InputDialogOption.UseListViewForComboBoxItems) && !this.#items.editable;
    const chooser = lists ? (this.#list ??= this.#makeList()) : this.#items;
    const editor = [this.#items.count ? chooser : typed, this.#int, this.#double][this.#mode];
    const isNew = editor !== this.#editor;
    if (isNew) this.#editor.hide();
    this.#editor = editor;
    editor.show();
    this.#label.setBuddy(editor);
    this.#allowOk();
    if (isNew && this.#mode === InputMode.TextInput) this.#showText(this.#text);
    else if (editor === chooser) this.#noteText(this.#items.currentText);
    if (editor === this.#list) this.#list.setCurrentIndex(this.#items.model().index(this.#items.currentIndex, 0));
  }

  /** The list shows the combo box's items, and each follows the other's choice. */
  #makeList(): QListView {
    const [list, items] = [this.#addEditor(new QListView()), this.#items];
    list.editTriggers = QListView.EditTrigger.NoEditTriggers;
    list.setModel(items.model());
    list.selectionModel()!.currentRowChanged.connect((index) => index.isValid() && items.setCurrentIndex(index.row()));
    items.currentIndexChanged.connect((row) => list.setCurrentIndex(items.model().index(row, 0)));
    setHostStyle(list, 'flex', '1');
    this.requestUpdate();
    return list;
  }

  #showText(text: string): void {
    const items = this.#items;
    if (this.#editor === this.#line) this.#line.setText(text);
    else if (this.#editor === this.#lines) this.#lines.setPlainText(text);
    else {
      if (items.findText(text) >= 0) items.currentIndex = items.findText(text);
      else if (items.editable) items.setEditText(text);
      this.#noteText(items.currentText);
    }
  }

  #noteText(text: string): void {
    if (text !== this.#text) this.textValueChanged.emit((this.#text = text));
  }
}

function prepare(parent: Parent, title: string, label: string): QInputDialog {
  const dialog = new QInputDialog(parent);
  dialog.windowTitle = title;
  dialog.setLabelText(label);
  return dialog;
}

async function ask<T>(dialog: QInputDialog, read: () => T, otherwise: T): Answer<T> {
  const ok = !!(await dialog.exec());
  dialog.deleteLater();
  return [ok ? read() : otherwise, ok];
}
