// The context menu of a line edit, which loads on first use.
import type { QMenu } from '../menus/menu.js';
import { createTextMenu, type TextCommands } from '../menus/text-menu.js';
import type { QLineEdit } from './line-edit.js';

export function createLineMenu(edit: QLineEdit): QMenu {
  const canCopy = edit.hasSelectedText && !edit.echoMode;
  const reading: TextCommands = {
    copy: [canCopy, () => edit.copy()],
    selectAll: [edit.selectionLength() < edit.displayText.length, () => edit.selectAll()],
  };
  const writing: TextCommands = {
    undo: [edit.undoAvailable, () => edit.undo()],
    redo: [edit.redoAvailable, () => edit.redo()],
    cut: [canCopy, () => edit.cut()],
    paste: [true, () => edit.paste()],
    delete: [edit.hasSelectedText, () => edit.del()],
  };
  return createTextMenu(edit, edit.readOnly ? reading : { ...reading, ...writing });
}
