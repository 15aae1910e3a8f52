import type { TextCommands } from '../menus/text-menu.js';
import type { TextControl } from './text-control.js';
import { editorOf } from './text-editor.js';

/** What a text edit's context menu offers. */
export function commandsOf(edit: TextControl): TextCommands {
  const editor = editorOf(edit);
  const { document } = editor;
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
    delete: [selected, () => editor.userEdit((cursor) => cursor.removeSelectedText())],
  };
}
