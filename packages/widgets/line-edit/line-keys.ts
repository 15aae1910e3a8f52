import { pasteByKey } from '../../dispatch/clipboard.js';
import { isDeadKey, type QKeyEvent } from '../../dispatch/events/key-event.js';
import { CTRL, SHIFT } from '../../dispatch/keys/chord.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { isMac } from '../../dispatch/keys/platform.js';
import { StandardKey as Key } from '../../dispatch/keys/standard-keys.js';
import type { QLineEdit } from './line-edit.js';

type Row = KeyBinding<QLineEdit>;

const isWritable = (edit: QLineEdit): boolean => !edit.readOnly;

/** A key that moves the cursor, and with Shift selects. */
function move(keys: Row['keys'], description: string, go: (edit: QLineEdit, mark: boolean) => unknown): Row {
  return { keys, description, overrides: true, command: (edit, event) => go(edit, !!(event.modifiers() & SHIFT)) };
}

/** A key that changes the text. */
function change(keys: Row['keys'], description: string, command: Row['command'], overrides = true): Row {
  return { keys, description, command, overrides, when: isWritable };
}

function byCharacter(edit: QLineEdit, mark: boolean, right: boolean): void {
  if (edit.hasSelectedText && !mark) edit.cursorPosition = right ? edit.selectionEnd() : edit.selectionStart();
  else edit.cursorForward(mark, right === edit.isRightToLeft() ? -1 : 1);
}

/** A password does not give away where its words are. */
function byWord(edit: QLineEdit, mark: boolean, right: boolean): void {
  if (right === edit.isRightToLeft()) edit[edit.echoMode ? 'home' : 'cursorWordBackward'](mark);
  else edit[edit.echoMode ? 'end' : 'cursorWordForward'](mark);
}

function deleteTo(place: 'cursorWordBackward' | 'cursorWordForward'): Row['command'] {
  return (edit) => {
    edit[place](true);
    if (edit.hasSelectedText) edit.del();
  };
}

function cutFrom(edit: QLineEdit, start: number): void {
  edit.setSelection(start, edit._model.now.text.length);
  edit.cut();
}

function type(edit: QLineEdit, event: QKeyEvent): void {
  if (isDeadKey(event)) event.acceptForBrowser();
  else edit._type(event.text());
}

export function lineKeys(): Row[] {
  const changes = [
    change(Key.Undo, 'Undo', (edit) => edit.undo()),
    change(Key.Redo, 'Redo', (edit) => edit.redo()),
    change(Key.Cut, 'Cut', (edit) => edit.cut()),
    change(Key.Paste, 'Paste', (edit, event) => pasteByKey(event, () => edit.paste())),
    change('Del', 'Delete', (edit) => edit.del()),
    change(Key.Delete, 'Delete', (edit) => edit.del(), false),
    change(['Backspace', 'Shift+Backspace', Key.Backspace], 'Delete backwards', (edit) => edit.backspace()),
    change(Key.DeleteEndOfWord, 'Delete to the next word', deleteTo('cursorWordForward'), false),
    change(
      [Key.DeleteStartOfWord, 'Ctrl+Backspace', 'Ctrl+Shift+Backspace'],
      'Delete to the previous word',
      deleteTo('cursorWordBackward'),
      false,
    ),
    change(Key.DeleteEndOfLine, 'Cut to the end', (edit) => cutFrom(edit, edit.cursorPosition), false),
    change(Key.DeleteCompleteLine, 'Cut all', (edit) => cutFrom(edit, 0)),
    change('Alt+Backspace', 'Delete backwards', (edit) => edit.backspace(), false),
  ];
  return [
    change(undefined, 'Type', type),
    move([Key.MoveToNextChar, Key.SelectNextChar], 'Go right', (edit, mark) => byCharacter(edit, mark, true)),
    move([Key.MoveToPreviousChar, Key.SelectPreviousChar], 'Go left', (edit, mark) => byCharacter(edit, mark, false)),
    move([Key.MoveToNextWord, Key.SelectNextWord], 'Go a word right', (edit, mark) => byWord(edit, mark, true)),
    move([Key.MoveToPreviousWord, Key.SelectPreviousWord], 'Go a word left', (edit, mark) => byWord(edit, mark, false)),
    move(
      [Key.MoveToStartOfLine, Key.SelectStartOfLine, Key.MoveToStartOfBlock, Key.SelectStartOfBlock],
      'Go to the start',
      (edit, mark) => edit.home(mark),
    ),
    move(
      [Key.MoveToEndOfLine, Key.SelectEndOfLine, Key.MoveToEndOfBlock, Key.SelectEndOfBlock],
      'Go to the end',
      (edit, mark) => edit.end(mark),
    ),
    // These are Home and End on macOS. Elsewhere they are kept from shortcuts, and propagate.
    move(
      [Key.MoveToStartOfDocument, Key.SelectStartOfDocument],
      'Go to the start',
      (edit, mark) => isMac() && edit.home(mark),
    ),
    move(
      [Key.MoveToEndOfDocument, Key.SelectEndOfDocument],
      'Go to the end',
      (edit, mark) => isMac() && edit.end(mark),
    ),
    move(Key.SelectAll, 'Select all', (edit) => edit.selectAll()),
    move(Key.Copy, 'Copy', (edit) => edit.copy()),
    ...changes,
    {
      keys: changes.flatMap((row) => row.keys!),
      description: 'Nothing, while read-only',
      when: (edit) => edit.readOnly,
      command() {},
    },
    { keys: ['Return', 'Enter'], anyModifiers: true, description: 'Finish editing', command: (edit) => edit._enter() },
    {
      anyModifiers: true,
      description: 'Type',
      when: (edit, event) => isWritable(edit) && !(event && event.modifiers() & CTRL),
      command: type,
    },
  ];
}
