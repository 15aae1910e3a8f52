// The keys that all item views have.
import { writeClipboard } from '../../../dispatch/clipboard.js';
import { isTyping, type QKeyEvent } from '../../../dispatch/events/key-event.js';
import type { KeyBinding } from '../../../dispatch/keys/key-table.js';
import { isMac } from '../../../dispatch/keys/platform.js';
import { StandardKey } from '../../../dispatch/keys/standard-keys.js';
import { SelectionFlag } from '../../../models/item-selection.js';
import { QPersistentModelIndex } from '../../../models/persistent-model-index.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { shownText } from '../cell-painter.js';
import { clipboardKeys } from '../clipboard/members.js';
import { CursorAction, EditTrigger } from '../enums.js';
import { contextOf, isEnabled } from '../view-context.js';

type Binding = KeyBinding<QAbstractItemView>;

/** Moves the current item and selects as the key asks. Returns whether anything happened. */
export function moveByKey(view: QAbstractItemView, action: CursorAction, event: QKeyEvent): boolean {
  // Left to the browser, a key that leads nowhere would scroll the view or the page.
  if (action < CursorAction.MoveNext && !event.nativeEvent()?.altKey) event.nativeEvent()?.preventDefault();
  const { selector, surface, editors } = contextOf(view);
  const old = view.currentIndex();
  const { target, isUsed } = selector.moveCursor(action, event.modifiers());
  if (target.equals(old) || !isEnabled(target)) return isUsed;
  // What an editor commits as it closes may sort the rows anew.
  const index = editors.isEditing ? new QPersistentModelIndex(target) : target;
  if (view.indexWidget(old)?.hasFocus()) view.setFocus();
  const command = view.selectionCommand(index, event);
  const keepsAnchor = command & SelectionFlag.Current;
  view.selectionModel()!.setCurrentIndex(index, keepsAnchor ? SelectionFlag.NoUpdate : command);
  if (!keepsAnchor) selector.setAnchor(index);
  else if (!selector.anchor.isValid()) selector.setAnchor(old);
  selector.selectBetween(surface.placeOf(selector.anchor), surface.placeOf(index), command);
  return true;
}

/** A typed character goes to a new editor, and then propagates too; or else it goes to the search. */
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
      if (isUsed && (isTyping(event) || !contextOf(view).starter.isEditing)) return;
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
      // An editor lets Return propagate while it is about to close.
      if (contextOf(view).editors.isEditing && !view.hasFocus()) return true;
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
  ...clipboardKeys,
  {
    keys: StandardKey.Copy,
    description: 'Copy the item',
    command(view, event) {
      const value = view.currentIndex().data() ?? null;
      if (value !== null) writeClipboard({ text: shownText(view, view.currentIndex()) });
      event.nativeEvent()?.preventDefault();
      return false;
    },
  },
  { description: 'Find an item by its first letters', command: typeText },
];
