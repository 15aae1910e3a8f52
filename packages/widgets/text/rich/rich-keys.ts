// The keys in which rich text differs from plain text.
import * as Qt from '../../../core/qt.js';
import type { KeyBinding } from '../../../dispatch/keys/key-table.js';
import { StandardKey as Key } from '../../../dispatch/keys/standard-keys.js';
import { MoveOperation as Move } from '../document/moves.js';
import type { QTextCursor } from '../document/text-cursor.js';
import type { QTextEdit } from '../text-edit.js';
import { editorOf } from '../text-editor.js';
import { deleteBackwards, startBulletList, startParagraph } from './rich-edits.js';
import type { RichView } from './rich-view.js';

type Row = KeyBinding<QTextEdit>;

export const AutoFormattingFlag = { AutoNone: 0, AutoBulletList: 1, AutoAll: -1 } as const;

const isEditable = (edit: QTextEdit): boolean => !edit.readOnly;
const hasCaret = (edit: QTextEdit): boolean =>
  !!(edit.textInteractionFlags & Qt.TextInteractionFlag.TextSelectableByKeyboard);

function editing(keys: Row['keys'], description: string, act: (cursor: QTextCursor) => void, overrides = true): Row {
  return { keys, description, overrides, when: isEditable, command: (edit) => editorOf(edit).userEdit(act) };
}

/** Browsers go through a table cell by cell, and know nothing of hidden blocks. */
function moveByLine(edit: QTextEdit, step: 1 | -1, selects: boolean): void {
  const editor = editorOf(edit);
  editor.readSelection();
  const { caret, cursor } = editor;
  const target = (editor.view as RichView).positionBeside(caret.position, step);
  if (target !== undefined) cursor.setPosition(target, selects ? 1 : 0);
  else if (selects) cursor.movePosition(step > 0 ? Move.End : Move.Start, 1);
  else caret.moveAnchor(caret.position);
  editor.cursorMoved(selects);
}

function lineRows(keys: Row['keys'], description: string, step: 1 | -1, selects: boolean): Row[] {
  const isShown = (edit: QTextEdit): boolean => hasCaret(edit) && editorOf(edit).view.element.clientWidth > 0;
  const row: Row = { keys, description, when: isShown, command: (edit) => moveByLine(edit, step, selects) };
  return [{ ...row, overrides: true, when: (edit) => isEditable(edit) && isShown(edit) }, row];
}

export const richKeys: readonly Row[] = [
  {
    description: 'Start a bulleted list with * or -',
    overrides: true,
    when(edit, event) {
      if (
        !isEditable(edit) ||
        !(edit.autoFormatting & AutoFormattingFlag.AutoBulletList) ||
        !/^[*-]$/.test(event?.text() ?? '')
      )
        return false;
      const cursor = edit.textCursor();
      return cursor.atBlockStart() && !cursor.currentList();
    },
    command: (edit) => editorOf(edit).userEdit(startBulletList),
  },
  editing(Key.InsertParagraphSeparator, 'Start a paragraph; in an empty one, take its format off', startParagraph),
  editing(
    ['Backspace', 'Shift+Backspace'],
    'Delete the character before, or else the bullet or indent',
    deleteBackwards,
  ),
  ...lineRows(Key.MoveToNextLine, 'Move to the next line', 1, false),
  ...lineRows(Key.SelectNextLine, 'Select to the next line', 1, true),
  ...lineRows(Key.MoveToPreviousLine, 'Move to the previous line', -1, false),
  ...lineRows(Key.SelectPreviousLine, 'Select to the previous line', -1, true),
];
