import { QSize } from '../../core/geometry.js';
import { bool, geometric, int, oneOf, readOnly, signal, text } from '../../core/members.js';
import { limitedBy, skipsSame } from '../shared/assignment.js';

export const InsertPolicy = {
  NoInsert: 0,
  InsertAtTop: 1,
  InsertAtCurrent: 2,
  InsertAtBottom: 3,
  InsertAfterCurrent: 4,
  InsertBeforeCurrent: 5,
  InsertAlphabetically: 6,
} as const;

export const SizeAdjustPolicy = {
  AdjustToContents: 0,
  AdjustToContentsOnFirstShow: 1,
  AdjustToMinimumContentsLengthWithIcon: 2,
} as const;

export const comboMembers = {
  editable: bool(false, 'isEditable'),
  /** Shown while no item is current. With one, adding the first item does not make it current. */
  placeholderText: text(),
  modelColumn: int(),
  /** The most items that it holds. */
  maxCount: int(2 ** 31 - 1),
  currentIndex: int(-1),
  /** Setting it chooses the item with that text, or if the box is editable sets the text alone. */
  currentText: limitedBy(skipsSame(text()), 'editable'),
  /** What a form submits: the current item's data if it has any, and else its text. */
  value: text(),
  currentData: readOnly<unknown>(),
  count: readOnly<number>(),
  maxVisibleItems: int(10),
  /** Where Return puts a text that the user has typed. */
  insertPolicy: oneOf(InsertPolicy, InsertPolicy.InsertAtBottom),
  /** Whether the user may enter a text that is in the list already. */
  duplicatesEnabled: bool(),
  sizeAdjustPolicy: oneOf(SizeAdjustPolicy, SizeAdjustPolicy.AdjustToContentsOnFirstShow),
  /** How many characters it keeps room for. */
  minimumContentsLength: int(),
  iconSize: geometric(QSize, new QSize(16, 16), 'a QSize'),
  frame: bool(true, 'hasFrame'),

  /** The user has chosen an item, even if it was current already. */
  activated: signal<[index: number]>(),
  /** The user has chosen an item, even the one that was current. */
  textActivated: signal<[text: string]>(),
  /** The user has moved to an item in the open list, without choosing it yet. */
  highlighted: signal<[index: number]>(),
  textHighlighted: signal<[text: string]>(),
  currentIndexChanged: signal<[index: number]>(),
  currentTextChanged: signal<[text: string]>(),
  editTextChanged: signal<[text: string]>(),
};
