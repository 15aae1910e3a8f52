import { type CSSResultGroup, html, nothing, unsafeCSS } from 'lit';
import { type Parent, placeChild, setCustomState, setHostStyle } from '../../authoring/api.js';
import { bool, type Members, signal, text } from '../../core/members.js';
import { declareBuiltIn, markChanged } from '../../core/meta.js';
import { translate } from '../../core/translate.js';
import { QApplication } from '../../dispatch/application.js';
import { QKeySequence } from '../../dispatch/keys/key-sequence.js';
import { isWidget } from '../../dispatch/state/widget-tree.js';
import { QSizePolicy, QWidget } from '../../kernel/index.js';
import { conceal } from '../../kernel/interfaces/windows.js';
import { childElements } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import styles from './status-bar.scss?inline';

const POLICY = new QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed);

const members = {
  /** A hint: a window is resized by its edges. */
  sizeGripEnabled: bool(true, 'isSizeGripEnabled'),
  messageChanged: signal<[message: string]>(),
};

export interface QStatusBar extends Members<typeof members> {}

/** Shows messages, widgets, and the keys of an unfinished sequence. In HTML, `slot="permanent"` puts a child at the end. */
export class QStatusBar extends QWidget {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QStatusBar', members);
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  #message = '';
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(parent?: Parent) {
    super(parent);
    QApplication.instance().pendingSequenceChanged.connect(this, () => this.requestUpdate());
  }

  currentMessage(): string {
    return this.#message;
  }

  /** Covers the widgets that are not permanent, for `milliseconds` or until the next message. */
  showMessage(message: string, milliseconds = 0): void {
    message = text().convert(message);
    clearTimeout(this.#timer);
    if (milliseconds > 0) this.#timer = setTimeout(() => this.clearMessage(), milliseconds);
    if (message === this.#message) return;
    this.#message = message;
    for (const child of childElements(this)) if (!child.slot) conceal(child, !!message);
    markChanged(this);
    this.messageChanged.emit(message);
  }

  clearMessage(): void {
    this.showMessage('');
  }

  addWidget(widget: QWidget, stretch = 0): void {
    this.#insert(-1, widget, stretch, '');
  }

  /** Adds a widget at the far end, where messages do not cover it. */
  addPermanentWidget(widget: QWidget, stretch = 0): void {
    this.#insert(-1, widget, stretch, 'permanent');
  }

  /** The index counts the permanent widgets after the others. Returns where the widget went. */
  insertWidget(index: number, widget: QWidget, stretch = 0): number {
    return this.#insert(index, widget, stretch, '');
  }

  insertPermanentWidget(index: number, widget: QWidget, stretch = 0): number {
    return this.#insert(index, widget, stretch, 'permanent');
  }

  /** Hides the widget, which stays a child. */
  removeWidget(widget: QWidget): void {
    if (widget?.parentNode === this) widget.hide();
  }

  protected override render(): unknown {
    const keys = QApplication.instance().pendingSequence.toString(QKeySequence.SequenceFormat.NativeText);
    const pending = keys && this.isActiveWindow && translate('QStatusBar', '%1 was pressed. Waiting for the next key…');
    const shown = pending ? pending.replace('%1', () => keys) : this.#message;
    setCustomState(this, 'message', shown);
    return html`<div class="row">
      <div class="normal"><slot></slot><span part="message" role="status">${shown || nothing}</span></div>
      <slot name="permanent"></slot>
    </div>`;
  }

  #insert(index: number, widget: QWidget, stretch: number, slot: string): number {
    if (!isWidget(widget)) wrong('a widget', widget, 'QStatusBar');
    const inSlot = (name: string): Element[] =>
      childElements(this).filter((each) => each.slot === name && each !== widget);
    const offset = slot ? inSlot('').length : 0;
    const peers = inSlot(slot);
    const before = peers[index - offset] ?? null;
    widget.slot = slot;
    placeChild(this, widget, before);
    conceal(widget, !slot && !!this.#message);
    setHostStyle(widget, 'flex-grow', stretch ? `${stretch}` : '');
    setHostStyle(widget, '--qt-stretched', stretch ? 'none' : '');
    return before ? index : offset + peers.length;
  }
}
