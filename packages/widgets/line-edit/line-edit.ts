import { type CSSResultGroup, html, type PropertyValues, unsafeCSS } from 'lit';
import {
  dispatchFormEvent,
  formControl,
  type FormProblem,
  isOnPart,
  type Parent,
  setCustomState,
  setFocusElement,
  setHostStyle,
} from '../../authoring/api.js';
import type { QPoint, QRect } from '../../core/geometry.js';
import { EventType } from '../../core/event-type.js';
import type { Members } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import type { QActionEvent } from '../../dispatch/actions/action-events.js';
import { type ActionArguments, QAction } from '../../dispatch/actions/action.js';
import { readClipboard, writeClipboard } from '../../dispatch/clipboard.js';
import type { QDragEnterEvent, QDragMoveEvent, QDropEvent } from '../../dispatch/events/drag-events.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import type { QContextMenuEvent, QMouseEvent } from '../../dispatch/events/pointer-events.js';
import type { QFocusEvent } from '../../dispatch/events/widget-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { isMac } from '../../dispatch/keys/platform.js';
import { activePopup } from '../../dispatch/state/window-state.js';
import { QMargins, QSizePolicy, QWidget } from '../../kernel/index.js';
import { notifyWidget } from '../../kernel/interfaces/text-input.js';
import type { QIcon } from '../../theme/icon.js';
import { splitParent } from '../../util/arguments.js';
import { wrong } from '../../util/errors.js';
import type { QMenu } from '../menus/menu.js';
import { textAlign } from '../shared/align.js';
import { nextCharacter, nextWord } from '../shared/boundaries.js';
import { showFieldMenu } from '../shared/late-menu.js';
import { submitImplicitly } from '../shared/submit.js';
import styles from './line-edit.scss?inline';
import { LineField } from './line-field.js';
import { lineKeys } from './line-keys.js';
import { EchoMode, members } from './line-members.js';
import { LineModel, MAX_LENGTH } from './line-model.js';
import { ActionPosition, SideActions } from './side-actions.js';
import type { QValidator } from './validator.js';

const POLICY = new QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed);

const BY_KEY: number[] = [
  Qt.FocusReason.TabFocusReason,
  Qt.FocusReason.BacktabFocusReason,
  Qt.FocusReason.ShortcutFocusReason,
];

/** Attributes for autofill and on-screen keyboards, which the browser reads from the input inside. */
const HINTS = ['name', 'autocomplete', 'inputmode', 'enterkeyhint', 'autocapitalize'];

/** What a line edit needs of its completer, which listens to the edit by itself. */
export interface LineCompleter {
  /** @internal */
  _shownPopup(): QWidget | undefined;
  /** @internal */
  _attach(edit: QLineEdit | null): void;
}

export interface QLineEdit extends Members<typeof members> {}

/** An editor for one line of text. */
export class QLineEdit extends formControl(QWidget) {
  static readonly EchoMode = EchoMode;
  static readonly ActionPosition = ActionPosition;
  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override keyBindings: readonly KeyBinding<QLineEdit>[] = lineKeys();

  static {
    declareBuiltIn(this, 'QLineEdit', members, {
      readOnly() {
        notifyWidget(this, EventType.ReadOnlyChange);
      },
      frame() {
        setCustomState(this, 'frameless', !this.frame);
      },
      alignment() {
        setHostStyle(this, 'text-align', textAlign(this.alignment));
      },
    });
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  /** @internal */
  readonly _model = new LineModel(this);
  readonly #field = new LineField(this, this._model);
  #sides: SideActions | undefined;
  #margins: QMargins | undefined;
  #completer: LineCompleter | null = null;
  /** Whether `editingFinished` is due, and whether the DOM's `change` is. */
  #unfinished = false;
  #owesChange = false;
  /** Whether PasswordEchoOnEdit shows the text just now. */
  #revealed = false;

  constructor(parent?: Parent);
  constructor(text: string, parent?: Parent);
  constructor(...args: unknown[]) {
    const [parent, [text]] = splitParent(args);
    super(parent);
    setFocusElement(this, this.#field.input);
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    if (text === undefined) return;
    const content = members.text.convert(text as string).slice(0, MAX_LENGTH);
    this._model.now = { text: content, cursor: content.length, start: 0, end: 0 };
  }

  // The text

  get text(): string {
    return this._model.text;
  }

  set text(text: string) {
    this.#unfinished = true;
    this._model.setText(text);
  }

  get value(): string {
    return this.text;
  }

  /** Frameworks write back what they have read, and that must not move the cursor. */
  set value(value: string) {
    if (value !== this.text) this.text = value;
  }

  /** The text as it shows: for a password, dots. */
  get displayText(): string {
    const { text } = this._model.now;
    if (this.echoMode === EchoMode.NoEcho) return '';
    return this.#isHidden() ? '●'.repeat(text.length) : printable(text);
  }

  get maxLength(): number {
    return this._model.maxLength;
  }

  set maxLength(length: number) {
    const model = this._model;
    if (length < 0 || model.mask) return;
    model.maxLength = length;
    model.setText(model.text);
  }

  /** A pattern that fixes what each position takes, such as `9999-99-99` for a date. */
  get inputMask(): string {
    return this._model.mask?.source ?? '';
  }

  set inputMask(mask: string) {
    this._model.setMask(mask);
  }

  /** Whether the text has been edited since it was set. */
  get modified(): boolean {
    return this._model.clean !== this._model.now.revision;
  }

  set modified(modified: boolean) {
    this._model.clean = modified ? {} : this._model.now.revision;
  }

  get acceptableInput(): boolean {
    return this._model.isAcceptable;
  }

  validator(): QValidator | null {
    return this._model.validator as QValidator | null;
  }

  setValidator(validator: QValidator | null): void {
    if (validator !== null && !validator?.validate) wrong('a QValidator or null', validator, 'setValidator()');
    this._model.validator = validator;
    validator?.changed?.connect(this, this._changed, Qt.ConnectionType.UniqueConnection);
    markChanged(this);
  }

  completer(): LineCompleter | null {
    return this.#completer;
  }

  setCompleter(completer: LineCompleter | null): void {
    if (completer !== null && !completer?._attach) wrong('a QCompleter or null', completer, 'setCompleter()');
    this.#completer?._attach(null);
    this.#completer = completer;
    completer?._attach(this);
  }

  // Beside the text

  /** With a position, the action also shows as an icon inside the edit, and a click on that triggers it. */
  override addAction(
    ...args: [action: QAction] | ActionArguments | [action: QAction | QIcon, position: ActionPosition]
  ): QAction {
    const [what, position] = args as [QAction | QIcon, ActionPosition];
    if (typeof position !== 'number' || typeof what === 'string') return super.addAction(...(args as [QAction]));
    if (position !== 0 && position !== 1) wrong('LeadingPosition or TrailingPosition', position, 'addAction()');
    const action = super.addAction(what instanceof QAction ? what : new QAction(what, '', this));
    (this.#sides ??= new SideActions(this)).add(action, position);
    this.requestUpdate();
    return action;
  }

  override actionEvent(event: QActionEvent): void {
    if (event.type() === EventType.ActionRemoved) this.#sides?.remove(event.action());
    this.requestUpdate();
  }

  textMargins(): QMargins {
    return new QMargins(this.#margins!);
  }

  /** Room round the text, inside the frame. */
  setTextMargins(...margins: [margins: QMargins] | [left: number, top: number, right: number, bottom: number]): void {
    const room = (this.#margins = new QMargins(...(margins as [QMargins])));
    this.#field.input.style.margin = `${room.top()}px ${room.right()}px ${room.bottom()}px ${room.left()}px`;
    this.updateGeometry();
  }

  // The cursor and the selection

  get cursorPosition(): number {
    return this._model.now.cursor;
  }

  set cursorPosition(position: number) {
    if (position <= this._model.now.text.length) this._model.move(Math.max(position, 0));
  }

  get selectedText(): string {
    return this._model.selected;
  }

  get hasSelectedText(): boolean {
    return !!this._model.selected;
  }

  /** The position in the text that is nearest to a point. */
  cursorPositionAt(point: QPoint): number {
    return this.#field.positionAt(point.x());
  }

  /** A box 10 pixels wide round the cursor. */
  cursorRect(): QRect {
    return this.#field.rectAt(this.cursorPosition);
  }

  /** -1 where nothing is selected. */
  selectionStart(): number {
    return this.hasSelectedText ? this._model.now.start : -1;
  }

  selectionEnd(): number {
    return this.hasSelectedText ? this._model.now.end : -1;
  }

  selectionLength(): number {
    return this.selectedText.length;
  }

  /** A negative length selects backwards. */
  setSelection(start: number, length: number): void {
    const model = this._model;
    const { text, cursor } = model.now;
    if (!(start >= 0 && start <= text.length)) wrong(`a start from 0 to ${text.length}`, start, 'setSelection()');
    const end = Math.max(0, Math.min(start + length, text.length));
    if (start !== model.anchor || start + length !== cursor) model.select(start, end, !!length || this.hasSelectedText);
  }

  selectAll(): void {
    this._model.separate();
    this._model.select(0, this._model.now.text.length);
  }

  deselect(): void {
    this._model.deselect();
  }

  /** With `mark`, this and the following moves select what they pass. */
  cursorForward(mark: boolean, steps = 1): void {
    let position = this.cursorPosition;
    for (let left = Math.min(Math.abs(steps), this.maxLength); left > 0; left--)
      position = nextCharacter(this.displayText, position, steps > 0);
    this._model.move(position, mark);
  }

  cursorBackward(mark: boolean, steps = 1): void {
    this.cursorForward(mark, -steps);
  }

  cursorWordForward(mark: boolean): void {
    this._model.move(nextWord(this.displayText, this.cursorPosition, true), mark);
  }

  cursorWordBackward(mark: boolean): void {
    this._model.move(nextWord(this.displayText, this.cursorPosition, false), mark);
  }

  /** Moves the cursor to the start. With `mark`, it selects on the way. */
  home(mark: boolean): void {
    this._model.move(0, mark);
  }

  end(mark: boolean): void {
    this._model.move(this._model.now.text.length, mark);
  }

  // Editing

  /** Replaces the selection, as typing would. */
  insert(text: string): void {
    this._model.insert(members.text.convert(text));
  }

  /**
   * Corrects the text that the last edit has left, as part of that edit: the history stays, and the cursor keeps its
   * distance from the end. The text from before the edit takes the edit back.
   */
  amendText(text: string): void {
    this._model.amend(members.text.convert(text));
  }

  backspace(): void {
    this._model.backspace();
  }

  /** Deletes the selection, or else the character after the cursor. */
  del(): void {
    this._model.delete(nextCharacter(this.displayText, this.cursorPosition, true));
  }

  clear(): void {
    // As in Qt, this alone does not make `editingFinished` due.
    const unfinished = this.#unfinished;
    this._model.clear();
    this.#unfinished = unfinished;
  }

  get undoAvailable(): boolean {
    return !this.readOnly && (this.echoMode ? this._model.justTyped : !!this._model.done);
  }

  get redoAvailable(): boolean {
    return !this.readOnly && !this.echoMode && this._model.undone.length > 0;
  }

  /** A password cannot be brought back: undoing only clears it. */
  undo(): void {
    if (this.echoMode) this.clear();
    else if (!this.readOnly) this._model.undo();
  }

  redo(): void {
    if (!this.echoMode && !this.readOnly) this._model.redo();
  }

  /** Forgets what could be undone and redone. */
  clearUndoHistory(): void {
    this._model.forget();
  }

  /** Copies nothing of a password. */
  copy(): void {
    if (this.hasSelectedText && !this.echoMode) writeClipboard({ text: this.selectedText });
  }

  cut(): void {
    if (!this.hasSelectedText) return;
    this.copy();
    this.del();
  }

  /** Where the browser refuses the clipboard, it pastes the last text copied in the page. */
  paste(): Promise<void> {
    return readClipboard(({ text }) => {
      if (text || this.hasSelectedText) this.#insertApart(text);
    });
  }

  /** The menu loads on first use, hence the promise. The caller destroys it. */
  async createStandardContextMenu(): Promise<QMenu> {
    return (await import('./line-menu.js')).createLineMenu(this);
  }

  // Events

  override contextMenuEvent(event: QContextMenuEvent): void {
    // The icons take no focus, so the keyboard reaches their actions here.
    const named = event.reason() ? this.#sides?.buttons().filter((action) => action.text) : [];
    showFieldMenu(this, event, async () => {
      const menu = await this.createStandardContextMenu();
      if (named?.length) menu.addSeparator();
      menu.addActions(named ?? []);
      return menu;
    });
  }

  override keyPressEvent(event: QKeyEvent): void {
    this.#field.readSelection();
    // Up and Down propagate, but the input would move its caret too, which is right on macOS alone.
    if (!isMac() && /^Arrow[UD]/.test(event.nativeEvent()?.key ?? '')) event.nativeEvent()!.preventDefault();
    super.keyPressEvent(event);
  }

  /** The browser places the caret and selects. */
  override mousePressEvent(event: QMouseEvent): void {
    if (isOnPart(event, 'action')) return;
    if (!isOnPart(event, 'clear-button')) return event.acceptForBrowser();
    this.clear();
    this.#unfinished = true;
    this.textEdited.emit(this.text);
    this.#noteInput();
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    event.acceptForBrowser();
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    this.#field.readSelection();
    event.acceptForBrowser();
  }

  /** A release does not propagate from a line edit. */
  override dragEnterEvent(event: QDragEnterEvent): void {
    if (this.#takes(event)) event.acceptProposedAction();
  }

  override dragMoveEvent(event: QDragMoveEvent): void {
    if (this.#takes(event)) event.acceptProposedAction();
  }

  override dropEvent(event: QDropEvent): void {
    if (!this.#takes(event)) return;
    const position = this.cursorPositionAt(event.pos());
    this.setFocus(Qt.FocusReason.MouseFocusReason);
    this.cursorPosition = position;
    this.#insertApart(event.mimeData().text());
    event.acceptProposedAction();
  }

  override keyReleaseEvent(event: QKeyEvent): void {
    event.acceptForBrowser();
  }

  override focusInEvent(event: QFocusEvent): void {
    const model = this._model;
    if (BY_KEY.includes(event.reason())) {
      if (model.mask) model.move(model.mask.blankFrom(0, 1));
      else if (!model.selected) this.selectAll();
    }
    markChanged(this);
  }

  override focusOutEvent(event: QFocusEvent): void {
    this.#revealed = false;
    markChanged(this);
    const isPopup = event.reason() === Qt.FocusReason.PopupFocusReason;
    if (isPopup && (this.#completer?._shownPopup() || activePopup()?.parentWidget() === this)) return;
    if (!isPopup && event.reason() !== Qt.FocusReason.ActiveWindowFocusReason) this.deselect();
    this.#finish(this.#unfinished);
  }

  // The element

  override formResetCallback(): void {
    this.setText(this.getAttribute('value') ?? this.getAttribute('text') ?? '');
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    const { input } = this.#field;
    if (changes) {
      for (const name of HINTS) if (this.hasAttribute(name)) input.setAttribute(name, this.getAttribute(name)!);
      input.disabled = !this.enabled;
      input.readOnly = this.readOnly;
      input.placeholder = this.placeholderText;
      input.ariaRequired = this.required ? 'true' : null;
    }
    super.update(changes);
    if (changes) this.#show();
  }

  protected override render(): unknown {
    const { input } = this.#field;
    const offersClear = this.clearButtonEnabled && this.text && !this.readOnly;
    setCustomState(this, 'clearable', this.clearButtonEnabled);
    const clear = offersClear ? html`<span part="clear-button" aria-hidden="true">×</span>` : '';
    // Each entry costs two marker nodes, and most edits have nothing after the input.
    const after = offersClear || this.#sides ? [clear, this.#sides?.render(1)] : [];
    return [this.#sides?.render(0), input, ...after];
  }

  /** @internal */
  override _changed(): void {
    super._changed();
    if (this.hasUpdated) this.#show();
  }

  /** @internal */
  _textChanged(byUser: boolean): void {
    const { text } = this;
    this.#unfinished = true;
    if (byUser) this.textEdited.emit(text);
    this.textChanged.emit(text);
    if (byUser) this.#noteInput();
  }

  /** @internal Inserts what the user has typed. */
  _type(text: string): void {
    if (this.echoMode === EchoMode.PasswordEchoOnEdit && !this.#revealed) {
      this.#revealed = true;
      this.clear();
    }
    this.insert(text);
  }

  /** @internal Returns whether Return is used up. Outside a form it propagates, to a dialog's default button. */
  _enter(): boolean {
    this.#finish(true, true);
    return submitImplicitly(this.form);
  }

  /** A mask's separators alone are no value. */
  override formValueCallback(): string {
    return this._model.now.text === this._model.mask?.empty ? '' : this.text;
  }

  /** A password is not remembered. */
  override formStateCallback(): string | null {
    return this.echoMode === EchoMode.Normal ? super.formStateCallback() : null;
  }

  override formValidityCallback(): FormProblem | undefined {
    return this.acceptableInput ? undefined : [{ patternMismatch: true }, this.tr('Please enter a valid value.')];
  }

  #takes(event: QDropEvent): boolean {
    return !this.readOnly && event.mimeData().hasFormat('text/plain');
  }

  /** As one step of the history. */
  #insertApart(text: string): void {
    this._model.separate();
    this._type(text);
    this._model.separate();
  }

  #isHidden(): boolean {
    return !!this.echoMode && !this.#revealed;
  }

  #show(): void {
    const { input } = this.#field;
    const type = this.#isHidden() ? 'password' : 'text';
    if (input.type !== type) input.type = type;
    this.#field.show(this.echoMode === EchoMode.NoEcho ? '' : printable(this._model.now.text));
  }

  #noteInput(): void {
    this.#owesChange = true;
    dispatchFormEvent(this, 'input');
  }

  #finish(isDue: boolean, byReturn = false): void {
    if (isDue && (this.acceptableInput || this._model.fixup())) {
      if (byReturn) this.returnPressed.emit();
      this.#unfinished = false;
      this.editingFinished.emit();
    }
    if (!this.#owesChange) return;
    this.#owesChange = false;
    dispatchFormEvent(this, 'change');
  }
}

/** Line breaks and other control characters stay in the text, and show as spaces. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u2028\u2029]/gu, ' ');
}
