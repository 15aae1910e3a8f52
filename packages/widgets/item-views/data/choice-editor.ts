// The editor of a column that has choices. It loads only for such a column.
import type { QWidget } from '../../../kernel/index.js';
import { sameValue } from '../../../models/values.js';
import { QComboBox } from '../../item-widgets/combo-box.js';
import type { CellEditor } from './column-delegate.js';

/** `picked` is called when the user picks from the open list. */
export function choiceEditor(
  parent: QWidget,
  choices: readonly { value: unknown; label: string }[],
  picked: (widget: QWidget) => void,
): CellEditor {
  const widget = new QComboBox(parent);
  widget.frame = false;
  widget.addItems(choices.map(({ label }) => label));
  // Keys on the closed box emit it too, and those only step through the choices.
  let wasOpen = false;
  widget.highlighted.connect(() => (wasOpen = widget.view().isVisible()));
  widget.activated.connect(() => wasOpen && picked(widget));
  return {
    widget,
    write: (column, item) =>
      (widget.currentIndex = choices.findIndex(({ value }) => sameValue(value, column.valueOf(item)))),
    read: () => choices[widget.currentIndex]?.value,
  };
}
