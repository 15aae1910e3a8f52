import { type CSSResultGroup, type PropertyValues, unsafeCSS } from 'lit';
import { formControl, type Parent, setCustomState, setFocusElement } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import { QPoint, QRect } from '../../core/geometry.js';
import type { Members } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { renderNow } from '../../core/pending-renders.js';
import * as Qt from '../../core/qt.js';
import { knownClip, readClipboard, writeClipboard } from '../../dispatch/clipboard.js';
import type {
  QDragEnterEvent,
  QDragLeaveEvent,
  QDragMoveEvent,
  QDropEvent,
} from '../../dispatch/events/drag-events.js';
import type { QContextMenuEvent, QMouseEvent } from '../../dispatch/events/pointer-events.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { previousKey } from '../../dispatch/state/key-state.js';
import { notifyWidget } from '../../kernel/interfaces/text-input.js';
import type { QMimeData } from '../../models/mime-data.js';
import { wrong } from '../../util/errors.js';
import { toNumber } from '../../util/numbers.js';
import type { QMenu } from '../menus/menu.js';
import { QAbstractScrollArea } from '../scrolling/abstract-scroll-area.js';
import { showFieldMenu } from '../shared/late-menu.js';
import { clipOf, mimeDataOf } from './clips.js';
import { commandsOf } from './commands.js';
import { members } from './control-members.js';
import type { MoveOperation } from './document/moves.js';
import type { Needle } from './document/search.js';
import { copySelections, ExtraSelection } from './extra-selection.js';
import type { QTextCharFormat } from './formats/char-format.js';
import { printDocument } from './print.js';
import styles from './text-control.scss?inline';
import { type MoveMode, QTextCursor } from './document/text-cursor.js';
import { QTextDocument } from './document/text-document.js';
import { TextEditor, type TextKind } from './text-editor.js';
import { textKeys } from './text-keys.js';
import { type QTextOption, WrapMode } from '../../paint/text-option.js';

export interface TextControl extends Members<typeof members> {}

/** What QPlainTextEdit and QTextEdit have in common. Qt has no class for it. */
export class TextControl extends formControl(QAbstractScrollArea) {
  static readonly ExtraSelection = ExtraSelection;

  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override keyBindings: readonly KeyBinding<never>[] = textKeys;

  static {
    declareBuiltIn(this, 'QAbstractScrollArea', members);
  }

  readonly #editor: TextEditor;

  constructor(parent: Parent, kind: TextKind) {
    super(parent);
    const editor = (this.#editor = new TextEditor(this, kind, () => this.updateScrollBars()));
    setFocusElement(this, this.scrollNatively(editor.view.element));
    this.acceptDrops = true;
    editor.setDocument(new QTextDocument(this));
    // Lit calls the controller at once while an element in the page is upgraded, before the subclass is ready.
    let isReady = false;
    this.addController({
      hostConnected: () =>
        isReady && !this.hasUpdated && !editor.isEdited && this.textContent && this.formResetCallback(),
    });
    isReady = true;
  }

  get plainText(): string {
    return this.#editor.document.toPlainText();
  }

  set plainText(text: string) {
    this.#editor.load(() => this.#editor.document.setPlainText(text));
  }

  get value(): string {
    return this.plainText;
  }

  set value(text: string) {
    // Frameworks write back what they have just been told, which must not move the cursor.
    if (text !== this.plainText) this.plainText = text;
  }

  get documentTitle(): string {
    return this.#editor.buffer.title;
  }

  set documentTitle(title: string) {
    this.#editor.buffer.title = title;
  }

  get readOnly(): boolean {
    return !(this.textInteractionFlags & Qt.TextInteractionFlag.TextEditable);
  }

  set readOnly(readOnly: boolean) {
    const { TextEditorInteraction, TextBrowserInteraction, TextSelectableByMouse } = Qt.TextInteractionFlag;
    const viewing = this.#editor.isViewer ? TextBrowserInteraction : TextSelectableByMouse;
    this.textInteractionFlags = readOnly ? viewing : TextEditorInteraction;
    notifyWidget(this, EventType.ReadOnlyChange);
  }

  get undoRedoEnabled(): boolean {
    return this.#editor.document.undoRedoEnabled;
  }

  set undoRedoEnabled(enabled: boolean) {
    this.#editor.document.undoRedoEnabled = enabled;
  }

  /** The width of a tab, in pixels. */
  get tabStopDistance(): number {
    return this.#editor.buffer.option.tabStopDistance();
  }

  set tabStopDistance(distance: number) {
    this.#changeOption((option) => option.setTabStopDistance(distance));
  }

  get wordWrapMode(): WrapMode {
    return this.#editor.buffer.option.wrapMode();
  }

  set wordWrapMode(mode: WrapMode) {
    this.#changeOption((option) => option.setWrapMode(mode));
  }

  toPlainText(): string {
    return this.plainText;
  }

  /** Several text edits may show one document. */
  setDocument(document: QTextDocument): void {
    if (!(document instanceof QTextDocument)) wrong('a QTextDocument', document, 'setDocument()');
    const { wordWrapMode } = this;
    this.#editor.setDocument(document);
    this.wordWrapMode = wordWrapMode;
  }

  /** A copy. To move the visible cursor, change it and give it to `setTextCursor()`. */
  textCursor(): QTextCursor {
    this.#editor.readSelection();
    return new QTextCursor(this.#editor.cursor);
  }

  setTextCursor(cursor: QTextCursor): void {
    if (cursor?.document?.() !== this.#editor.document)
      wrong("a cursor of this edit's document", cursor, 'setTextCursor()');
    this.#editor.select(cursor.anchor(), cursor.position());
  }

  moveCursor(operation: MoveOperation, mode?: MoveMode): void {
    const cursor = this.textCursor();
    cursor.movePosition(operation, mode);
    this.setTextCursor(cursor);
  }

  /** Selects the next match, and returns whether there was one. `flags` are of `QTextDocument.FindFlag`. */
  find(needle: Needle, flags = 0): boolean {
    const found = this.#editor.document.find(needle, this.textCursor(), flags);
    if (!found.isNull()) this.setTextCursor(found);
    return !found.isNull();
  }

  selectAll(): void {
    this.#editor.selectAll();
  }

  insertPlainText(text: string): void {
    this.#editor.readSelection();
    this.#editor.cursor.insertText(text);
  }

  /** It clears the undo history too. */
  clear(): void {
    this.setProperty('plainText', '');
  }

  undo(): void {
    this.#editor.step('undo');
  }

  redo(): void {
    this.#editor.step('redo');
  }

  copy(): void {
    if (this.textCursor().hasSelection()) writeClipboard(clipOf(this.createMimeDataFromSelection()));
  }

  cut(): void {
    if (this.readOnly) return;
    this.copy();
    this.#editor.userEdit((cursor) => cursor.removeSelectedText());
  }

  async paste(): Promise<void> {
    if (!this.readOnly) await readClipboard((clip) => this.#editor.userEdit(() => this.#editor.insertClip(clip)));
  }

  /** Browsers do not tell what other programs have copied, so only what the page knows of can be refused. */
  canPaste(): boolean {
    const data = mimeDataOf(knownClip());
    return !this.readOnly && (!data.formats().length || this.canInsertFromMimeData(data));
  }

  /** What copying and dragging carry. Override it to add formats. */
  createMimeDataFromSelection(): QMimeData {
    const cursor = this.textCursor();
    const { kind, buffer } = this.#editor;
    return mimeDataOf(kind.clipOf(buffer.store.slice(cursor.selectionStart(), cursor.selectionEnd())));
  }

  /** Whether a drop is accepted. Files are left to the widgets around it. */
  canInsertFromMimeData(source: QMimeData): boolean {
    return (source.hasText() && !source.hasFiles()) || !!this.#editor.kind.acceptsFormatted?.(this, source);
  }

  /** Carries out each paste and drop, at the cursor. */
  insertFromMimeData(source: QMimeData): void {
    if (!source?.hasFormat) wrong('a QMimeData', source, 'insertFromMimeData()');
    if (!this.readOnly) this.#editor.insertData(clipOf(source));
  }

  /** That of the selection, or else of what is typed next. */
  currentCharFormat(): QTextCharFormat {
    return this.textCursor().charFormat();
  }

  setCurrentCharFormat(format: QTextCharFormat): void {
    this.#editor.readSelection();
    this.#editor.cursor.setCharFormat(format);
  }

  /** Applies what the format sets to the selection, or else to what is typed next. */
  mergeCurrentCharFormat(format: QTextCharFormat): void {
    this.#editor.readSelection();
    this.#editor.cursor.mergeCharFormat(format);
  }

  extraSelections(): ExtraSelection[] {
    return copySelections(this.#editor.extraSelections);
  }

  /** Marks text, such as the current line or the matches of a search. The marks follow their text through edits. */
  setExtraSelections(selections: readonly ExtraSelection[]): void {
    this.#editor.extraSelections = copySelections(selections);
    this.#editor.view.showExtraSelections();
    this.requestUpdate();
  }

  /** A cursor at the place that is nearest to a point of the viewport. */
  cursorForPosition(point: QPoint): QTextCursor {
    if (!(point instanceof QPoint)) wrong('a QPoint', point, 'cursorForPosition()');
    renderNow();
    this.#editor.view.flush();
    return this.#editor.buffer.cursorAt(this.#editor.view.positionAt(point.x(), point.y()));
  }

  /** By `range` points. */
  zoomIn(range = 1): void {
    const points = toNumber(range) + (parseFloat(this.#editor.view.element.style.getPropertyValue('--zoom')) || 0);
    this.#editor.view.element.style.setProperty('--zoom', `${points}pt`);
    this.updateScrollBars();
  }

  zoomOut(range = 1): void {
    this.zoomIn(-range);
  }

  ensureCursorVisible(): void {
    this.#editor.reveal(this.#editor.cursor.position());
  }

  /** In the viewport's coordinates. */
  cursorRect(cursor = this.textCursor()): QRect {
    renderNow();
    this.#editor.view.flush();
    const { left, top, height } = this.#editor.view.caretBox(cursor.position());
    return new QRect(Math.round(left), Math.round(top), this.cursorWidth, Math.round(height));
  }

  /** The menu's code loads on first use. The caller owns the menu. */
  async createStandardContextMenu(): Promise<QMenu> {
    return (await import('../menus/text-menu.js')).createTextMenu(this, commandsOf(this));
  }

  /** Opens the browser's print dialog for the document alone, and resolves when that has closed. */
  print(): Promise<void> {
    const { buffer, document, view } = this.#editor;
    const imageUrl = view.imageUrl?.bind(view);
    return printDocument(buffer, { fontOf: view.element, imageUrl, indentWidth: document.indentWidth });
  }

  override contextMenuEvent(event: QContextMenuEvent): void {
    showFieldMenu(this, event, () => this.createStandardContextMenu());
  }

  override focusNextPrevChild(next: boolean): boolean {
    const isEscaping = previousKey() === Qt.Key.Key_Escape;
    // After Escape, Tab types nothing even where the focus has nowhere to go.
    return ((this.tabChangesFocus || this.readOnly || isEscaping) && super.focusNextPrevChild(next)) || isEscaping;
  }

  override mousePressEvent(event: QMouseEvent): void {
    event.acceptForBrowser();
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    event.acceptForBrowser();
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    this.#editor.readSelection();
    event.acceptForBrowser();
  }

  override dragEnterEvent(event: QDragEnterEvent): void {
    this.#answerDrag(event);
  }

  override dragMoveEvent(event: QDragMoveEvent): void {
    this.#editor.view.showDropPlace?.(
      this.#answerDrag(event) ? this.cursorForPosition(event.pos()).position() : undefined,
    );
  }

  override dragLeaveEvent(_event: QDragLeaveEvent): void {
    this.#editor.view.showDropPlace?.(undefined);
  }

  override dropEvent(event: QDropEvent): void {
    this.#editor.view.showDropPlace?.(undefined);
    if (!this.#answerDrag(event)) return;
    const position = this.cursorForPosition(event.pos()).position();
    this.#editor.drop(event.mimeData(), position, event.dropAction() === Qt.DropAction.MoveAction);
    this.setFocus();
  }

  override setViewportMargins(left: number, top: number, right: number, bottom: number): void {
    super.setViewportMargins(left, top, right, bottom);
    this.#editor.view.element.style.margin = `${top}px ${right}px ${bottom}px ${left}px`;
    this.updateScrollBars();
  }

  override formResetCallback(): void {
    this.plainText =
      this.getAttribute('value') ?? this.getAttribute('plain-text') ?? this.textContent.replace(/^\n/, '');
  }

  /** @internal The typings keep QWidget's wider signature. */
  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    const field = this.#editor.view.element;
    setCustomState(this, 'read-only', this.readOnly);
    setCustomState(this, 'inert', !this.textInteractionFlags);
    setCustomState(this, 'disabled', !this.enabled);
    setCustomState(this, 'no-cursor', this.cursorWidth <= 0);
    setCustomState(
      this,
      'manual-wrap',
      this.wordWrapMode === WrapMode.NoWrap || this.wordWrapMode === WrapMode.ManualWrap,
    );
    setCustomState(this, 'wrap-words', this.wordWrapMode === WrapMode.WordWrap);
    setCustomState(this, 'wrap-anywhere', this.wordWrapMode === WrapMode.WrapAnywhere);
    field.style.tabSize = `${this.tabStopDistance}px`;
    this.#editor.updateView();
  }

  /** @internal */
  override _menuPoint(): QPoint {
    return this.cursorRect().center();
  }

  /** A long text is costly to hand over, so only a control that a form asks about does it. */
  override formValueCallback(): string | null {
    return this.name || this.required ? this.value : null;
  }

  /** Text that is dragged within the edit moves, unless a key asks for something else. */
  #answerDrag(event: QDropEvent): boolean {
    if (this.readOnly || !this.canInsertFromMimeData(event.mimeData())) event.ignore();
    else event.acceptProposedAction();
    if (this.#editor.view.dragged && !event.modifiers()) event.setDropAction(Qt.DropAction.MoveAction);
    return event.isAccepted();
  }

  #changeOption(change: (option: QTextOption) => void): void {
    const option = this.#editor.document.defaultTextOption();
    change(option);
    this.#editor.document.setDefaultTextOption(option);
  }
}
