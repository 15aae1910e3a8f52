import { EditorSelection, type Extension, Prec } from '@codemirror/state';
import { EditorView, runScopeHandlers } from '@codemirror/view';
import { setFocusElement } from '../../../authoring/api.js';
import { pendingRenders, renderNow } from '../../../core/pending-renders.js';
import * as Qt from '../../../core/qt.js';
import { Signal } from '../../../core/signal.js';
import { MoveOperation as Move } from '../document/moves.js';
import type { TextBuffer, TextLayout } from '../document/text-buffer.js';
import type { QTextCursor } from '../document/text-cursor.js';
import type { TextView } from '../view.js';
import { type Geometry, isAtBottom } from './geometry.js';
import { LineStarts } from './line-starts.js';
import { Mirror } from './mirror.js';
import type { PlainHost } from './settings.js';

/** Shows a document with CodeMirror. It catches up once a frame, or when something asks where things are. */
export class PlainView implements TextView, TextLayout {
  readonly element = Object.assign(document.createElement('div'), {
    part: 'scroller',
    className: 'plain',
    tabIndex: -1,
  });
  readonly isDeferred = true;
  /** What is in sight has changed, or has scrolled down by `dy`. */
  readonly repainted = new Signal<[dy: number]>();
  dragged: QTextCursor | undefined;
  readonly #host: PlainHost;
  readonly #lineStarts = new LineStarts();
  #mirror: Mirror | undefined;
  #buffer: TextBuffer | undefined;
  #document: Document | undefined;
  #frame = 0;
  #isBusy = false;
  #scrollTop = 0;
  /** Whether it was at the bottom before the lines that have been appended since the last frame. */
  #staysAtBottom: boolean | undefined;
  #toReveal: { cursor: QTextCursor; centre: boolean } | undefined;

  constructor(host: PlainHost) {
    const { element } = this;
    this.#host = host;
    const on = (type: string, listener: (event: Event) => unknown): void =>
      element.addEventListener(type, listener, true);
    // CodeMirror must have the document's text before it acts.
    for (const type of ['mousedown', 'touchstart', 'beforeinput']) on(type, () => this.flush());
    on('compositionstart', () => {
      this.flush();
      this.#mirror!.isComposing = true;
    });
    element.addEventListener('compositionend', () => queueMicrotask(() => this.#endComposing()));
    element.addEventListener('input', (event) => event.stopPropagation());
    element.addEventListener('focus', () => this.#mirror?.view.focus());
    element.addEventListener('scroll', () => this.#onScroll());
  }

  /** Missing while the edit is not in a page. */
  get editorView(): EditorView | undefined {
    return this.#mirror?.view;
  }

  /** Up to date and measured. */
  geometry(): Geometry | undefined {
    renderNow();
    this.flush();
    if (!this.#isBusy) this.#whileBusy(() => this.#mirror?.geometry.settle());
    return this.#mirror?.geometry;
  }

  edited(head: number, tail: number, lines?: readonly string[]): void {
    this.#mirror?.edited(head, tail, lines);
    this.#schedule();
  }

  restyled(head: number, tail: number): void {
    this.#mirror?.restyled(head, tail);
    this.#schedule();
  }

  showExtraSelections(): void {
    this.restyled(0, 0);
  }

  configure(): void {
    if (this.#mirror?.hasOldSettings) this.#schedule();
  }

  appending(): void {
    if (this.#staysAtBottom !== undefined) return;
    this.flush();
    const { element } = this;
    const isEndInSight = (): boolean => this.caretBox(this.#host.buffer.store.length).top < element.clientHeight;
    this.#staysAtBottom = isAtBottom(element) || (this.#host.widget.centerOnScroll && isEndInSight());
  }

  loaded(): void {
    this.#staysAtBottom = this.#toReveal = undefined;
    if (this.#mirror) this.element.scrollTo(0, 0);
  }

  reveal(position: number, centre = false): void {
    this.#toReveal = { cursor: this.#host.buffer.cursorAt(position), centre };
    this.#schedule();
  }

  /** Called by `renderNow()`. */
  performUpdate(): void {
    // Other renders may still change the size.
    renderNow();
    this.flush();
  }

  /** After the user's edit, scrolling waits for the frame. */
  flush(byUser = false): boolean {
    const mirror = this.#mirror;
    if (!mirror || this.#isBusy) return false;
    if (this.#buffer !== this.#host.buffer) this.#adoptBuffer();
    let hasChanged = false;
    this.#whileBusy(() => {
      hasChanged = mirror.catchUp(byUser);
      if (!byUser && mirror.isCurrent) hasChanged = this.#scrollAsAsked(mirror.geometry) || hasChanged;
    });
    if (hasChanged) this.repainted.emit(0);
    return false;
  }

  caretBox(position: number): DOMRect {
    return this.geometry()?.caretBox(position) ?? new DOMRect();
  }

  positionAt(x: number, y: number): number {
    return Math.min(this.geometry()?.positionAt(x, y) ?? 0, this.#host.buffer.store.length);
  }

  lineStarts(blockNumber: number): readonly number[] {
    const { buffer } = this.#host;
    // It needs the width, but not the text: a loop that moves and edits must not draw at each step.
    const isPending = pendingRenders.delete(this);
    renderNow();
    if (isPending) pendingRenders.add(this);
    if (!this.#mirror) return [0];
    if (this.#mirror.hasOldSettings) this.flush();
    return this.#lineStarts.of(buffer.store.line(blockNumber), this.#mirror.view.contentDOM);
  }

  visibleBlocks(): [first: number, last: number] {
    const { store } = this.#host.buffer;
    const { from, to } = this.#mirror?.view.viewport ?? { from: 0, to: 0 };
    const numberAt = (position: number): number => store.lineAt(Math.min(position, store.length)).number;
    return [numberAt(from), numberAt(to)];
  }

  moveByLayout(operation: Move, selects: boolean, byPage: boolean): boolean {
    const geometry = this.geometry();
    if (!geometry || !this.#mirror!.isCurrent) return false;
    const { view } = this.#mirror!;
    const { doc, selection } = view.state;
    const isForward = operation === Move.Down || operation === Move.EndOfLine;
    geometry.reveal(selection.main.head, false);
    let target;
    if (operation === Move.Up || operation === Move.Down) {
      const page = Math.max(this.element.clientHeight * view.scaleY - view.defaultLineHeight, view.defaultLineHeight);
      const { top } = geometry.caretBox(selection.main.head);
      target = view.moveVertically(selection.main, isForward, byPage ? page : undefined);
      const distance = geometry.caretBox(target.head).top - top;
      if (byPage) this.element.scrollTop += distance;
      // CodeMirror goes from the first and the last line to the end of the text. Qt does so only to select.
      else if (Math.abs(distance) < 1 && !selects) return true;
    } else {
      target = view.moveToLineBoundary(selection.main, isForward);
      const isAfterSpace =
        isForward &&
        target.head < doc.lineAt(target.head).to &&
        /\s/.test(doc.sliceString(target.head - 1, target.head));
      if (isAfterSpace) target = EditorSelection.cursor(target.head - 1);
    }
    const range = selects ? EditorSelection.range(selection.main.anchor, target.head, target.goalColumn) : target;
    view.dispatch({ selection: EditorSelection.create([range]), userEvent: 'select' });
    this.#host.widget.ensureCursorVisible();
    return true;
  }

  showDropPlace(position: number | undefined): void {
    this.#mirror?.showDropPlace(position);
  }

  /** Offers a key to the keymaps among the user's extensions. */
  runKeymaps(event: KeyboardEvent): boolean {
    this.flush(true);
    return !!this.#mirror && runScopeHandlers(this.#mirror.view, event, 'editor');
  }

  hostDisconnected(): void {
    // A widget that is only moved keeps its view.
    queueMicrotask(() => this.#host.widget.isConnected || this.#unmount());
  }

  hostConnected(): void {
    const { widget } = this.#host;
    if (this.#document && this.#document !== widget.ownerDocument) {
      this.#unmount();
      forgetStyles(widget.shadowRoot!);
    }
    this.#document = widget.ownerDocument;
    if (!this.#mirror) {
      this.#mirror = new Mirror(this.#host, this.element, this.#handlers());
      setFocusElement(widget, this.#mirror.view.contentDOM);
      this.#adoptBuffer();
    }
    this.#schedule();
  }

  #unmount(): void {
    if (!this.#mirror) return;
    this.#endComposing();
    this.#mirror.destroy();
    if (this.#buffer?.layout === this) this.#buffer.layout = undefined;
    this.#mirror = this.#buffer = undefined;
    this.#unschedule();
  }

  #adoptBuffer(): void {
    if (this.#buffer?.layout === this) this.#buffer.layout = undefined;
    this.#buffer = this.#host.buffer;
    this.#buffer.layout = this;
    this.#mirror!.forgetHidden();
  }

  #handlers(): Extension {
    const { widget } = this.#host;
    const copy = ({ clipboardData }: ClipboardEvent): true => {
      if (clipboardData && widget.textCursor().hasSelection()) this.#fill(clipboardData);
      return true;
    };
    const handlers = EditorView.domEventHandlers({
      focus: () => void (this.#host.buffer.layout = this),
      mousedown: () =>
        !widget.enabled ||
        !(
          widget.textInteractionFlags &
          (Qt.TextInteractionFlag.TextSelectableByMouse | Qt.TextInteractionFlag.TextEditable)
        ),
      copy,
      cut: (event) => {
        if (!widget.readOnly) this.#host.userEdit((cursor) => copy(event) && cursor.removeSelectedText());
        return true;
      },
      // Drops come as the widget's events. What those have not taken is refused.
      drop: () => true,
    });
    const onUpdate = EditorView.updateListener.of(({ geometryChanged, viewportChanged, transactions }) => {
      if (transactions.length || !(geometryChanged || viewportChanged)) return;
      this.#host.contentResized();
      // Scrolling waits until there is a size.
      if (this.#toReveal || this.#staysAtBottom) this.#schedule();
      if (this.#isBusy) queueMicrotask(() => this.repainted.emit(0));
      else this.repainted.emit(0);
    });
    this.element.ondragstart = ({ dataTransfer }) => {
      this.dragged = widget.textCursor();
      this.#fill(dataTransfer!);
      dataTransfer!.effectAllowed = widget.readOnly ? 'copy' : 'copyMove';
    };
    this.element.ondragend = ({ dataTransfer }) => {
      const { dragged } = this;
      this.dragged = undefined;
      if (dragged && dataTransfer!.dropEffect === 'move') this.#host.userEdit(() => dragged.removeSelectedText());
    };
    return [Prec.low(handlers), onUpdate];
  }

  #fill(transfer: DataTransfer): void {
    const data = this.#host.widget.createMimeDataFromSelection();
    transfer.clearData();
    for (const format of data.formats()) {
      const value = data.data(format);
      if (typeof value === 'string') transfer.setData(format, value);
    }
  }

  #endComposing(): void {
    if (!this.#mirror?.isComposing) return;
    this.#mirror.isComposing = false;
    this.#mirror.send();
    this.#schedule();
  }

  #onScroll(): void {
    const dy = Math.round(this.#scrollTop - this.element.scrollTop);
    this.#scrollTop -= dy;
    this.#mirror?.view.requestMeasure();
    this.repainted.emit(dy);
  }

  /** Returns whether it had anything to do. */
  #scrollAsAsked(geometry: Geometry): boolean {
    const [stays, toReveal] = [this.#staysAtBottom, this.#toReveal];
    if (stays === false) this.#staysAtBottom = undefined;
    if ((!stays && !toReveal) || !this.element.clientHeight) return false;
    const { widget, buffer } = this.#host;
    this.#staysAtBottom = this.#toReveal = undefined;
    if (stays && widget.centerOnScroll) geometry.reveal(buffer.store.line(buffer.store.count - 1).from, false);
    else if (stays) geometry.scrollToEnd();
    if (toReveal)
      geometry.reveal(toReveal.cursor.position(), toReveal.centre || (widget.centerOnScroll && 'if hidden'));
    this.#host.contentResized();
    return true;
  }

  /** CodeMirror must not be updated or measured from inside its own update. */
  #whileBusy(action: () => void): void {
    this.#isBusy = true;
    try {
      action();
    } finally {
      this.#isBusy = false;
    }
  }

  #schedule(): void {
    if (!this.#mirror) return;
    pendingRenders.add(this);
    this.#frame ||= requestAnimationFrame(() => {
      this.#unschedule();
      this.flush();
    });
  }

  #unschedule(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    pendingRenders.delete(this);
  }
}

/** CodeMirror notes its style sheet on the root, and a sheet cannot follow the root into another document. */
function forgetStyles(root: ShadowRoot): void {
  for (const key of Object.getOwnPropertySymbols(root))
    if (key.description === 'styleSet') Reflect.deleteProperty(root, key);
}
