import type { KeyBinding } from '../../dispatch/keys/key-table.js';
import type { QComboBox } from './combo-box.js';

type Binding = KeyBinding<QComboBox>;

const isClosedList = (box: QComboBox): boolean => !box.editable;

/** Chooses the first enabled item from `row` on in the direction of `step`. */
export function stepFrom(box: QComboBox, row: number, step: number): void {
  const found = box._items.enabledFrom(row, step);
  if (found >= 0 && found !== box.currentIndex) box._choose(box._items.at(found));
}

export const comboKeys: readonly Binding[] = [
  { keys: ['F4', 'Alt+Down'], description: 'Open the list', command: (box) => box.showPopup() },
  { keys: 'Space', description: 'Open the list', when: isClosedList, command: (box) => box.showPopup() },
  {
    keys: ['Ctrl+Up', 'Ctrl+Down'],
    description: 'Another completion',
    command: (box, event) => void box._toEditor(event),
  },
  {
    keys: ['Up', 'PgUp'],
    description: 'Previous item',
    anyModifiers: true,
    command: (box) => stepFrom(box, box.currentIndex - 1, -1),
  },
  {
    keys: ['Down', 'PgDown'],
    description: 'Next item',
    anyModifiers: true,
    command: (box) => stepFrom(box, box.currentIndex + 1, 1),
  },
  {
    keys: 'Home',
    description: 'First item',
    anyModifiers: true,
    when: isClosedList,
    command: (box) => stepFrom(box, 0, 1),
  },
  {
    keys: 'End',
    description: 'Last item',
    anyModifiers: true,
    when: isClosedList,
    command: (box) => stepFrom(box, box.count - 1, -1),
  },
  {
    keys: ['Backspace', 'Del'],
    description: 'Start the search again',
    anyModifiers: true,
    when: isClosedList,
    command: (box) => box._search(''),
  },
  { description: 'Find an item', when: isClosedList, command: (box, event) => box._search(event.text()) },
];
