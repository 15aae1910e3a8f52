// Which widgets take a key before the shortcuts, and whether that is against the shortcut's purpose.
import { filtered } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { QKeyEvent } from '../dispatch/events/key-event.js';
import { CTRL, KEY_BITS } from '../dispatch/keys/chord.js';
import { isStandardChord, QKeySequence } from '../dispatch/keys/key-sequence.js';
import { StandardKey } from '../dispatch/keys/standard-keys.js';
import type { QWidget } from '../kernel/widget.js';
import { labelOf } from './survey.js';

const EDIT_COMMANDS = ['Undo', 'Redo', 'Cut', 'Copy', 'Paste', 'Delete', 'SelectAll'] as const;

/** Asks the widget and its event filters with a ShortcutOverride event, as a key press does. */
export function takesFirst(widget: QWidget, chord: number): boolean {
  const key = chord & KEY_BITS;
  const text = key < Qt.Key.Key_Escape ? String.fromCodePoint(key) : '';
  const event = new QKeyEvent(EventType.ShortcutOverride, key, chord & ~KEY_BITS, text);
  if (!filtered(widget, widget, event)) widget.event(event);
  return event.isAccepted();
}

/** Whether it is Ctrl+Z, Ctrl+C or another such key that every user expects a text field to have. */
export function isEditChord(chord: number): boolean {
  return !!(chord & CTRL) && EDIT_COMMANDS.some((command) => isStandardChord(chord, StandardKey[command]));
}

/** Whether the owner is an Edit command on its usual key, so that a text field does the same in its place. */
export function isUsualEditCommand(owner: QObject, keys: QKeySequence): boolean {
  const names = `${owner.objectName} ${labelOf(owner)}`.toLowerCase().replace(/[ _-]/g, '');
  return EDIT_COMMANDS.some((command) => {
    // An owner that was given a StandardKey holds the very sequences that keyBindings() returns.
    if (QKeySequence.keyBindings(StandardKey[command]).includes(keys)) return true;
    return (
      keys.count() === 1 && isStandardChord(keys.at(0), StandardKey[command]) && names.includes(command.toLowerCase())
    );
  });
}
