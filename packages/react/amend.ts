// Giving a widget the state's answer to an edit, without disturbing the user.
import type { QAbstractButton, QComboBox, QLineEdit, QPlainTextEdit } from '../widgets/index.js';

/** `QTextCursor.MoveMode.KeepAnchor`. Importing it would give every component the text classes. */
const KEEP_ANCHOR = 1;

/** Replaces only the part that differs, in the user's own undo step. */
function amendDocument(edit: QPlainTextEdit, text: string): void {
  const old = edit.plainText;
  const fromEnd = old.length - edit.textCursor().position();
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  // Neither end may split a surrogate pair.
  if (old.codePointAt(head - 1)! > 0xffff) head--;
  if (old.codePointAt(old.length - tail - 1)! > 0xffff) tail--;
  const cursor = edit.textCursor();
  cursor.setPosition(head);
  cursor.setPosition(old.length - tail, KEEP_ANCHOR);
  cursor.joinPreviousEditBlock();
  cursor.removeSelectedText();
  cursor.insertText(text.slice(head, text.length - tail));
  cursor.endEditBlock();
  cursor.setPosition(Math.max(0, edit.plainText.length - fromEnd));
  edit.setTextCursor(cursor);
}

/** Returns whether the widget has a gentler way than an assignment for that property. */
export function amend(widget: object, name: string, value: unknown): boolean {
  if (!isText(widget, name)) return false;
  if (name === 'currentText') (widget as QComboBox).lineEdit()!.amendText(value as string);
  else if ('amendText' in widget) (widget as QLineEdit).amendText(value as string);
  else amendDocument(widget as QPlainTextEdit, value as string);
  return true;
}

export function isText(widget: object, name: string): boolean {
  if (name === 'currentText') return (widget as QComboBox).editable;
  return /^(text|plainText|value)$/.test(name) && ('amendText' in widget || 'textCursor' in widget);
}

/** A radio button does not let itself be unchecked, but state may say that none is chosen. */
export function uncheck(button: QAbstractButton): void {
  const { autoExclusive } = button;
  if (autoExclusive) button.autoExclusive = false;
  button.checked = false;
  if (autoExclusive) button.autoExclusive = true;
}
