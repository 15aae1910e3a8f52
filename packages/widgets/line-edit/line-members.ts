// The properties and signals of a line edit.
import { bool, flags, int, oneOf, readOnly, signal, text } from '../../core/members.js';
import * as Qt from '../../core/qt.js';
import { limitedBy, skipsSame } from '../shared/assignment.js';
import { MAX_LENGTH } from './line-model.js';

export const EchoMode = { Normal: 0, NoEcho: 1, Password: 2, PasswordEchoOnEdit: 3 } as const;

export const members = {
  acceptDrops: bool(true),
  maxLength: int(MAX_LENGTH),
  /** Such as `000.000.000.000;_`. Clearing it clears the text. */
  inputMask: text(),
  /** A new text clears the selection and the history, and is not refused by the validator. */
  text: limitedBy(skipsSame(text()), 'maxLength', 'inputMask'),
  /** The web's name for `text`. */
  value: text(),
  placeholderText: text(),
  /** Whether the text shows as it is, as dots, or not at all. */
  echoMode: oneOf(EchoMode, EchoMode.Normal),
  readOnly: bool(false, 'isReadOnly'),
  frame: bool(true, 'hasFrame'),
  alignment: flags(Qt.AlignmentFlag, Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter),
  clearButtonEnabled: bool(false, 'isClearButtonEnabled'),
  cursorPosition: int(),
  /** Whether the user has changed the text since it was set. */
  modified: bool(false, 'isModified'),
  displayText: readOnly<string>(),
  selectedText: readOnly<string>(),
  hasSelectedText: readOnly<boolean>(),
  undoAvailable: readOnly<boolean, 'isUndoAvailable'>('isUndoAvailable'),
  redoAvailable: readOnly<boolean, 'isRedoAvailable'>('isRedoAvailable'),
  /** Whether the text satisfies both the mask and the validator. */
  acceptableInput: readOnly<boolean, 'hasAcceptableInput'>('hasAcceptableInput'),
  textChanged: signal<[text: string]>(),
  /** As `textChanged`, but not for a text that was set. */
  textEdited: signal<[text: string]>(),
  cursorPositionChanged: signal<[from: number, to: number]>(),
  selectionChanged: signal(),
  returnPressed: signal(),
  /** Emitted for acceptable text on Return, and when the focus leaves after a change. */
  editingFinished: signal(),
  /** The validator, the mask or the length limit has refused what was typed. */
  inputRejected: signal(),
};
