import { type CSSResultGroup, html, unsafeCSS } from 'lit';
import { addPart, isDestroyed, type Parent, text } from '../../authoring/api.js';
import { declareBuiltIn } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import { translate } from '../../core/translate.js';
import { QCheckBox } from '../buttons/check-box.js';
import { QLabel } from '../display/label.js';
import { QDialogButtonBox } from './dialog-button-box.js';
import { QDialog } from './dialog.js';
import styles from './error-message.scss?inline';
import { StandardButton } from './standard-buttons.js';

/** A loop that fails must not leave the user with dialogs without end. */
const MOST_WAITING = 100;

interface Message {
  text: string;
  format: Qt.TextFormat;
  /** What the user silences: the type, or without one the text. */
  key: string;
}

let handler: QErrorMessage | undefined;

/** Shows messages one after the other. The user can silence each, or its whole type. */
export class QErrorMessage extends QDialog {
  static override styles: CSSResultGroup = unsafeCSS(styles);

  static {
    declareBuiltIn(this, 'QErrorMessage');
  }

  /** The dialog that shows the page's uncaught errors and rejections, from the first call until it is destroyed. */
  static qtHandler(): QErrorMessage {
    if (handler && !isDestroyed(handler)) return handler;
    const dialog = (handler = new QErrorMessage());
    const show = (problem: unknown): void => dialog.#enqueue(String(problem), '', Qt.TextFormat.PlainText);
    const listening = new AbortController();
    addEventListener('error', (event) => show(event.error ?? event.message), { signal: listening.signal });
    addEventListener('unhandledrejection', (event) => show(event.reason), { signal: listening.signal });
    dialog.destroyed.connect(() => listening.abort());
    return dialog;
  }

  readonly #label = addPart(this, Object.assign(new QLabel(), { part: 'label', wordWrap: true }));
  readonly #again = addPart(this, new QCheckBox(translate('QErrorMessage', '&Show this message again')));
  readonly #buttons = addPart(this, new QDialogButtonBox(StandardButton.Ok));
  readonly #silenced = new Set<string>();
  #waiting: Message[] = [];
  #shown: Message | undefined;

  constructor(parent?: Parent) {
    super(parent);
    if (parent) this.windowModality = Qt.WindowModality.WindowModal;
    this.windowTitle = translate('QErrorMessage', 'Error');
    this.#again.checked = true;
    this.#buttons.part.add('buttons');
    this.#buttons.accepted.connect(() => this.accept());
  }

  /** Shows the message, or queues it behind the one that shows. It may be rich text. */
  showMessage(message: string, type = ''): void {
    this.#enqueue(text().convert(message), type, Qt.TextFormat.AutoText);
  }

  override done(result: number): void {
    if (this.#shown && !this.#again.checked) this.#silenced.add(this.#shown.key);
    this.#shown = undefined;
    super.done(result);
    if (!this.visible) this.#showNext();
  }

  protected override render(): unknown {
    return html`<div class="dialog">
      <svg part="icon" viewBox="0 0 32 32" aria-hidden="true">
        <circle cx="16" cy="16" r="14" />
        <path d="M16 9v9m0 5v.1" />
      </svg>
      <div class="message" role="alert">${this.#label}</div>
      <div class="end">${this.#again}${this.#buttons}</div>
    </div>`;
  }

  #enqueue(text: string, type: string, format: Qt.TextFormat): void {
    if (!text || this.#waiting.length >= MOST_WAITING) return;
    this.#waiting.push({ text, format, key: type ? `type ${type}` : `text ${text}` });
    if (!this.visible) this.#showNext();
  }

  #showNext(): void {
    this.#waiting = this.#waiting.filter(({ key }) => !this.#silenced.has(key));
    this.#shown = this.#waiting.shift();
    if (!this.#shown) return;
    this.#label.textFormat = this.#shown.format;
    this.#label.text = this.#shown.text;
    this.#again.checked = true;
    this.#buttons.button(StandardButton.Ok)!.setFocus();
    this.show();
  }
}
