import { bool, flags, int, oneOf, real, signal, text } from '../../core/members.js';
import * as Qt from '../../core/qt.js';
import { WrapMode } from '../../paint/text-option.js';
import { skipsSame } from '../shared/assignment.js';

/** The properties and signals of both text edits. */
export const members = {
  /** Setting it clears the undo history. Until it is set, the text between the element's tags serves. */
  plainText: skipsSame(text()),
  /** The plain text, under the name that forms use. */
  value: text(),
  documentTitle: text(),
  placeholderText: text(),
  textInteractionFlags: flags(Qt.TextInteractionFlag, Qt.TextInteractionFlag.TextEditorInteraction),
  readOnly: bool(false, 'isReadOnly'),
  overwriteMode: bool(),
  /** Whether Tab moves the focus. Otherwise it types, and Escape and then Tab moves the focus. */
  tabChangesFocus: bool(),
  /** In pixels. */
  tabStopDistance: real(80),
  /** Where lines may break, while they wrap. */
  wordWrapMode: oneOf(WrapMode, WrapMode.WrapAtWordBoundaryOrAnywhere),
  /** In pixels. At 0 the cursor is not drawn. */
  cursorWidth: int(1),
  undoRedoEnabled: bool(true, 'isUndoRedoEnabled'),
  textChanged: signal(),
  cursorPositionChanged: signal(),
  selectionChanged: signal(),
  /** Text has been selected, or the selection has gone. */
  copyAvailable: signal<[available: boolean]>(),
  undoAvailable: signal<[available: boolean]>(),
  redoAvailable: signal<[available: boolean]>(),
};
