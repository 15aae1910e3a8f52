// The keys that all item views have.
import * as Qt from '../../core/qt.js';
import { writeClipboard } from '../../dispatch/clipboard.js';
import { isTyping, type QKeyEvent } from '../../dispatch/key-event.js';
import type { KeyBinding } from '../../dispatch/key-table.js';
import { isMac } from '../../dispatch/platform.js';
import { StandardKey } from '../../dispatch/standard-keys.js';
import { SelectionFlag } from '../../models/item-selection.js';
import { noIndex, type QModelIndex } from '../../models/model-index.js';
import { QPersistentModelIndex } from '../../models/persistent-model-index.js';
import { textOf } from '../../models/values.js';
import type { QAbstractItemView } from './abstract-item-view.js';
import { CursorAction, EditTrigger } from './enums.js';

type Binding = KeyBinding<QAbstractItemView>;

/** Keys that follow each other within this many milliseconds make one search. */
const SEARCH_INTERVAL = 400;

export const isEnabled = (index: QModelIndex): boolean => !!(index.flags() & Qt.ItemFlag.ItemIsEnabled);

/** Moves the current item and selects as the key asks. Returns whether anything happened. */
export function moveByKey(view: QAbstractItemView, action: CursorAction, event: QKeyEvent): boolean {
  // Left to the browser, a key that leads nowhere would scroll the view or the page.
  if (action < CursorAction.MoveNext && !event.nativeEvent()?.altKey) event.nativeEvent()?.preventDefault();
  const old = view.currentIndex();
  view._cursorActed = false;
  const target = view.moveCursor(action, event.modifiers());
  if (target.equals(old) || !isEnabled(target)) return view._cursorActed;
  // What an editor commits as it closes may sort the rows anew.
  const index = view._editors?.isEditing ? new QPersistentModelIndex(target) : target;
  if (view.indexWidget(old)?.hasFocus()) view.setFocus();
  const command = view.selectionCommand(index, event);
  const keepsAnchor = command & SelectionFlag.Current;
  view.selectionModel()!.setCurrentIndex(index, keepsAnchor ? SelectionFlag.NoUpdate : command);
  if (!keepsAnchor) view._setAnchor(index);
  else if (!view._anchor.isValid()) view._setAnchor(old);
  view._selectBetween(view._placeOf(view._anchor), view._placeOf(index), command);
  return true;
}

/** A typed character goes to a new editor, and climbs too as in Qt; or else to the search. */
export function typeText(view: QAbstractItemView, event: QKeyEvent): boolean {
  const edits = view.edit(view.currentIndex(), EditTrigger.AnyKeyPressed, event);
  if (edits) event.nativeEvent()?.preventDefault();
  else view.keyboardSearch(event.text());
  return !edits;
}

function move(keys: string, action: CursorAction, description: string): Binding {
  return { keys, description, anyModifiers: true, command: (view, event) => moveByKey(view, action, event) };
}

function tab(...row: Parameters<typeof move>): Binding {
  return { ...move(...row), anyModifiers: false, when: (view) => view.tabKeyNavigation };
}

const editByKey = (view: QAbstractItemView, event: QKeyEvent): boolean =>
  view.edit(view.currentIndex(), EditTrigger.EditKeyPressed, event);

export const itemViewKeys: Binding[] = [
  move('Down', CursorAction.MoveDown, 'Go down'),
  move('Up', CursorAction.MoveUp, 'Go up'),
  move('Left', CursorAction.MoveLeft, 'Go left'),
  move('Right', CursorAction.MoveRight, 'Go right'),
  move('Home', CursorAction.MoveHome, 'Go to the start'),
  move('End', CursorAction.MoveEnd, 'Go to the end'),
  move('PgUp', CursorAction.MovePageUp, 'Go a page up'),
  move('PgDown', CursorAction.MovePageDown, 'Go a page down'),
  tab('Ctrl+Tab', CursorAction.MoveNext, 'Go to the next item, without selecting'),
  tab('Ctrl+Shift+Backtab', CursorAction.MovePrevious, 'Go to the previous item, without selecting'),
  {
    keys: 'Space',
    description: 'Check or select the item',
    anyModifiers: true,
    command(view, event) {
      const index = view.currentIndex();
      const isUsed = view.edit(index, EditTrigger.AnyKeyPressed, event);
      // Ctrl+Space opens an editor too, but that has no use for it.
      if (isUsed && (isTyping(event) || !(view._editors?.isEditing || view._starter.waitingKeys))) return;
      view.selectionModel()?.select(index, view.selectionCommand(index, event));
      if (!isUsed) view.keyboardSearch(' ');
    },
  },
  { keys: 'F2', description: 'Edit the item', anyModifiers: true, command: editByKey },
  {
    keys: ['Return', 'Enter'],
    description: 'Activate the item',
    anyModifiers: true,
    command(view, event) {
      // An editor lets Return climb while it is about to close.
      if (view._editors?.isEditing && !view.hasFocus()) return true;
      if (isMac() && editByKey(view, event)) return true;
      if (view.currentIndex().isValid()) view.activated.emit(view.currentIndex());
      return false;
    },
  },
  {
    keys: StandardKey.SelectAll,
    description: 'Select all',
    when: (view) => !!view.selectionMode,
    command: (view) => view.selectAll(),
  },
  {
    keys: StandardKey.Copy,
    description: 'Copy the item',
    command(view, event) {
      const value = view.currentIndex().data() ?? null;
      if (value !== null) writeClipboard({ text: textOf(value) });
      event.nativeEvent()?.preventDefault();
      return false;
    },
  },
  { description: 'Find an item by its first letters', command: typeText },
];

/** Finds items by what is typed. */
export class KeyboardSearch {
  #text = '';
  #time = -Infinity;

  /** The item that the keys so far lead to. The same key over again moves on, in a tree to any item that starts with it. */
  find(view: QAbstractItemView, typed: string): QModelIndex {
    const isNew = !typed || performance.now() - this.#time > SEARCH_INTERVAL;
    this.#text = (isNew ? '' : this.#text) + typed.toLowerCase();
    const letters = [...this.#text];
    const repeats = letters.every((letter) => letter === letters[0]);
    const wanted = repeats && view.inherits('QTreeView') ? letters[0] : this.#text;
    const [count, current, itemAt] = view._searchOrder();
    const start = Math.max(current + Number(repeats), 0);
    const matches = (index: QModelIndex): boolean =>
      textOf(index.data()).toLowerCase().startsWith(wanted) && isEnabled(index);
    const home = count && itemAt(start % count).isValid() ? itemAt(start % count).parent() : view.rootIndex();
    const passed: QModelIndex[] = [];
    /** As in Qt, a parent other than the one the search starts in offers only its first match. */
    const isOffered = (index: QModelIndex): boolean => {
      const parent = index.parent();
      if (parent.equals(home)) return true;
      if (passed.some((each) => each.equals(parent))) return false;
      let row = 0;
      while (row < index.row() && (!matches(index.siblingAtRow(row)) || view.isIndexHidden(index.siblingAtRow(row))))
        row++;
      return row === index.row() || !passed.push(parent);
    };
    let found = noIndex;
    for (let step = 0; wanted && step < count && !found.isValid(); step++) {
      const index = itemAt((start + step) % count);
      if (matches(index) && (start + step >= count || isOffered(index))) found = index;
    }
    // A long search must not use up the time for the next key.
    this.#time = performance.now();
    return found;
  }
}
