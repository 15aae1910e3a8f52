// The keys of the text edits.
import * as Qt from '../../core/qt.js';
import { pasteByKey } from '../../dispatch/clipboard.js';
import { isDeadKey, type QKeyEvent } from '../../dispatch/events/key-event.js';
import { CTRL, META } from '../../dispatch/keys/chord.js';
import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import { StandardKey as Key } from '../../dispatch/keys/standard-keys.js';
import { MoveOperation as Move } from './document/moves.js';
import type { TextControl } from './text-control.js';
import type { QTextCursor } from './document/text-cursor.js';
import { editorOf } from './text-editor.js';

type Row = KeyBinding<TextControl>;

const isEditable = (edit: TextControl): boolean => !edit.readOnly;
const hasCaret = (edit: TextControl): boolean =>
  !!(edit.textInteractionFlags & Qt.TextInteractionFlag.TextSelectableByKeyboard);

/** Whether the cursor's block is sure to be on one line. */
function isUnwrapped(edit: TextControl): boolean {
  const field = editorOf(edit).view.element;
  const text = editorOf(edit).cursor.block().text();
  const { fontSize, whiteSpace } = getComputedStyle(field);
  const width = text.replaceAll('\t', '        ').length * parseFloat(fontSize);
  return !text.includes('\u2028') && (whiteSpace === 'pre' || width < field.clientWidth);
}

/** Only the browser knows where lines wrap and what lies above a character. It acts on real keys alone. */
function leaveToView(edit: TextControl, event: QKeyEvent, operation: Move, selects: boolean, byPage = false): boolean {
  const { view } = editorOf(edit);
  if (!event.nativeEvent()?.isTrusted) return false;
  if (view.moveByLayout) return view.moveByLayout(operation, selects, byPage);
  if (edit.readOnly) return false;
  view.flush();
  event.acceptForBrowser();
  return true;
}

function move(edit: TextControl, event: QKeyEvent, operation: Move, selects: boolean): void {
  editorOf(edit).readSelection();
  const cursor = editorOf(edit).cursor;
  const isVertical = operation === Move.Up || operation === Move.Down;
  const edge = operation === Move.Up ? 0 : editorOf(edit).buffer.store.length;
  const isAtEdge = editorOf(edit).caret.line[operation === Move.Up ? 'from' : 'to'] === edge;
  // Ctrl+E is Qt's alone.
  const isLineEnd = (operation === Move.StartOfLine || operation === Move.EndOfLine) && event.key() !== Qt.Key.Key_E;
  const needsLayout = (isVertical && !isAtEdge) || ((isVertical || isLineEnd) && !isUnwrapped(edit));
  if (needsLayout && leaveToView(edit, event, operation, selects)) return;
  const mirrored: Partial<Record<Move, Move>> = { 9: Move.Right, 19: Move.Left, 10: Move.WordRight, 20: Move.WordLeft };
  if (mirrored[operation] && edit.isRightToLeft()) operation = mirrored[operation]!;
  if (isVertical && isAtEdge && selects) operation = edge ? Move.End : Move.Start;
  cursor.movePosition(operation, selects ? 1 : 0);
  editorOf(edit).cursorMoved(selects);
}

function movePage(edit: TextControl, event: QKeyEvent, operation: Move, selects: boolean): void {
  const field = editorOf(edit).view.element;
  if (field.scrollHeight > field.clientHeight && leaveToView(edit, event, operation, selects, true)) return;
  editorOf(edit).readSelection();
  const lines = field.clientHeight / edit.cursorRect().height();
  editorOf(edit).cursor.movePosition(operation, selects ? 1 : 0, Math.floor(Math.min(lines, 200)));
  editorOf(edit).cursorMoved(selects);
}

/** The rows for moving and for selecting. `overrides` says which of the two an editable text keeps from shortcuts. */
function motion(name: string, operation: Move, overrides: [boolean, boolean], act = move): Row[] {
  const words = name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  return [false, true].flatMap((selects) => {
    const row: Row = {
      keys: Key[`${selects ? 'Select' : 'MoveTo'}${name}` as keyof typeof Key],
      description: `${selects ? 'Select' : 'Move'} to the ${words}`,
      when: hasCaret,
      command: (edit, event) => act(edit, event, operation, selects),
    };
    return overrides[Number(selects)] ? beforeShortcuts(row) : [row];
  });
}

/** A read-only text lets shortcuts come first. */
function beforeShortcuts(row: Row): Row[] {
  return [{ ...row, overrides: true, when: isEditable }, row];
}

function editing(keys: Row['keys'], description: string, act: (cursor: QTextCursor) => void, overrides = true): Row {
  return { keys, description, overrides, when: isEditable, command: (edit) => editorOf(edit).userEdit(act) };
}

function deleteTo(operation: Move): (cursor: QTextCursor) => void {
  return (cursor) => {
    if (!cursor.hasSelection()) cursor.movePosition(operation, 1);
    cursor.removeSelectedText();
  };
}

function type(edit: TextControl, event: QKeyEvent): void {
  if (isDeadKey(event)) return event.acceptForBrowser();
  editorOf(edit).userEdit((cursor) => {
    const text = event.key() === Qt.Key.Key_Tab ? '\t' : event.text();
    if (edit.overwriteMode && !cursor.hasSelection() && !cursor.atBlockEnd()) cursor.deleteChar();
    cursor.insertText(text);
  });
}

const BOTH: [boolean, boolean] = [true, true];

export const textKeys: readonly Row[] = [
  { description: 'Type', overrides: true, when: isEditable, command: type },
  { keys: 'Tab', description: 'Type a tab; after Escape, move on', overrides: true, when: isEditable, command: type },
  ...beforeShortcuts({ keys: Key.SelectAll, description: 'Select all', command: (edit) => edit.selectAll() }),
  ...beforeShortcuts({ keys: Key.Copy, description: 'Copy', command: (edit) => edit.copy() }),
  { keys: Key.Cut, description: 'Cut', overrides: true, when: isEditable, command: (edit) => edit.cut() },
  {
    keys: Key.Paste,
    description: 'Paste',
    overrides: true,
    when: isEditable,
    command: (edit, event) => pasteByKey(event, () => edit.paste()),
  },
  { keys: Key.Undo, description: 'Undo', overrides: true, when: isEditable, command: (edit) => edit.undo() },
  { keys: Key.Redo, description: 'Redo', overrides: true, when: isEditable, command: (edit) => edit.redo() },
  ...motion('NextChar', Move.Right, BOTH),
  ...motion('PreviousChar', Move.Left, BOTH),
  ...motion('NextWord', Move.WordRight, BOTH),
  ...motion('PreviousWord', Move.WordLeft, BOTH),
  ...motion('NextLine', Move.Down, BOTH),
  ...motion('PreviousLine', Move.Up, BOTH),
  ...motion('StartOfLine', Move.StartOfLine, BOTH),
  {
    ...motion('EndOfLine', Move.EndOfLine, [false, false])[0],
    when: (edit, event) => hasCaret(edit) && event?.key() === Qt.Key.Key_E,
  },
  ...motion('EndOfLine', Move.EndOfLine, BOTH),
  ...motion('StartOfBlock', Move.StartOfBlock, [false, true]),
  ...motion('EndOfBlock', Move.EndOfBlock, [false, true]),
  ...motion('StartOfDocument', Move.Start, BOTH),
  ...motion('EndOfDocument', Move.End, BOTH),
  ...motion('NextPage', Move.Down, [false, false], movePage),
  ...motion('PreviousPage', Move.Up, [false, false], movePage),
  editing(Key.InsertParagraphSeparator, 'Start a paragraph', (cursor) => cursor.insertBlock()),
  {
    keys: Key.InsertLineSeparator,
    description: 'Start a line',
    overrides: true,
    when: isEditable,
    command: (edit) => editorOf(edit).userEdit((cursor) => editorOf(edit).kind.breakLine(cursor)),
  },
  editing(['Backspace', 'Shift+Backspace'], 'Delete the character before', (cursor) => cursor.deletePreviousChar()),
  editing(Key.Backspace, 'Delete the character before', (cursor) => cursor.deletePreviousChar(), false),
  editing('Del', 'Delete the character after', (cursor) => cursor.deleteChar()),
  editing(Key.Delete, 'Delete the character after', (cursor) => cursor.deleteChar(), false),
  editing(Key.DeleteStartOfWord, 'Delete the word before', deleteTo(Move.PreviousWord), false),
  editing(Key.DeleteEndOfWord, 'Delete the word after', deleteTo(Move.NextWord), false),
  editing(
    Key.DeleteEndOfLine,
    'Delete to the end of the line',
    (cursor) => {
      cursor.movePosition(Move.EndOfBlock, 1);
      cursor.removeSelectedText();
    },
    false,
  ),
  {
    description: 'Type',
    anyModifiers: true,
    when: (edit, event) => isEditable(edit) && !!event && !(event.modifiers() & (CTRL | META)),
    command: type,
  },
  { keys: ['Ctrl+Up', 'Ctrl+Down'], description: 'Leave to the parent', when: isEditable, command: () => false },
  { keys: 'Home', description: 'Scroll to the top', command: (edit) => edit.verticalScrollBar().triggerAction(5) },
  { keys: 'End', description: 'Scroll to the bottom', command: (edit) => edit.verticalScrollBar().triggerAction(6) },
  {
    keys: ['Space', 'Shift+Space'],
    description: 'Scroll by a page',
    command: (edit, event) => edit.verticalScrollBar().triggerAction(event.modifiers() ? 4 : 3),
  },
];
