import { type QAction, QEvent, QKeyEvent, type QKeySequence, QObject, Qt, type QWidget } from 'cutelit';

type StandardKey = (typeof QKeySequence.StandardKey)[keyof typeof QKeySequence.StandardKey];

/**
 * A text edit handles Undo, Copy and their like itself, before any shortcut.
 * This takes such a key away from it once the user has moved the command to another.
 */
export class EditKeys extends QObject {
  readonly #actions: ReadonlyMap<StandardKey, QAction>;

  constructor(edit: QWidget, actions: [StandardKey, QAction][]) {
    super(edit);
    this.objectName = 'moved Edit keys';
    this.#actions = new Map(actions);
    edit.installEventFilter(this);
  }

  override eventFilter(_edit: QObject, event: QEvent): boolean {
    if (!(event instanceof QKeyEvent) || event.type() === QEvent.Type.KeyRelease) return false;
    const chord = event.keyCombination() & ~Qt.KeyboardModifier.KeypadModifier;
    return [...this.#actions].some(
      ([key, action]) => event.matches(key) && !action.shortcuts().some((keys) => keys.equals(chord)),
    );
  }
}
