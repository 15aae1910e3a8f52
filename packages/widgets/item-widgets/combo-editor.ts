// What an editable combo box does with the text that the user has typed.
import * as Qt from '../../core/qt.js';
import type { QComboBox } from './combo-box.js';
import { InsertPolicy } from './combo-members.js';

/** The item with that text. Letter case counts unless the completer ignores it. */
function rowOf(box: QComboBox, text: string): number {
  const exact =
    box.completer()?.caseSensitivity === Qt.CaseSensitivity.CaseInsensitive ? 0 : Qt.MatchFlag.MatchCaseSensitive;
  return box.findText(text, Qt.MatchFlag.MatchFixedString | exact);
}

export function editingFinished(box: QComboBox): void {
  const text = box.currentText;
  const row = text && text !== box.itemText(box.currentIndex) ? rowOf(box, text) : -1;
  if (row >= 0) box._choose(box._items.at(row));
}

export function returnPressed(box: QComboBox): void {
  const { insertPolicy, currentText: text, currentIndex, count } = box;
  const replaces = insertPolicy === InsertPolicy.InsertAtCurrent;
  if (!insertPolicy || !text || (count >= box.maxCount && !replaces)) return;
  box.lineEdit()!.end(false);
  let row = box.duplicatesEnabled ? -1 : rowOf(box, text);
  if (row < 0 && replaces && currentIndex >= 0) return box.setItemText(currentIndex, text);
  if (row < 0) box.insertItem((row = placeFor(box, text)), text);
  box._choose(box._items.at(row));
}

function placeFor(box: QComboBox, text: string): number {
  let row = 0;
  switch (box.insertPolicy) {
    case InsertPolicy.InsertAtBottom:
      return box.count;
    case InsertPolicy.InsertAfterCurrent:
      return box.currentIndex + 1;
    case InsertPolicy.InsertBeforeCurrent:
      return Math.max(box.currentIndex, 0);
    case InsertPolicy.InsertAlphabetically:
      while (row < box.count && box.itemText(row).toLowerCase() <= text.toLowerCase()) row++;
  }
  return row;
}
