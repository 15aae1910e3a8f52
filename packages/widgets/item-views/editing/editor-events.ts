// The keys and focus changes that end an edit.
import { post } from '../../../core/event-loop.js';
import { EventType } from '../../../core/event-type.js';
import type { QEvent } from '../../../core/event.js';
import * as Qt from '../../../core/qt.js';
import type { QKeyEvent } from '../../../dispatch/events/key-event.js';
import { focusWidget } from '../../../dispatch/state/focus-state.js';
import { forgetLastKey } from '../../../dispatch/state/key-state.js';
import { activeWindow, descendsFrom, openPopups } from '../../../dispatch/state/window-state.js';
import type { QWidget } from '../../../kernel/index.js';
import type { QAbstractSpinBox } from '../../inputs/abstract-spin-box.js';
import type { QLineEdit } from '../../line-edit/line-edit.js';
import type { QAbstractItemDelegate } from '../abstract-item-delegate.js';
import { EndEditHint } from '../enums.js';

/** The editors whose column checks their value. One that fails its check says why, and stays open. */
export const editorChecks = new WeakMap<QWidget, () => boolean>();

/** Whether the editor's validator takes its text, after mending it if it can. */
export function isAcceptable(widget: QWidget): boolean {
  if (editorChecks.get(widget)?.() === false) return false;
  if (widget.inherits('QAbstractSpinBox')) return !(widget as QAbstractSpinBox)._refuses();
  const editor = widget as QLineEdit;
  if (!widget.inherits('QLineEdit') || editor.hasAcceptableInput()) return true;
  const mended: unknown = editor.validator()?.fixup(editor.text);
  if (typeof mended === 'string') editor.text = mended;
  return editor.hasAcceptableInput();
}

/** Whether the focus is in the editor, or in a popup or dialog that the editor has opened. */
export function holdsFocus(editor: QWidget): boolean {
  return [focusWidget(), activeWindow(), ...openPopups()].some((each) => descendsFrom(each, editor));
}

export function filterEditorEvent(delegate: QAbstractItemDelegate, editor: QWidget, event: QEvent): boolean {
  const type = event.type();
  const finish = (hint: EndEditHint): void => {
    delegate.commitData.emit(editor);
    delegate.closeEditor.emit(editor, hint);
  };
  if (type === EventType.FocusOut && !holdsFocus(editor)) {
    if (isAcceptable(editor)) delegate.commitData.emit(editor);
    else if (editorChecks.has(editor)) return false;
    delegate.closeEditor.emit(editor, EndEditHint.NoHint);
  }
  if (type !== EventType.KeyPress && type !== EventType.ShortcutOverride) return false;
  const key = (event as QKeyEvent).key();
  if (key === Qt.Key.Key_Escape) {
    event.accept();
    if (type === EventType.ShortcutOverride) return true;
    // This Escape is used up: a Tab after it goes to the next item, not out of the view.
    forgetLastKey();
    delegate.closeEditor.emit(editor, EndEditHint.RevertModelCache);
    return true;
  }
  if (type !== EventType.KeyPress) return false;
  const isMultiline = editor.inherits('QTextEdit') || editor.inherits('QPlainTextEdit');
  if (key === Qt.Key.Key_Tab || key === Qt.Key.Key_Backtab) {
    if (isMultiline && !(editor as { tabChangesFocus?: boolean }).tabChangesFocus) return false;
    if (isAcceptable(editor)) finish(key === Qt.Key.Key_Tab ? EndEditHint.EditNextItem : EndEditHint.EditPreviousItem);
    return true;
  }
  if ((key !== Qt.Key.Key_Return && key !== Qt.Key.Key_Enter) || isMultiline) return false;
  if (!isAcceptable(editor)) return true;
  // The editor sees Return first, and may still settle its value.
  post(() => finish(EndEditHint.SubmitModelCache), editor);
  return false;
}
