import type { TextCommands } from '../menus/text-menu.js';
import type { TextControl } from './text-control.js';

/** What a text edit's context menu offers. */
export function commandsOf(edit: TextControl): TextCommands {
  const { _document: document } = edit;
  const selected = edit.textCursor().hasSelection();
  const reading: TextCommands = {
    copy: [selected, () => edit.copy()],
    selectAll: [!document.isEmpty(), () => edit.selectAll()],
  };
  if (edit.readOnly) return reading;
  return {
    ...reading,
    undo: [document.isUndoAvailable(), () => edit.undo()],
    redo: [document.isRedoAvailable(), () => edit.redo()],
    cut: [selected, () => edit.cut()],
    paste: [true, () => edit.paste()],
    delete: [selected, () => edit._userEdit((cursor) => cursor.removeSelectedText())],
  };
}
