import { type CSSResultGroup, type PropertyValues, unsafeCSS } from 'lit';
import { wrong } from '../../core/errors.js';
import { EventType } from '../../core/event-type.js';
import { type QPoint, QRect } from '../../core/geometry.js';
import { type Members, toNumber } from '../../core/members.js';
import { declareClass } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import { type Clip, pasteByEvent, readClipboard, writeClipboard } from '../../dispatch/clipboard.js';
import { input } from '../../dispatch/input-state.js';
import type { KeyBinding } from '../../dispatch/key-table.js';
import type { QContextMenuEvent, QMouseEvent } from '../../dispatch/pointer-events.js';
import { formControl } from '../kernel/form-control.js';
import { showFieldMenu } from '../kernel/late-menu.js';
import { paintNow } from '../kernel/paint.js';
import { setState, stateOf } from '../kernel/state.js';
import { tell } from '../kernel/visibility.js';
import type { Parent } from '../kernel/widget.js';
import type { QMenu } from '../menus/menu.js';
import { QAbstractScrollArea } from '../scrolling/abstract-scroll-area.js';
import { commandsOf } from './commands.js';
import { members } from './control-members.js';
import { type Fragment, PLAIN, plainTextOf, repeated } from './format.js';
import type { MoveOperation } from './moves.js';
import type { Needle } from './search.js';
import styles from './text-control.scss?inline';
import { type MoveMode, QTextCursor } from './text-cursor.js';
import { QTextDocument } from './text-document.js';
import { textKeys } from './text-keys.js';
import type { View } from './view.js';

export interface TextControl extends Members<typeof members> {}

function readFocusedSelection(): void {
  if (input.focusWidget instanceof TextControl) input.focusWidget._readSelection();
}

/** What QPlainTextEdit and QTextEdit have in common. Qt has no class for it. */
export class TextControl extends formControl(QAbstractScrollArea) {
  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override keyBindings: readonly KeyBinding<never>[] = textKeys;

  static {
    declareClass(this, 'QAbstractScrollArea', members);
  }

  /** @internal */
  _document!: QTextDocument;
  /** @internal */
  _cursor!: QTextCursor;
  /** @internal */
  readonly _view: View;
  /** The cursor as the signals last told of it. */
  #told = { start: 0, end: 0, position: 0 };
  #isLoading = false;
  #hasUserEdits = false;
  #edits = 0;
  #staysAtBottom: boolean | undefined;

  constructor(parent: Parent, makeView: (control: TextControl) => View) {
    super(parent);
    this._view = makeView(this);
    this._scrollsNatively = true;
    stateOf(this).field = this._scroller = this._view.element;
    this.setDocument(new QTextDocument(this));
    this.#listen(this._scroller);
    this.addController({
      hostConnected: () => !this.hasUpdated && !this.#edits && this.textContent && this.formResetCallback(),
    });
    this.#edits = 0;
  }

  get plainText(): string {
    return this._document.toPlainText();
  }

  set plainText(text: string) {
    this._load(() => this._document.setPlainText(text));
  }

  get value(): string {
    return this.plainText;
  }

  set value(text: string) {
    // Frameworks write back what they have just been told, which must not move the cursor.
    if (text !== this.plainText) this.plainText = text;
  }

  get documentTitle(): string {
    return this._document._title;
  }

  set documentTitle(title: string) {
    this._document._title = title;
  }

  get readOnly(): boolean {
    return !(this.textInteractionFlags & Qt.TextInteractionFlag.TextEditable);
  }

  set readOnly(readOnly: boolean) {
    const { TextEditorInteraction, TextBrowserInteraction, TextSelectableByMouse } = Qt.TextInteractionFlag;
    const viewing = this._isViewer() ? TextBrowserInteraction : TextSelectableByMouse;
    this.textInteractionFlags = readOnly ? viewing : TextEditorInteraction;
    tell(this, EventType.ReadOnlyChange);
  }

  get undoRedoEnabled(): boolean {
    return this._document.undoRedoEnabled;
  }

  set undoRedoEnabled(enabled: boolean) {
    this._document.undoRedoEnabled = enabled;
  }

  toPlainText(): string {
    return this.plainText;
  }

  /** Several text edits may show one document. */
  setDocument(document: QTextDocument): void {
    if (!(document instanceof QTextDocument)) wrong('a QTextDocument', document, 'setDocument()');
    const old = this._document as QTextDocument | undefined;
    if (document === old) return;
    const links = this._documentLinks();
    for (const name of Object.keys(links)) old?.[name as 'contentsChanged'].disconnect(this);
    if (old?.parent() === this) old.deleteLater();
    this._document = document;
    this._cursor = new QTextCursor(document);
    for (const [name, slot] of Object.entries(links)) document[name as 'contentsChanged'].connect(this, slot as never);
    this.#onEdited(0, 0);
    if (!old) return;
    this.#announce();
    this.textChanged.emit();
  }

  /** A copy. To move the visible cursor, change it and give it to `setTextCursor()`. */
  textCursor(): QTextCursor {
    this._readSelection();
    return new QTextCursor(this._cursor);
  }

  setTextCursor(cursor: QTextCursor): void {
    if (cursor?.document?.() !== this._document) wrong("a cursor of this edit's document", cursor, 'setTextCursor()');
    this._cursor._select(cursor.anchor(), cursor.position());
    this.#announceSelection(false);
    this._cursorMoved();
  }

  moveCursor(operation: MoveOperation, mode?: MoveMode): void {
    const cursor = this.textCursor();
    cursor.movePosition(operation, mode);
    this.setTextCursor(cursor);
  }

  /** Selects the next match, and returns whether there was one. `flags` are of `QTextDocument.FindFlag`. */
  find(needle: Needle, flags = 0): boolean {
    const found = this._document.find(needle, this.textCursor(), flags);
    if (!found.isNull()) this.setTextCursor(found);
    return !found.isNull();
  }

  selectAll(): void {
    this._cursor._select(0, this._document._text.length);
    this.#told.position = this._cursor.position();
    this.#announceSelection(true);
    this._view.flush();
  }

  insertPlainText(text: string): void {
    this._readSelection();
    this._cursor.insertText(text);
  }

  /** It clears the undo history too. */
  clear(): void {
    this.plainText = '';
  }

  undo(): void {
    this.#replay('undo');
  }

  redo(): void {
    this.#replay('redo');
  }

  copy(): void {
    const cursor = this.textCursor();
    if (cursor.hasSelection())
      writeClipboard(this._clipOf(this._document._slice(cursor.selectionStart(), cursor.selectionEnd())));
  }

  cut(): void {
    if (this.readOnly) return;
    this.copy();
    this._userEdit((cursor) => cursor.removeSelectedText());
  }

  async paste(): Promise<void> {
    if (!this.readOnly) await readClipboard((clip) => this._userEdit(() => this._insertClip(clip)));
  }

  /** By `range` points. */
  zoomIn(range = 1): void {
    const points = toNumber(range) + (parseFloat(this._scroller.style.getPropertyValue('--zoom')) || 0);
    this._scroller.style.setProperty('--zoom', `${points}pt`);
    this._contentChanged();
  }

  zoomOut(range = 1): void {
    this.zoomIn(-range);
  }

  ensureCursorVisible(): void {
    this._reveal(this._cursor.position());
  }

  /** In the viewport's coordinates. */
  cursorRect(cursor = this.textCursor()): QRect {
    paintNow();
    this._view.flush();
    const { left, top, height } = this._view.caretBox(cursor.position());
    return new QRect(Math.round(left), Math.round(top), 1, Math.round(height));
  }

  /** The menu's code loads on first use. The caller owns the menu. */
  async createStandardContextMenu(): Promise<QMenu> {
    return (await import('../menus/text-menu.js')).createTextMenu(this, commandsOf(this));
  }

  override contextMenuEvent(event: QContextMenuEvent): void {
    showFieldMenu(this, event, () => this.createStandardContextMenu());
  }

  override focusNextPrevChild(next: boolean): boolean {
    const isEscaping = input.previousKey === Qt.Key.Key_Escape;
    return (this.tabChangesFocus || this.readOnly || isEscaping) && super.focusNextPrevChild(next);
  }

  override mousePressEvent(event: QMouseEvent): void {
    event.acceptForBrowser();
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    event.acceptForBrowser();
  }

  override mouseReleaseEvent(event: QMouseEvent): void {
    this._readSelection();
    event.acceptForBrowser();
  }

  override formResetCallback(): void {
    this.plainText =
      this.getAttribute('value') ?? this.getAttribute('plain-text') ?? this.textContent.replace(/^\n/, '');
  }

  override update(changes?: PropertyValues): void {
    super.update(changes);
    if (!changes) return;
    const field = this._scroller;
    setState(this, 'read-only', this.readOnly);
    setState(this, 'inert', !this.textInteractionFlags);
    setState(this, 'disabled', !stateOf(this).live);
    field.style.tabSize = `${this.tabStopDistance}px`;
    this._view.configure();
    this._view.flush();
    if (this.#staysAtBottom) field.scrollTop = field.scrollHeight;
    this.#staysAtBottom = undefined;
  }

  /** @internal The view fills the scroller. */
  override _renderScroller(): void {}

  /** @internal */
  override _menuPoint(): QPoint {
    return this.cursorRect().center();
  }

  /** @internal A long text is costly to hand over, so only a control that a form asks about does it. */
  override _formValue(): string | null {
    return this.name || this.required ? this.value : null;
  }

  /** @internal The slots for the document's signals. */
  _documentLinks(): Record<string, unknown> {
    return {
      _edited: (head: number, tail: number) => this.#onEdited(head, tail),
      contentsChanged: () => {
        this._changed();
        if (this.#isLoading) return;
        this.#announce();
        this.textChanged.emit();
      },
      _cursorsMoved: () => this.#announce(),
      _loaded: () => {
        const wasLoading = this.#isLoading;
        this.#isLoading = false;
        if (wasLoading) this._cursor._select(0);
        this.#staysAtBottom = undefined;
        if (this.hasUpdated) this._scroller.scrollTo(0, 0);
        this.#announceSelection(false);
        if (wasLoading) this.textChanged.emit();
      },
      undoAvailable: this.undoAvailable,
      redoAvailable: this.redoAvailable,
    };
  }

  /** @internal Whether it shows a document to read, rather than being a field. */
  _isViewer(): boolean {
    return false;
  }

  /** @internal */
  _locateImage(_image: HTMLImageElement): void {}

  /** @internal */
  _breakLine(cursor: QTextCursor): void {
    cursor.insertBlock();
  }

  /** @internal */
  _clipOf(fragment: Fragment): Clip {
    return { text: plainTextOf(fragment) };
  }

  /** @internal */
  _insertClip({ text }: Clip): void {
    if (text) this._document._edit(() => this._cursor.insertText(text));
  }

  /** @internal Replaces the content by `fill`, and goes to its start. */
  _load(fill: () => void): void {
    this.#isLoading = true;
    try {
      fill();
    } finally {
      this.#isLoading = false;
    }
    this._document.modified = false;
    this._cursor._wasMoved = true;
    this.#announce();
  }

  /** @internal Adds a block. A view that is at the bottom stays there. */
  _append({ text, formats, first }: Fragment): void {
    const { _document: document, _scroller: field } = this;
    const end = document._text.length;
    const start = end ? '\n' : '';
    this._readSelection();
    this.#staysAtBottom ??= field.scrollTop + field.clientHeight >= field.scrollHeight - 2;
    document._edit(() => {
      if (first && !end) document._replace(-1, 0, { text: '\n', formats: [first] }, true);
      document._replace(end, end, {
        text: start + text,
        formats: formats && repeated(first ?? PLAIN, start.length).concat(formats),
      });
    }, 0);
  }

  /** @internal Takes over the selection that the user has made by the browser's means. */
  _readSelection(): void {
    const moved = this._view.movedSelection();
    if (!moved) return;
    this._cursor._select(...moved);
    this.#announce(this._cursor.hasSelection());
  }

  /** @internal */
  _cursorMoved(selects = false): void {
    this.#announce(selects);
    this.ensureCursorVisible();
  }

  /** @internal */
  _reveal(position: number, centre = false): void {
    if (!stateOf(this).shown) return this.requestUpdate();
    paintNow();
    this._view.flush();
    this._view.reveal(position, centre);
    this._contentChanged();
  }

  /** @internal Carries out an edit for the user, and shows its place. */
  _userEdit(edit: (cursor: QTextCursor) => void): void {
    const before = this.#edits;
    this._readSelection();
    this._view.flush();
    edit(this._cursor);
    this.#announce();
    if (!this._view.flush(true)) this.ensureCursorVisible();
    if (this.#edits === before) return;
    this.#hasUserEdits = true;
    this._fire('input');
  }

  #listen(field: HTMLElement): void {
    const read = (): void => this._readSelection();
    field.addEventListener('selectionchange', read);
    field.addEventListener('keyup', read);
    field.addEventListener('focus', () => {
      field.ownerDocument.addEventListener('selectionchange', readFocusedSelection);
      this._view.forgetSelection();
      this._view.flush();
    });
    field.addEventListener('blur', () => {
      if (this.#hasUserEdits) this._fire('change');
      this.#hasUserEdits = false;
    });
    field.addEventListener('paste', (event) => pasteByEvent(event, () => this.paste()));
    field.addEventListener('beforeinput', (event) => {
      if (!event.inputType.startsWith('history')) return;
      event.preventDefault();
      this[event.inputType === 'historyUndo' ? 'undo' : 'redo']();
    });
  }

  #onEdited(head: number, tail: number): void {
    this.#edits++;
    this._view.edited(head, tail);
    this._contentChanged();
    this.requestUpdate();
  }

  #replay(direction: 'undo' | 'redo'): void {
    this._userEdit((cursor) => {
      const before = cursor.position();
      this._document[direction](cursor);
      cursor._wasMoved = cursor.position() !== before;
    });
  }

  #announce(selects = false): void {
    const cursor = this._cursor;
    const moved = cursor._wasMoved || cursor.position() !== this.#told.position;
    cursor._wasMoved = false;
    this.#told.position = cursor.position();
    if (moved) this.cursorPositionChanged.emit();
    this.#announceSelection(selects);
  }

  #announceSelection(selects: boolean): void {
    const { start, end } = this.#told;
    const cursor = this._cursor;
    const has = cursor.hasSelection();
    if (has ? start === cursor.selectionStart() && end === cursor.selectionEnd() : start === end) return;
    Object.assign(this.#told, { start: cursor.selectionStart(), end: cursor.selectionEnd() });
    if (selects) this.selectionChanged.emit();
    if (has !== (start !== end)) this.copyAvailable.emit(has);
    if (!selects) this.selectionChanged.emit();
  }
}
