import { focusElement } from '../../authoring/api.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QObject } from '../../core/object.js';
import * as Qt from '../../core/qt.js';
import { isTyping, type QKeyEvent } from '../../dispatch/events/key-event.js';
import { CTRL } from '../../dispatch/keys/chord.js';
import type { QAbstractItemView } from '../item-views/abstract-item-view.js';
import type { QLineEdit } from '../line-edit/line-edit.js';
import { followActiveOption } from './active-option.js';
import type { QCompleter } from './completer.js';
import { CompletionMode } from './completion-model.js';

/** Ties a line edit to a completer: it asks for completions as the user types, and shows them in the text. */
export class CompletedEdit extends QObject {
  readonly #edit: QLineEdit;
  readonly #completer: QCompleter;
  /** Whether the latest edit was typing. Completing after a deletion would bring back what was deleted. */
  #types = false;

  constructor(edit: QLineEdit, completer: QCompleter) {
    super();
    this.#edit = edit;
    this.#completer = completer;
    edit.installEventFilter(this);
    edit.addEventListener(
      'beforeinput',
      ({ inputType, isComposing }) => (this.#types = inputType === 'insertText' && !isComposing),
      true,
    );
    // The DOM's event comes after all the signals of an edit.
    edit.addEventListener('input', () => this.#isActive() && this.#edited());
  }

  show(completion: string): void {
    const edit = this.#edit;
    if (!this.#isActive()) return;
    if (!this.#isInline()) return edit.setText(completion);
    const typed = edit.text.slice(0, edit.hasSelectedText ? edit.selectionStart() : edit.cursorPosition);
    edit.setText(typed + completion.slice(typed.length));
    edit.setSelection(edit.text.length, typed.length - edit.text.length);
  }

  /** Tells assistive technology of the popup that is open, if one is. */
  describe(popup: QAbstractItemView | null): void {
    const field = focusElement(this.#edit)!;
    Object.assign(field, { role: 'combobox', ariaAutoComplete: 'list', ariaExpanded: `${!!popup}` });
    field.ariaControlsElements = popup && [popup];
    followActiveOption(field, popup);
  }

  override eventFilter(_edit: QObject, event: QEvent): boolean {
    if (event.type() !== EventType.KeyPress || !this.#isActive() || !this.#isInline()) return false;
    const [edit, completer, press] = [this.#edit, this.#completer, event as QKeyEvent];
    const key = press.key();
    const isAtEnd = (edit.hasSelectedText ? edit.selectionEnd() : edit.cursorPosition) === edit.text.length;
    this.#types = isTyping(press);
    if (!isAtEnd || !edit.text) return false;
    if ((key === Qt.Key.Key_Up || key === Qt.Key.Key_Down) && press.modifiers() & CTRL) {
      this.#cycle(key === Qt.Key.Key_Down ? 1 : -1);
      return true;
    }
    const isOffered =
      edit.hasSelectedText &&
      completer.completionPrefix &&
      completer.currentCompletion().toLowerCase() === edit.text.toLowerCase();
    if ((key !== Qt.Key.Key_Return && key !== Qt.Key.Key_Enter) || !isOffered) return false;
    edit.setText(completer.currentCompletion());
    edit.keyPressEvent(press);
    event.accept();
    return true;
  }

  #isActive(): boolean {
    const edit = this.#edit;
    return edit.completer() === this.#completer && !edit.readOnly && !edit.echoMode;
  }

  #isInline(): boolean {
    return this.#completer.completionMode === CompletionMode.InlineCompletion;
  }

  #edited(): void {
    const [edit, completer] = [this.#edit, this.#completer];
    completer.setWidget(edit);
    if (!edit.text) return completer._hide();
    if (this.#isInline() && (!this.#types || edit.cursorPosition < edit.text.length)) return;
    completer.completionPrefix = edit.text;
    completer.setCurrentRow(0);
    completer.complete();
  }

  #cycle(step: number): void {
    const [edit, completer] = [this.#edit, this.#completer];
    const typed = edit.hasSelectedText ? edit.text.slice(0, edit.selectionStart()) : edit.text;
    const goesOn = typed === completer.completionPrefix && edit.text.length === completer.currentCompletion().length;
    const row = completer.currentRow() + step;
    completer.setWidget(edit);
    completer.completionPrefix = typed;
    const count = completer.completionCount();
    if (goesOn) completer.setCurrentRow(completer.wrapAround ? (row + count) % count : row);
    completer.complete();
  }
}
