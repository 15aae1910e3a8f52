// What the colour dialog and the font dialog have in common.
import { addPart } from '../../authoring/api.js';
import type { Connection, Signal } from '../../core/signal.js';
import type { QWidget } from '../../kernel/index.js';
import { QLabel } from '../display/label.js';
import { QDialogButtonBox } from './dialog-button-box.js';
import type { QDialog } from './dialog.js';
import { StandardButton } from './standard-buttons.js';

export function addButtons(dialog: QDialog): QDialogButtonBox {
  const box = addPart(dialog, new QDialogButtonBox(StandardButton.Ok | StandardButton.Cancel));
  box.part.add('buttons');
  box.accepted.connect(() => dialog.accept());
  box.rejected.connect(() => dialog.reject());
  box.button(StandardButton.Ok)!.setDefault(true);
  return box;
}

export function addLabel(dialog: QDialog, text: string, buddy: QWidget): QLabel {
  const label = addPart(dialog, new QLabel(text));
  label.setBuddy(buddy);
  return label;
}

/** Connects a slot until the dialog has finished. */
export function connectForOneRun<T>(dialog: QDialog, signal: Signal<[T]>, slot: (value: T) => unknown): void {
  const connections: Connection[] = [
    signal.connect(slot),
    dialog.finished.connect(() => connections.forEach((each) => each.disconnect())),
  ];
}
