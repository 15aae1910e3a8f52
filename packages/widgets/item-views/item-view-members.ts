import { QSize } from '../../core/geometry.js';
import { bool, flags, geometric, int, oneOf, signal } from '../../core/members.js';
import * as Qt from '../../core/qt.js';
import type { QModelIndex } from '../../models/model-index.js';
import { clipboardMembers } from './clipboard/members.js';
import { dataMembers } from './data/members.js';
import { DragDropMode, EditTrigger, ScrollMode, SelectionBehavior, SelectionMode } from './enums.js';

export const itemViewMembers = {
  ...dataMembers,
  ...clipboardMembers,
  alternatingRowColors: bool(),
  /** Whether it scrolls to the current item, and while a drag is near its edge. */
  autoScroll: bool(true, 'hasAutoScroll'),
  /** How near to an edge, in pixels, a drag starts to scroll. */
  autoScrollMargin: int(16),
  acceptDrops: bool(),
  defaultDropAction: oneOf(Qt.DropAction, Qt.DropAction.IgnoreAction),
  dragEnabled: bool(),
  dragDropMode: oneOf(DragDropMode, DragDropMode.NoDragDrop),
  /** Whether a drop replaces the item under it, and a move empties its items rather than removing their rows. */
  dragDropOverwriteMode: bool(),
  showDropIndicator: bool(true),
  /** Which actions of the user open an editor. */
  editTriggers: flags(EditTrigger, EditTrigger.DoubleClicked | EditTrigger.EditKeyPressed),
  horizontalScrollMode: oneOf(ScrollMode, ScrollMode.ScrollPerItem),
  verticalScrollMode: oneOf(ScrollMode, ScrollMode.ScrollPerItem),
  iconSize: geometric(QSize, new QSize(), 'a QSize'),
  selectionBehavior: oneOf(SelectionBehavior, SelectionBehavior.SelectItems),
  selectionMode: oneOf(SelectionMode, SelectionMode.SingleSelection),
  /** Whether Tab moves between items. Escape and then Tab still leaves the view. */
  tabKeyNavigation: bool(),
  textElideMode: oneOf(Qt.TextElideMode, Qt.TextElideMode.ElideRight),
  wordWrap: bool(),

  activated: signal<[index: QModelIndex]>(),
  clicked: signal<[index: QModelIndex]>(),
  doubleClicked: signal<[index: QModelIndex]>(),
  /** Without a button down, it needs `mouseTracking`. */
  entered: signal<[index: QModelIndex]>(),
  pressed: signal<[index: QModelIndex]>(),
  /** The pointer has moved onto a part of the view that has no item. */
  viewportEntered: signal(),
  iconSizeChanged: signal<[size: QSize]>(),
};
