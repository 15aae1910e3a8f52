import { dispatchFormEvent } from '../../authoring/api.js';
import { markChanged } from '../../core/meta.js';
import { renderNow } from '../../core/pending-renders.js';
import type { Connection } from '../../core/signal.js';
import { type Clip, pasteByEvent } from '../../dispatch/clipboard.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import type { QMimeData } from '../../models/mime-data.js';
import { containsNode } from '../../util/dom.js';
import { resolveResource } from '../../util/resources.js';
import { mimeDataOf, withAllFormats } from './clips.js';
import type { ExtraSelection } from './extra-selection.js';
import { type Caret, caretOf } from './document/caret.js';
import { type Fragment, PLAIN_START } from './document/fragment.js';
import { bufferOf, type TextBuffer } from './document/text-buffer.js';
import type { TextControl } from './text-control.js';
import { QTextCursor } from './document/text-cursor.js';
import type { QTextDocument } from './document/text-document.js';
import type { TextView, ViewHost } from './view.js';

/** What plain and rich text do differently. */
export interface TextKind {
  makeView(host: ViewHost): TextView;
  /** What Shift+Return inserts. */
  breakLine(cursor: QTextCursor): void;
  clipOf(fragment: Fragment): Clip;
  /** Inserts a clip with its formats, and returns whether it has. */
  insertFormatted?(widget: TextControl, cursor: QTextCursor, clip: Clip): boolean;
  /** Whether `insertFormatted` has a use for data that holds no text. */
  acceptsFormatted?(widget: TextControl, data: QMimeData): boolean;
  /** Emits more signals once the cursor or the text has changed. */
  announce?(widget: TextControl): void;
  /** Passes more of a document's signals on. */
  connect?(widget: TextControl, document: QTextDocument): Connection[];
}

const editors = new WeakMap<object, TextEditor>();

export function editorOf(widget: TextControl): TextEditor {
  return editors.get(widget)!;
}

function readFocusedSelection(): void {
  editors.get(focusWidget()!)?.readSelection();
}

/** Joins a text edit's document, its cursor and its view, and emits the widget's signals for them. */
export class TextEditor implements ViewHost {
  readonly widget: TextControl;
  readonly kind: TextKind;
  readonly view: TextView;
  isViewer = false;
  extraSelections: readonly ExtraSelection[] = [];
  imageUrl = resolveResource;
  readonly contentResized: () => void;
  #cursor = new QTextCursor();
  #connections: Connection[] = [];
  #defaultFont: TextBuffer['font'];
  /** The cursor as the signals last told of it. */
  #announced = { start: 0, end: 0, position: 0 };
  #isLoading = false;
  #hasUserEdits = false;
  #edits = 0;

  constructor(widget: TextControl, kind: TextKind, contentResized: () => void) {
    this.widget = widget;
    this.kind = kind;
    this.view = kind.makeView(this);
    this.contentResized = contentResized;
    this.#listen(this.view.element);
    editors.set(widget, this);
  }

  /** The visible cursor itself, not a copy. */
  get cursor(): QTextCursor {
    return this.#cursor;
  }

  get caret(): Caret {
    return caretOf(this.#cursor);
  }

  get document(): QTextDocument {
    return this.#cursor.document()!;
  }

  get buffer(): TextBuffer {
    return bufferOf(this.document);
  }

  /** Whether anything has been done to the text since the widget was made. */
  get isEdited(): boolean {
    return this.#edits > 0;
  }

  setDocument(document: QTextDocument): void {
    const [{ widget }, old] = [this, this.#cursor.document()];
    if (document === old) return;
    for (const each of this.#connections) each.disconnect();
    if (old?.parent() === widget) old.deleteLater();
    this.#cursor = new QTextCursor(document);
    this.buffer.shownIn = new WeakRef(widget);
    this.buffer.shownCaret = new WeakRef(this);
    this.#showDefaultFont();
    this.extraSelections = [];
    this.view.showExtraSelections();
    const { edited, restyled, cursorsMoved, loaded } = this.buffer;
    this.#connections = [
      edited.connect(widget, (from, _to, inserted) =>
        this.#onEdited(from, from + this.buffer.lastChange.length, inserted.lines),
      ),
      restyled.connect(widget, (from, to) => this.#onRestyled(from, to)),
      cursorsMoved.connect(widget, () => this.#announce()),
      loaded.connect(widget, () => this.#onLoaded()),
      document.contentsChanged.connect(widget, () => this.#onContentsChanged()),
      document.undoAvailable.connect(widget, widget.undoAvailable),
      document.redoAvailable.connect(widget, widget.redoAvailable),
      ...(this.kind.connect?.(widget, document) ?? []),
    ];
    this.#onEdited(0, this.buffer.store.length);
    if (!old) return void (this.#edits = 0);
    this.#announce();
    widget.textChanged.emit();
  }

  /** Moves the visible cursor for the program. */
  select(anchor: number, position: number): void {
    this.caret.select(anchor, position);
    this.#announceSelection(false);
    this.cursorMoved();
  }

  selectAll(): void {
    this.caret.select(0, this.buffer.store.length);
    this.caret.wasMoved = false;
    this.#announced.position = this.caret.position;
    this.#announceSelection(true);
    this.view.flush();
  }

  /** Takes over the selection that the user has made by the browser's means. */
  readSelection(): void {
    const moved = this.view.movedSelection?.();
    if (moved) this.userSelect(...moved);
  }

  userSelect(anchor: number, position: number): void {
    if (anchor !== this.caret.anchor || position !== this.caret.position) this.caret.select(anchor, position);
    this.#announce(this.#cursor.hasSelection());
  }

  cursorMoved(selects = false): void {
    this.#announce(selects);
    this.widget.ensureCursorVisible();
  }

  reveal(position: number, centre = false): void {
    if (!this.view.isDeferred) {
      if (!this.widget.visible) return this.widget.requestUpdate();
      renderNow();
      this.view.flush();
    }
    this.view.reveal(position, centre);
    this.contentResized();
  }

  /** Replaces the content by `fill`, and goes to its start. */
  load(fill: () => void): void {
    this.#isLoading = true;
    try {
      fill();
    } finally {
      this.#isLoading = false;
    }
    this.document.modified = false;
    this.caret.wasMoved = true;
    this.kind.announce?.(this.widget);
    this.#announce();
  }

  /** Adds a block. A view that is at the bottom stays there. */
  appendBlock(fragment: Fragment): void {
    const { buffer } = this;
    const end = buffer.store.length;
    this.readSelection();
    this.view.appending();
    const { lines, runs, starts } = fragment;
    const added = {
      lines: ['', ...lines],
      runs: runs && [undefined, ...runs],
      starts: starts && [PLAIN_START, ...starts],
    };
    buffer.edit(() => buffer.replace(end, end, end ? added : fragment, !end && !!starts), 0);
  }

  /** Pastes or drops, by way of the method that a subclass may override. */
  insertClip(clip: Clip): void {
    this.widget.insertFromMimeData(mimeDataOf(withAllFormats(clip)));
  }

  insertData(clip: Clip): void {
    this.readSelection();
    if (this.kind.insertFormatted?.(this.widget, this.#cursor, clip) || !clip.text) return;
    this.buffer.edit(() => this.#cursor.insertText(clip.text));
  }

  /** Carries out an edit for the user, and shows its place. */
  userEdit(edit: (cursor: QTextCursor) => void): void {
    const before = this.buffer.store.revision;
    this.readSelection();
    if (!this.view.isDeferred) this.view.flush();
    edit(this.#cursor);
    this.#announce();
    if (!this.view.flush(true)) this.widget.ensureCursorVisible();
    if (this.buffer.store.revision === before) return;
    this.#hasUserEdits = true;
    dispatchFormEvent(this.widget, 'input');
  }

  /** Inserts dropped data, and selects it. With `moves`, the text that is being dragged out of this edit goes. */
  drop(data: QMimeData, position: number, moves: boolean): void {
    const { dragged } = this.view;
    this.view.dragged = undefined;
    if (dragged && moves && position >= dragged.selectionStart() && position <= dragged.selectionEnd()) return;
    this.userEdit(() =>
      this.buffer.edit(() => {
        this.caret.select(position);
        if (moves) dragged?.removeSelectedText();
        const start = this.caret.position;
        this.widget.insertFromMimeData(data);
        this.caret.select(Math.min(start, this.caret.position), this.caret.position);
      }),
    );
  }

  step(direction: 'undo' | 'redo'): void {
    this.userEdit((cursor) => {
      const before = cursor.position();
      this.document[direction](cursor);
      caretOf(cursor).wasMoved = cursor.position() !== before;
    });
  }

  /** Runs after each render of the widget. */
  updateView(): void {
    this.view.configure();
    this.view.rendered?.();
  }

  #listen(field: HTMLElement): void {
    const { widget } = this;
    const read = (): void => this.readSelection();
    field.addEventListener('selectionchange', read);
    field.addEventListener('keyup', read);
    field.addEventListener('focusin', () => {
      field.ownerDocument.addEventListener('selectionchange', readFocusedSelection);
      this.view.forgetSelection?.();
      this.view.flush();
    });
    field.addEventListener('focusout', ({ relatedTarget }) => {
      if (containsNode(field, relatedTarget as Node | null)) return;
      if (this.#hasUserEdits) dispatchFormEvent(widget, 'change');
      this.#hasUserEdits = false;
    });
    // A slot may give the edit the focus while Return is down elsewhere. The browser would then type that key here.
    let hasSeenKey = false;
    field.addEventListener('keydown', () => (hasSeenKey = true), true);
    field.addEventListener('focusin', () => (hasSeenKey = false));
    field.addEventListener('keypress', (event) => event.key === 'Enter' && !hasSeenKey && event.preventDefault());
    // An extension's panel may have inputs of its own.
    const paste = (event: ClipboardEvent): unknown =>
      event.target instanceof HTMLInputElement || pasteByEvent(event, () => widget.paste());
    field.addEventListener('paste', paste, true);
    field.addEventListener('beforeinput', (event) => {
      if (!event.inputType.startsWith('history')) return;
      event.preventDefault();
      widget[event.inputType === 'historyUndo' ? 'undo' : 'redo']();
    });
  }

  #onEdited(from: number, to: number, lines?: readonly string[]): void {
    this.#edits++;
    this.view.edited(from, this.buffer.store.length - to, lines);
    this.#invalidate();
  }

  #showDefaultFont(): void {
    const { font } = this.buffer;
    if (font !== this.#defaultFont) this.view.element.style.font = font?.toCss() ?? '';
    this.#defaultFont = font;
  }

  #onRestyled(from: number, to: number): void {
    this.#showDefaultFont();
    this.view.restyled(from, this.buffer.store.length - to);
    this.#invalidate();
  }

  #invalidate(): void {
    this.contentResized();
    this.widget.requestUpdate();
  }

  #onContentsChanged(): void {
    markChanged(this.widget);
    if (this.#isLoading) return;
    this.#announce();
    this.widget.textChanged.emit();
  }

  #onLoaded(): void {
    const wasLoading = this.#isLoading;
    this.#isLoading = false;
    if (wasLoading) this.caret.select(0);
    this.view.loaded();
    this.#announceSelection(false);
    if (wasLoading) this.widget.textChanged.emit();
  }

  #announce(selects = false): void {
    const { caret } = this;
    const moved = caret.wasMoved || caret.position !== this.#announced.position;
    caret.wasMoved = false;
    this.#announced.position = caret.position;
    if (moved) this.widget.cursorPositionChanged.emit();
    this.kind.announce?.(this.widget);
    this.#announceSelection(selects);
  }

  /** Qt orders the two signals by whether the user's move selects. */
  #announceSelection(selects: boolean): void {
    const [{ start, end }, { caret, widget }] = [this.#announced, this];
    const has = caret.start !== caret.end;
    if (has ? start === caret.start && end === caret.end : start === end) return;
    Object.assign(this.#announced, { start: caret.start, end: caret.end });
    if (selects) widget.selectionChanged.emit();
    if (has !== (start !== end)) widget.copyAvailable.emit(has);
    if (!selects) widget.selectionChanged.emit();
  }
}
