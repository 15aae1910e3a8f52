// Which push button of a dialog Return clicks.
import { QWidget } from '../../kernel/index.js';
import type { QPushButton } from './push-button.js';

/** By dialog, the button that is the default while no auto-default button has the focus. */
const mainDefaults = new WeakMap<QWidget, QPushButton | null>();

export function dialogOf(button: QWidget): QWidget | null {
  let widget: QWidget | null = button;
  do widget = widget.isWindow() ? null : widget.parentWidget();
  while (widget && !widget.inherits('QDialog'));
  return widget;
}

export function mainDefaultOf(dialog: QWidget): QPushButton | null {
  return mainDefaults.get(dialog) ?? null;
}

/** Makes a button the only default one, for good or while it has the focus. Null goes back to the main one. */
export function setDefaultButton(dialog: QWidget, button: QPushButton | null, isMain = false): void {
  const buttons = dialog
    .findChildren(QWidget)
    .filter((each): each is QPushButton => each.inherits('QPushButton') && each.window() === dialog.window());
  const main = isMain ? undefined : buttons.find((each) => each === mainDefaults.get(dialog));
  for (const each of buttons) if (each !== button) each.default = false;
  if (!main) mainDefaults.set(dialog, button);
  else if (!button) main.default = true;
}
